package io.inksieve.train.cascade;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.cascade.InnerView;
import io.inksieve.config.ExpertConfig;
import io.inksieve.config.HmmConfig;
import io.inksieve.config.MlpConfig;
import io.inksieve.config.SomConfig;
import io.inksieve.config.SvmConfig;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.device.TrainedMlp;
import io.inksieve.expert.GlyphExpert;
import io.inksieve.expert.hmm.HmmClassifier;
import io.inksieve.math.RandomStream;
import io.inksieve.system.Progress;
import io.inksieve.train.Checkpoint;
import io.inksieve.train.TrainingContext;
import io.inksieve.train.data.HostFeatures;
import io.inksieve.train.data.Oversampling;
import io.inksieve.train.data.StandardisedFeatures;
import io.inksieve.train.hmm.BaumWelch;
import io.inksieve.train.mlp.StackedMlpTrainer;
import io.inksieve.train.som.AdaptiveSom;
import io.inksieve.train.svm.MulticlassSvmSolver;
import io.inksieve.train.svm.SvmSearch;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fills a seat whose samples the host has to see: an SVM, an HMM, a SOM, or an MLP on an inner view. */
record HostSeat(ExpertSlot slot, TrainingContext context) {
    static boolean fills(ExpertSlot slot) {
        return slot.source().isPresent() || limit(slot.expertConfig()).isPresent();
    }

    /** The most samples of each class. */
    private static OptionalInt limit(ExpertConfig expertConfig) {
        if (expertConfig instanceof SvmConfig svm) {
            return OptionalInt.of(svm.samples());
        } else if (expertConfig instanceof HmmConfig hmm) {
            return OptionalInt.of(hmm.samples());
        }
        return expertConfig instanceof SomConfig som ? OptionalInt.of(som.samples()) : OptionalInt.empty();
    }

    ExpertSlot.Filled fill() {
        StandardisedFeatures features = slot.features();
        EnsembleMember source = slot.source().orElse(null);
        if (source == null) {
            Checkpoint.Hosted hosted =
                    hosted(() -> HostFeatures.of(features, slot.columns(), rows(), context.workers()));
            return slot.filledBy(hosted.expert(), hosted.losses());
        }
        GlyphExpert inside = (GlyphExpert) source.expert();
        FeatureMatrix raw =
                context.timer().time("scoring", () -> HostFeatures.inner(inside, features, rows(), context.workers()));
        InnerView innerView = new InnerView(source, raw.standardiser());
        if (slot.expertConfig() instanceof MlpConfig expertConfig) {
            FeatureMatrix validation =
                    HostFeatures.inner(inside, features, features.validationRows(), context.workers());
            TrainedMlp trained = new StackedMlpTrainer(slot.level(), slot.name(), slot.key(), expertConfig)
                    .train(raw, validation, innerView.standardiser(), context);
            return slot.filledBy(trained.mlp(), innerView, trained.losses());
        }
        Checkpoint.Hosted hosted = hosted(() -> raw.scaled(innerView.standardiser()));
        return slot.filledBy(hosted.expert(), innerView, hosted.losses());
    }

    /** A table has its undistorted rows first, and those in random order. */
    private int[] rows() {
        OptionalInt limit = limit(slot.expertConfig());
        if (limit.isEmpty()) {
            return slot.level().rows();
        }
        StandardisedFeatures features = slot.features();
        int[] rows = IntStream.of(slot.level().rows()).distinct().sorted().toArray();
        return Stream.of(Oversampling.byGroup(rows, features.classes(), features::label))
                .flatMapToInt(each -> IntStream.of(each).limit(limit.getAsInt()))
                .toArray();
    }

    private Checkpoint.Hosted hosted(Supplier<FeatureMatrix> samples) {
        return context.checkpoint().hosted(slot.key(), () -> {
            if (slot.expertConfig() instanceof SvmConfig svm) {
                return context.timer().time("svms", () -> svm(svm, samples.get()));
            } else if (slot.expertConfig() instanceof HmmConfig hmm) {
                return context.timer().time("hmms", () -> hmms(hmm, samples.get()));
            }
            return context.timer().time("soms", () -> som((SomConfig) slot.expertConfig(), samples.get()));
        });
    }

    private Checkpoint.Hosted svm(SvmConfig expertConfig, FeatureMatrix samples) {
        SvmSearch.Choice choice = SvmSearch.best(expertConfig, samples, random("svm"), context.workers());
        if (expertConfig.searches()) {
            context.progress()
                    .notice(slot.name() + ": cross-validation chose cost " + choice.cost() + " and gamma "
                            + choice.gamma());
        }
        try (Progress.Task task = start("svm", samples, samples.classes() * (samples.classes() - 1L) / 2)) {
            return new Checkpoint.Hosted(
                    MulticlassSvmSolver.train(samples, choice, expertConfig.folds(), context.workers(), task),
                    new float[0]);
        }
    }

    /** The losses are negative log likelihoods per glyph. */
    private Checkpoint.Hosted hmms(HmmConfig expertConfig, FeatureMatrix glyphs) {
        BaumWelch.Result[] results = new BaumWelch.Result[glyphs.classes()];
        try (Progress.Task task = start("hmms", glyphs, results.length)) {
            context.workers().forEach(results.length, c -> {
                List<int[]> outlines = IntStream.of(glyphs.rowsOf(c))
                        .mapToObj(row -> HmmClassifier.symbols(glyphs.values(), row))
                        .toList();
                results[c] = BaumWelch.train(outlines, expertConfig.states(), expertConfig.epochs());
                task.advance(1);
            });
        }
        float[] losses = new float[expertConfig.epochs()];
        for (BaumWelch.Result result : results) {
            for (int epoch = 0; epoch < losses.length; epoch++) {
                losses[epoch] += (float) (result.losses()[epoch] / glyphs.count());
            }
        }
        return new Checkpoint.Hosted(
                new HmmClassifier(
                        Stream.of(results).map(BaumWelch.Result::model).toList()),
                losses);
    }

    private Checkpoint.Hosted som(SomConfig expertConfig, FeatureMatrix samples) {
        try (Progress.Task task = start("som", samples, expertConfig.rounds())) {
            AdaptiveSom.Result result = new AdaptiveSom(expertConfig, samples).train(random("som"), task);
            return new Checkpoint.Hosted(result.map(), result.losses());
        }
    }

    private RandomStream random(String purpose) {
        return slot.level().random(purpose).fork(slot.index());
    }

    private Progress.Task start(String kind, FeatureMatrix samples, long units) {
        return context.progress().start(slot.name() + ": " + kind + ", " + samples.count() + " samples", units);
    }
}
