package io.inksieve.train.hmm;

import io.inksieve.config.HmmConfig;
import io.inksieve.device.Device;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.expert.hmm.HmmClassifier;
import io.inksieve.expert.hmm.HmmClassifierType;
import io.inksieve.system.Progress;
import io.inksieve.train.ExpertJob;
import io.inksieve.train.HostTrainer;
import io.inksieve.train.TrainingContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Trains an HMM for each class. The losses are negative log likelihoods per glyph. */
public final class HmmTrainer extends HostTrainer<HmmConfig, HmmClassifier> {
    public HmmTrainer() {
        super(HmmConfig.class, HmmClassifierType.INSTANCE, "hmms");
    }

    @Override
    public Optional<String> notice(HmmConfig config, Device device) {
        return device.isGpu()
                ? Optional.of("HMMs trace their outlines, train and are scored on the CPU")
                : Optional.empty();
    }

    @Override
    protected int maxPerClass(HmmConfig config) {
        return config.samples();
    }

    @Override
    protected Fit<HmmClassifier> fit(ExpertJob<HmmConfig> job, FeatureMatrix samples, TrainingContext context) {
        HmmConfig config = job.config();
        BaumWelch.Result[] results = new BaumWelch.Result[samples.classes()];
        try (Progress.Task task = start(job, samples, results.length, context)) {
            context.workers().forEach(results.length, c -> {
                List<int[]> outlines = IntStream.of(samples.rowsOf(c))
                        .mapToObj(row -> HmmClassifier.symbols(samples.values(), row))
                        .toList();
                results[c] = BaumWelch.train(outlines, config.states(), config.epochs());
                task.advance(1);
            });
        }
        float[] losses = new float[config.epochs()];
        for (BaumWelch.Result result : results) {
            for (int epoch = 0; epoch < losses.length; epoch++) {
                losses[epoch] += (float) (result.losses()[epoch] / samples.count());
            }
        }
        return new Fit<>(
                new HmmClassifier(
                        Stream.of(results).map(BaumWelch.Result::model).toList()),
                losses);
    }
}
