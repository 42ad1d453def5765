package io.inksieve.config;

import io.inksieve.expert.mlp.Activation;
import io.inksieve.hyperparameter.MlpHyperparameters;
import io.inksieve.hyperparameter.Optimiser;
import io.inksieve.hyperparameter.Schedule;
import io.inksieve.setting.InvalidSettingException;
import io.inksieve.setting.Setting;
import io.inksieve.setting.Tag;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Tag(name = "mlp", doc = "A network with one hidden layer.")
public record MlpConfig(
        @Setting(
                doc = "`sigmoid` units on squared error, as in the thesis, or `relu` with softmax on"
                        + " cross-entropy.",
                or = "relu")
        Activation activation,

        @Setting(
                doc = "Hidden units. Without it, by the number of samples as in thesis table 7.1: 150 from"
                        + " 20,000, 100 from 10,000, 50 from 5,000, 30 from 2,000, else 10.",
                min = 1,
                max = 8192)
        @Nullable
        Integer hidden,

        @Setting(
                doc =
                        "Hidden sizes to try in place of `hidden`. They train as one group, and the one with the fewest errors on validation data is kept.",
                or = "[]",
                min = 1,
                max = 8192)
        List<Integer> hiddenSearch,

        @Setting(
                doc =
                        "Make the networks of later levels smaller: multiply `hidden` by the share of the training samples that they learn from.",
                or = "false")
        boolean shrink,

        @Setting(doc = "Passes over the samples, distorted copies included.", or = "10", min = 1, max = 100_000)
        int epochs,

        @Setting(
                doc =
                        "Add epochs until training has this many steps. Later levels have few samples, and would otherwise learn too little.",
                or = "0",
                min = 0,
                max = 100_000)
        int minSteps,

        @Setting(doc = "Samples in a step.", or = "128", min = 1, max = 16_384)
        int batch,

        @Setting(doc = "How gradients become steps.", or = "adam")
        Optimiser optimiser,

        @Setting(
                doc = "`cosine` raises the learning rate over the first 2% of the steps, and then lowers it to zero.",
                or = "cosine")
        Schedule schedule,

        @Setting(
                doc = "Each step multiplies the weights by `1 - weight-decay * learning rate`.",
                or = "0",
                min = 0,
                max = 1)
        float weightDecay,

        @Setting(doc = "Share of each target that is spread over all classes.", or = "0", min = 0, max = 0.5)
        float labelSmoothing)
        implements MlpBasedConfig {
    private static final int MOST_SIZES = 64;

    public MlpConfig {
        if (hiddenSearch.size() > MOST_SIZES) {
            throw new InvalidSettingException("a search takes at most " + MOST_SIZES + " sizes", "hidden-search");
        }
    }

    @Override
    public int networks(int classes) {
        return Math.max(1, hiddenSearch.size());
    }

    /** For a network that learns from all the training samples. */
    public MlpHyperparameters hyperparameters(int samples, int classes) {
        return hyperparameters(samples, classes, 1);
    }

    /** For one whose samples are that share of them. */
    public MlpHyperparameters hyperparameters(int samples, int classes, double share) {
        int stepsPerEpoch = (samples + batch - 1) / batch;
        return new MlpHyperparameters(
                activation,
                Collections.max(sizes(samples, share)),
                classes,
                samples,
                batch,
                Math.max(epochs, (minSteps + stepsPerEpoch - 1) / stepsPerEpoch),
                optimiser,
                schedule,
                weightDecay,
                labelSmoothing);
    }

    /** The hidden sizes to train: one, unless there is a search. */
    public List<Integer> sizes(int samples, double share) {
        if (hidden == null && hiddenSearch.isEmpty()) {
            return List.of(hiddenFor(samples));
        }
        return (hidden != null && hiddenSearch.isEmpty() ? List.of(hidden) : hiddenSearch)
                .stream()
                        .map(size -> shrink ? (int) Math.max(1, Math.round(size * Math.min(1, share))) : size)
                        .toList();
    }

    private static int hiddenFor(int samples) {
        return samples >= 20_000 ? 150 : samples >= 10_000 ? 100 : samples >= 5_000 ? 50 : samples >= 2_000 ? 30 : 10;
    }
}
