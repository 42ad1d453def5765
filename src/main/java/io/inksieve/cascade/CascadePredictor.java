package io.inksieve.cascade;

import io.inksieve.decision.RuleEvaluator;
import io.inksieve.decision.StagePredictions;
import io.inksieve.expert.Calibration;
import io.inksieve.feature.FeatureBlock;
import io.inksieve.image.Images;
import io.inksieve.system.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Runs a cascade on the CPU. Thread-safe; an image's prediction does not depend on the images read with it. */
public final class CascadePredictor {
    /** Enough rows for full-speed products, even in a later stage, and few enough to share out evenly. */
    private static final int BATCH = 128;

    private final Cascade cascade;
    private final List<List<FeatureBlock>> needs;

    public CascadePredictor(Cascade cascade) {
        this.cascade = cascade;
        needs = cascade.members().stream()
                .map(member -> cascade.features().owners(member.columns()))
                .toList();
    }

    public List<Prediction> read(Images images) {
        Prediction[] predictions = new Prediction[images.count()];
        for (int batch = 0; batch < batches(images); batch++) {
            read(images, batch * BATCH, predictions);
        }
        return List.of(predictions);
    }

    public List<Prediction> read(Images images, Workers workers) {
        Prediction[] predictions = new Prediction[images.count()];
        workers.forEach(batches(images), batch -> read(images, batch * BATCH, predictions));
        return List.of(predictions);
    }

    /** For each stage, what it would make of every image. */
    public List<StagePredictions> askEveryStage(Images images, Workers workers) {
        List<StagePredictions> all = cascade.stages().stream()
                .map(stage -> StagePredictions.blank(images.count()))
                .toList();
        all.forEach(predictions -> Arrays.fill(predictions.margins(), RuleEvaluator.NEVER));
        workers.forEach(batches(images), index -> {
            int first = index * BATCH;
            InferenceBatch batch =
                    new InferenceBatch(cascade, needs, images, first, Math.min(BATCH, images.count() - first));
            int[] inked = batch.inked();
            for (int s = 0; s < all.size(); s++) {
                StagePredictions predictions = batch.decide(cascade.stages().get(s), inked);
                for (int i = 0; i < inked.length; i++) {
                    all.get(s).labels()[first + inked[i]] = predictions.labels()[i];
                    all.get(s).margins()[first + inked[i]] = predictions.margins()[i];
                }
            }
        });
        return all;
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

    private float[] rows(Images images, int width, Workers workers, BiFunction<InferenceBatch, int[], float[]> make) {
        float[] rows = new float[Math.multiplyExact(images.count(), width)];
        workers.forEach(batches(images), index -> {
            int count = Math.min(BATCH, images.count() - index * BATCH);
            float[] part = make.apply(
                    new InferenceBatch(cascade, needs, images, index * BATCH, count),
                    IntStream.range(0, count).toArray());
            System.arraycopy(part, 0, rows, index * BATCH * width, part.length);
        });
        return rows;
    }

    private static int batches(Images images) {
        return (images.count() + BATCH - 1) / BATCH;
    }

    private void read(Images images, int first, Prediction[] predictions) {
        int count = Math.min(BATCH, images.count() - first);
        InferenceBatch batch = new InferenceBatch(cascade, needs, images, first, count);
        Arrays.fill(predictions, first, first + count, Prediction.BLANK);
        int[] pending = batch.inked();
        for (int s = 0; s < cascade.stages().size() && pending.length > 0; s++) {
            Stage stage = cascade.stages().get(s);
            if (stage.floor() == Stage.CLOSED) {
                continue;
            }
            StagePredictions ofStage = batch.decide(stage, pending);
            int left = 0;
            for (int i = 0; i < pending.length; i++) {
                if (cascade.thresholdPolicy().accepts(stage, ofStage.margins()[i])) {
                    predictions[first + pending[i]] = prediction(stage, s, ofStage, i);
                } else {
                    pending[left++] = pending[i];
                }
            }
            pending = Arrays.copyOf(pending, left);
        }
        StagePredictions guesses = batch.decide(cascade.effectiveFallback(), pending);
        for (int i = 0; i < pending.length; i++) {
            // Every outlier has the same margin, which says nothing of its guess.
            predictions[first + pending[i]] = batch.isOutlier(pending[i])
                    ? new Prediction(guesses.labels()[i], Prediction.NONE, batch.guessShare(pending[i]), true)
                    : prediction(cascade.effectiveFallback(), Prediction.NONE, guesses, i);
        }
    }

    private static Prediction prediction(Stage stage, int index, StagePredictions predictions, int i) {
        double confidence =
                Calibration.probability(stage.calibration().logOdds(predictions.margins()[i]));
        return new Prediction(predictions.labels()[i], index, confidence, false);
    }
}
