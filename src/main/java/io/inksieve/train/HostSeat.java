package io.inksieve.train;

import io.inksieve.config.ExpertConfig;
import io.inksieve.config.HmmConfig;
import io.inksieve.config.MlpConfig;
import io.inksieve.config.SomConfig;
import io.inksieve.config.SvmConfig;
import io.inksieve.device.Rows;
import io.inksieve.device.TrainedMlp;
import io.inksieve.math.RandomStream;
import io.inksieve.model.GlyphExpert;
import io.inksieve.model.Hmms;
import io.inksieve.model.Member;
import io.inksieve.model.Tap;
import io.inksieve.system.Progress;
import io.inksieve.train.host.BaumWelch;
import io.inksieve.train.host.SomTrainer;
import io.inksieve.train.host.SvmSearch;
import io.inksieve.train.host.SvmTrainer;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fills a seat whose samples the host has to see: an SVM, an HMM, a SOM, or an MLP on an inner view. */
record HostSeat(Seat seat, Studio studio) {
    static boolean fills(Seat seat) {
        return seat.source().isPresent() || limit(seat.recipe()).isPresent();
    }

    /** The most samples of each class. */
    private static OptionalInt limit(ExpertConfig recipe) {
        if (recipe instanceof SvmConfig svm) {
            return OptionalInt.of(svm.samples());
        } else if (recipe instanceof HmmConfig hmm) {
            return OptionalInt.of(hmm.samples());
        }
        return recipe instanceof SomConfig som ? OptionalInt.of(som.samples()) : OptionalInt.empty();
    }

    Seat.Filled fill() {
        Features features = seat.features();
        Member source = seat.source().orElse(null);
        if (source == null) {
            Checkpoint.Hosted hosted = hosted(() -> HostViews.of(features, seat.columns(), rows(), studio.workers()));
            return seat.filledBy(hosted.expert(), hosted.losses());
        }
        GlyphExpert inside = (GlyphExpert) source.expert();
        Rows raw = studio.phases().time("scoring", () -> HostViews.inner(inside, features, rows(), studio.workers()));
        Tap tap = new Tap(source, raw.scaling());
        if (seat.recipe() instanceof MlpConfig recipe) {
            Rows validation = HostViews.inner(inside, features, features.validationRows(), studio.workers());
            TrainedMlp trained = new SuppliedMlp(seat.level(), seat.name(), seat.key(), recipe)
                    .train(raw, validation, tap.scaling(), studio);
            return seat.filledBy(trained.mlp(), tap, trained.losses());
        }
        Checkpoint.Hosted hosted = hosted(() -> raw.scaled(tap.scaling()));
        return seat.filledBy(hosted.expert(), tap, hosted.losses());
    }

    /** A table has its undistorted rows first, and those in random order. */
    private int[] rows() {
        OptionalInt limit = limit(seat.recipe());
        if (limit.isEmpty()) {
            return seat.level().rows();
        }
        Features features = seat.features();
        int[] rows = IntStream.of(seat.level().rows()).distinct().sorted().toArray();
        return Stream.of(Duplication.byGroup(rows, features.classes(), features::label))
                .flatMapToInt(each -> IntStream.of(each).limit(limit.getAsInt()))
                .toArray();
    }

    private Checkpoint.Hosted hosted(Supplier<Rows> samples) {
        return studio.checkpoint().hosted(seat.key(), () -> {
            if (seat.recipe() instanceof SvmConfig svm) {
                return studio.phases().time("svms", () -> svm(svm, samples.get()));
            } else if (seat.recipe() instanceof HmmConfig hmm) {
                return studio.phases().time("hmms", () -> hmms(hmm, samples.get()));
            }
            return studio.phases().time("soms", () -> som((SomConfig) seat.recipe(), samples.get()));
        });
    }

    private Checkpoint.Hosted svm(SvmConfig recipe, Rows samples) {
        SvmSearch.Choice choice = SvmSearch.best(recipe, samples, random("svm"), studio.workers());
        if (recipe.searches()) {
            studio.progress()
                    .notice(seat.name() + ": cross-validation chose cost " + choice.cost() + " and gamma "
                            + choice.gamma());
        }
        try (Progress.Task task = start("svm", samples, samples.classes() * (samples.classes() - 1L) / 2)) {
            return new Checkpoint.Hosted(
                    SvmTrainer.train(samples, choice, recipe.folds(), studio.workers(), task), new float[0]);
        }
    }

    /** The losses are negative log likelihoods per glyph. */
    private Checkpoint.Hosted hmms(HmmConfig recipe, Rows glyphs) {
        BaumWelch.Result[] results = new BaumWelch.Result[glyphs.classes()];
        try (Progress.Task task = start("hmms", glyphs, results.length)) {
            studio.workers().forEach(results.length, c -> {
                List<int[]> outlines = IntStream.of(glyphs.rowsOf(c))
                        .mapToObj(row -> Hmms.symbols(glyphs.values(), row))
                        .toList();
                results[c] = BaumWelch.train(outlines, recipe.states(), recipe.epochs());
                task.advance(1);
            });
        }
        float[] losses = new float[recipe.epochs()];
        for (BaumWelch.Result result : results) {
            for (int epoch = 0; epoch < losses.length; epoch++) {
                losses[epoch] += (float) (result.losses()[epoch] / glyphs.count());
            }
        }
        return new Checkpoint.Hosted(
                new Hmms(Stream.of(results).map(BaumWelch.Result::model).toList()), losses);
    }

    private Checkpoint.Hosted som(SomConfig recipe, Rows samples) {
        try (Progress.Task task = start("som", samples, recipe.rounds())) {
            SomTrainer.Result result = new SomTrainer(recipe, samples).train(random("som"), task);
            return new Checkpoint.Hosted(result.map(), result.losses());
        }
    }

    private RandomStream random(String purpose) {
        return seat.level().random(purpose).fork(seat.index());
    }

    private Progress.Task start(String kind, Rows samples, long units) {
        return studio.progress().start(seat.name() + ": " + kind + ", " + samples.count() + " samples", units);
    }
}
