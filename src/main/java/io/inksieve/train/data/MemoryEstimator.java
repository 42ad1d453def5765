package io.inksieve.train.data;

import io.inksieve.config.CascadeConfig;
import io.inksieve.config.CnnConfig;
import io.inksieve.config.CombinerConfig;
import io.inksieve.config.Config;
import io.inksieve.config.ExpertConfig;
import io.inksieve.config.HmmConfig;
import io.inksieve.config.LayerConfig;
import io.inksieve.config.MlpConfig;
import io.inksieve.config.ProjectionConfig;
import io.inksieve.config.VerifiersConfig;
import io.inksieve.config.ViewConfig;
import io.inksieve.config.ViewGraph;
import io.inksieve.data.DataSet;
import io.inksieve.device.CnnArchitecture;
import io.inksieve.device.MemoryEstimate;
import io.inksieve.expert.cnn.CnnLayer;
import io.inksieve.expert.mlp.MlpLayout;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.hyperparameter.CnnLayerConfig;
import io.inksieve.hyperparameter.MlpHyperparameters;
import io.inksieve.math.MathKernels;
import io.inksieve.system.BadInputException;
import io.inksieve.train.Split;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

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
                .mapToInt(layer -> layer.refsByLevel().stream()
                        .limit(layer.levels())
                        .mapToInt(refs -> refs.stream()
                                .mapToInt(ref -> config.expert(ref.expert()).networks(classes))
                                .sum())
                        .max()
                        .orElse(0))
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
        List<LayerConfig.ExpertRef> refs = config.cascade().resolved().stream()
                .flatMap(layer -> layer.allRefs().stream())
                .toList();
        List<Stacked> stacked = stacked(config, classes);
        return new MemoryEstimate(
                data.images().pixels().length + (long) Integer.BYTES * data.size(),
                seedRuns,
                (int) rows,
                layout.width(),
                networks * seedRuns,
                config.cascade().resolved().stream()
                                .mapToInt(layer -> Collections.max(layer.expertCounts()))
                                .sum()
                        * seedRuns,
                new MlpLayout(inputs, hidden, classes, MathKernels.padded(inputs + 1)),
                allHyperparameters.stream()
                        .mapToInt(MlpHyperparameters::batch)
                        .max()
                        .orElse(1),
                seedRuns
                        * config.cascade().resolved().stream()
                                .mapToLong(layer -> gateBytes(layer, samples, classes)
                                        + accumulatedBytes(config, layer, split, classes))
                                .sum(),
                seedRuns
                        * refs.stream()
                                .mapToLong(ref -> projectedBytes(config, ref, samples, classes))
                                .sum(),
                refs.stream()
                        .mapToInt(ref -> config.expert(ref.expert()) instanceof VerifiersConfig verifiers
                                ? outputs(verifiers, classes)
                                : 0)
                        .max()
                        .orElse(0),
                stacked.stream().mapToInt(Stacked::inputs).max().orElse(0),
                stacked.stream().mapToInt(Stacked::networks).max().orElse(0),
                cnns(config, refs, classes, seedRuns));
    }

    private static List<MemoryEstimate.Cnns> cnns(
            Config config, List<LayerConfig.ExpertRef> refs, int classes, int seedRuns) {
        List<CnnConfig> all = refs.stream()
                .map(ref -> config.expert(ref.expert()))
                .filter(CnnConfig.class::isInstance)
                .map(CnnConfig.class::cast)
                .toList();
        return all.stream()
                .map(cnn -> new MemoryEstimate.Cnns(
                        CnnArchitecture.of(cnn.layers(), classes),
                        cnn.batch(),
                        seedRuns
                                * (int) all.stream()
                                        .filter(other -> other.layers().equals(cnn.layers()))
                                        .count()))
                .distinct()
                .toList();
    }

    /** Of all the verifiers together. */
    private static int outputs(VerifiersConfig verifiers, int classes) {
        return switch (verifiers.kind()) {
            case PAIRWISE -> classes * (classes - 1);
            case CLASS_SPECIFIC -> 2 * classes;
            case CLUSTER -> verifiers.clusters().stream().mapToInt(List::size).sum();
        };
    }

    private static long projectedBytes(Config config, LayerConfig.ExpertRef ref, long samples, int classes) {
        ExpertConfig expert = config.expert(ref.expert());
        if (expert instanceof VerifiersConfig verifiers) {
            VerifiersConfig.Recogniser first = verifiers.recogniser();
            return projectedBytes(config, ref.view(), (long) outputs(verifiers, classes) * verifiers.samples())
                    + (first == null ? 0 : projectedBytes(config, first.view(), samples));
        }
        return expert instanceof MlpConfig ? projectedBytes(config, ref.view(), samples * expert.networks(classes)) : 0;
    }

    private static long projectedBytes(Config config, String view, long samples) {
        return config.views().get(view) instanceof ProjectionConfig projection
                ? Float.BYTES * samples * MemoryEstimate.projectedWidth(projection.size())
                : 0;
    }

    /** An MLP that reads what other experts made, and how many hidden sizes it tries. */
    private record Stacked(int inputs, int networks) {}

    private static List<Stacked> stacked(Config config, int classes) {
        List<Stacked> stacked = new ArrayList<>();
        for (CascadeConfig.Layer layer : config.cascade().resolved()) {
            if (layer.combiner() instanceof CombinerConfig.Network network) {
                stacked.add(new Stacked(
                        layer.experts() * classes,
                        config.expert(network.expert()).networks(classes)));
            }
            for (LayerConfig.ExpertRef ref : layer.allRefs()) {
                if (config.expert(ref.expert()) instanceof MlpConfig mlp
                        && config.views().get(ref.view()) instanceof ViewConfig.Inner inner) {
                    int width = innerSource(config, inner.layer())
                            .map(source -> innerWidth(source, classes))
                            .orElse(0);
                    stacked.add(new Stacked(width, mlp.networks(classes)));
                }
            }
        }
        return stacked;
    }

    /** The first expert of a layer that reads the glyph; its own come before those that it reuses. */
    private static Optional<ExpertConfig> innerSource(Config config, String name) {
        CascadeConfig.Layer layer = config.cascade().resolved().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        return layer.expertRefs().stream()
                .map(ref -> config.expert(ref.expert()))
                .filter(ExpertConfig::readsGlyph)
                .findFirst()
                .or(() -> layer.reuse().stream()
                        .flatMap(earlier -> innerSource(config, earlier).stream())
                        .findFirst());
    }

    private static int innerWidth(ExpertConfig source, int classes) {
        if (source instanceof CnnConfig cnn) {
            CnnLayer.Maps maps = CnnLayer.Maps.GLYPH;
            for (CnnLayerConfig layer : cnn.layers()) {
                maps = layer.output(maps);
            }
            return maps.side() * maps.side() * maps.count();
        }
        return source instanceof HmmConfig hmm ? classes * hmm.states() : 0;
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

    /** A product gate's inputs, and under {@code accumulate} the validation scores of all the layer's levels. */
    private static long accumulatedBytes(Config config, CascadeConfig.Layer layer, Split split, int classes) {
        long experts = Collections.max(layer.expertCounts());
        long inputs = layer.combiner() instanceof CombinerConfig.ProductGate ? experts + 1 : 0;
        long scores = config.cascade().accumulate() ? experts * layer.levels() : 0;
        return Float.BYTES * (inputs + scores) * classes * split.validation().length;
    }
}
