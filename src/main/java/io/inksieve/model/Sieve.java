package io.inksieve.model;

import io.inksieve.feature.Extractor;
import io.inksieve.image.Images;
import io.inksieve.system.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Runs a cascade on the CPU. Thread-safe; an image's decision does not depend on the images read with it. */
public final class Sieve {
    /** Enough rows for full-speed products, even in a later stage, and few enough to share out evenly. */
    private static final int BATCH = 128;

    private final Cascade cascade;
    private final List<List<Extractor>> needs;

    public Sieve(Cascade cascade) {
        this.cascade = cascade;
        needs = cascade.members().stream()
                .map(member -> cascade.features().owners(member.columns()))
                .toList();
    }

    public List<Decision> read(Images images) {
        Decision[] decisions = new Decision[images.count()];
        for (int batch = 0; batch < batches(images); batch++) {
            read(images, batch * BATCH, decisions);
        }
        return List.of(decisions);
    }

    public List<Decision> read(Images images, Workers workers) {
        Decision[] decisions = new Decision[images.count()];
        workers.forEach(batches(images), batch -> read(images, batch * BATCH, decisions));
        return List.of(decisions);
    }

    /** Asks every stage about every image, whose classes are {@code truth}, so that any threshold can be tried. */
    public Outcomes outcomes(Images images, int[] truth, Workers workers) {
        List<Verdicts> all = cascade.stages().stream()
                .map(stage -> Verdicts.blank(images.count()))
                .toList();
        all.forEach(verdicts -> Arrays.fill(verdicts.margins(), Ballot.NEVER));
        workers.forEach(batches(images), index -> {
            int first = index * BATCH;
            Batch batch = new Batch(cascade, needs, images, first, Math.min(BATCH, images.count() - first));
            int[] inked = batch.inked();
            for (int s = 0; s < all.size(); s++) {
                Verdicts verdicts = batch.judge(cascade.stages().get(s), inked);
                for (int i = 0; i < inked.length; i++) {
                    all.get(s).labels()[first + inked[i]] = verdicts.labels()[i];
                    all.get(s).margins()[first + inked[i]] = verdicts.margins()[i];
                }
            }
        });
        return new Outcomes(cascade.stages(), all, truth);
    }

    /** What one of the cascade's members reads of each image, a row each. */
    public float[] views(int member, Images images, Workers workers) {
        return rows(
                images,
                cascade.members().get(member).expert().inputs(),
                workers,
                (batch, all) -> batch.views(member, all));
    }

    /** One member's confidences in each image, a row each. */
    public float[] scores(int member, Images images, Workers workers) {
        return rows(images, cascade.outputs(), workers, (batch, all) -> batch.score(member, all));
    }

    private float[] rows(Images images, int width, Workers workers, BiFunction<Batch, int[], float[]> make) {
        float[] rows = new float[Math.multiplyExact(images.count(), width)];
        workers.forEach(batches(images), index -> {
            int count = Math.min(BATCH, images.count() - index * BATCH);
            float[] part = make.apply(
                    new Batch(cascade, needs, images, index * BATCH, count),
                    IntStream.range(0, count).toArray());
            System.arraycopy(part, 0, rows, index * BATCH * width, part.length);
        });
        return rows;
    }

    private static int batches(Images images) {
        return (images.count() + BATCH - 1) / BATCH;
    }

    private void read(Images images, int first, Decision[] decisions) {
        int count = Math.min(BATCH, images.count() - first);
        Batch batch = new Batch(cascade, needs, images, first, count);
        Arrays.fill(decisions, first, first + count, Decision.BLANK);
        int[] pending = batch.inked();
        for (int s = 0; s < cascade.stages().size() && pending.length > 0; s++) {
            Stage stage = cascade.stages().get(s);
            if (stage.floor() == Stage.CLOSED) {
                continue;
            }
            Verdicts verdicts = batch.judge(stage, pending);
            int left = 0;
            for (int i = 0; i < pending.length; i++) {
                if (cascade.acceptance().accepts(stage, verdicts.margins()[i])) {
                    decisions[first + pending[i]] = decision(stage, s, verdicts, i, false);
                } else {
                    pending[left++] = pending[i];
                }
            }
            pending = Arrays.copyOf(pending, left);
        }
        Verdicts guesses = batch.judge(cascade.lastResort(), pending);
        for (int i = 0; i < pending.length; i++) {
            decisions[first + pending[i]] =
                    decision(cascade.lastResort(), Decision.NONE, guesses, i, batch.isOutlier(pending[i]));
        }
    }

    private static Decision decision(Stage stage, int index, Verdicts verdicts, int i, boolean outlier) {
        double confidence = Calibration.probability(stage.calibration().logOdds(verdicts.margins()[i]));
        return new Decision(verdicts.labels()[i], index, confidence, outlier);
    }
}
