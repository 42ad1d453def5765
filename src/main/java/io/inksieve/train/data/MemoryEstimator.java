package io.inksieve.train.data;

import io.inksieve.config.CascadeConfig;
import io.inksieve.config.CombinerConfig;
import io.inksieve.config.Config;
import io.inksieve.config.MlpConfig;
import io.inksieve.config.ViewConfig;
import io.inksieve.config.ViewGraph;
import io.inksieve.data.DataSet;
import io.inksieve.device.MemoryEstimate;
import io.inksieve.expert.mlp.MlpLayout;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.hyperparameter.MlpHyperparameters;
import io.inksieve.math.MathKernels;
import io.inksieve.system.BadInputException;
import io.inksieve.train.Split;
import java.util.List;

/** Estimates from a config, before any work is done, the most that its run will keep on a device. */
public final class MemoryEstimator {
    private MemoryEstimator() {}

    public static MemoryEstimate of(Config config, DataSet data, Split split, FeatureLayout layout, int seedRuns) {
        int classes = data.classes().size();
        long samples = split.fit().length * (config.copies() + 1L);
        long rows = samples + split.validation().length;
        requireIndexable(config, rows, classes);
        ViewGraph graph = config.viewGraph();
        int networks = config.cascade().resolved().stream()
                .flatMap(layer -> layer.expertRefs().stream())
                .mapToInt(ref -> config.expert(ref.expert()).networks(classes))
                .sum();
        int inputs = config.viewsInUse().stream().mapToInt(graph::width).max().orElseThrow();
        int probeInputs = config.views().entrySet().stream()
                .filter(view -> view.getValue() instanceof ViewConfig.Ranked ranked && ranked.probe() != null)
                .mapToInt(view -> graph.inputWidth(view.getKey()))
                .max()
                .orElse(0);
        // A probe trains alone, so its wide input is spread over the networks of a group.
        inputs = Math.max(inputs, (probeInputs + networks * seedRuns - 1) / (networks * seedRuns));
        List<MlpHyperparameters> allHyperparameters = config.experts().values().stream()
                .filter(MlpConfig.class::isInstance)
                .map(expert -> ((MlpConfig) expert).hyperparameters((int) samples, classes))
                .toList();
        int hidden = allHyperparameters.stream()
                .mapToInt(MlpHyperparameters::hidden)
                .max()
                .orElse(1);
        return new MemoryEstimate(
                data.images().pixels().length + (long) Integer.BYTES * data.size(),
                seedRuns,
                (int) rows,
                layout.width(),
                networks * seedRuns,
                config.cascade().resolved().stream()
                                .mapToInt(CascadeConfig.Layer::experts)
                                .sum()
                        * seedRuns,
                new MlpLayout(inputs, hidden, classes, MathKernels.padded(inputs + 1)),
                allHyperparameters.stream()
                        .mapToInt(MlpHyperparameters::batch)
                        .max()
                        .orElse(1),
                seedRuns
                        * config.cascade().resolved().stream()
                                .mapToLong(layer -> gateBytes(layer, samples, classes))
                                .sum());
    }

    /** One array holds an expert's scores, and one holds those of all the experts that an MLP combines. */
    private static void requireIndexable(Config config, long rows, int classes) {
        long most = Integer.MAX_VALUE - 8;
        if (rows * classes > most) {
            throw new BadInputException(rows + " samples of " + classes + " classes are too many: lower 'copies'");
        }
        for (CascadeConfig.Layer layer : config.cascade().resolved()) {
            if (layer.combiner() instanceof CombinerConfig.Network && rows * classes * layer.experts() > most) {
                throw new BadInputException(rows + " samples of " + layer.experts()
                        + " experts are too many for the mlp that combines layer '" + layer.name()
                        + "': lower 'copies'");
            }
        }
    }

    private static long gateBytes(CascadeConfig.Layer layer, long samples, int classes) {
        if (!(layer.combiner() instanceof CombinerConfig.Gates gates)) {
            return 0;
        }
        long rows = Math.min(samples, gates.evolution().samples())
                + 2L * gates.evolution().population();
        return Float.BYTES * rows * ((long) layer.experts() * classes + 1);
    }
}
