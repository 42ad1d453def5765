package io.inksieve.train.data;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.config.Config;
import io.inksieve.config.MlpConfig;
import io.inksieve.config.ProjectionConfig;
import io.inksieve.config.ViewConfig;
import io.inksieve.config.ViewGraph;
import io.inksieve.device.Device;
import io.inksieve.device.MlpGroup;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.feature.FeatureBlock;
import io.inksieve.feature.FeatureSet;
import io.inksieve.feature.Projection;
import io.inksieve.image.GlyphVariant;
import io.inksieve.math.RandomStream;
import io.inksieve.math.Ranking;
import io.inksieve.train.projection.Points;
import io.inksieve.train.projection.ProjectionFitter;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out which columns of the feature table each named view is, ranking features where a view asks for it. */
public final class ViewResolver {
    private final Config config;
    private final StandardisedFeatures features;
    private final ViewGraph graph;
    private final Device device;
    private final FeatureRankings rankings;
    private final Map<Use, int[]> known = new HashMap<>();

    private final Map<Fit, Projection> projections = new HashMap<>();

    /**
     * A view as part of others.
     *
     * @param path the names of the preprocessed views around it, each with a slash, and then its own
     */
    private record Use(String name, GlyphVariant glyph, String path) {
        Use part(String inner, ViewConfig whole) {
            return whole instanceof ViewConfig.Preprocessed own
                    ? new Use(inner, own.variant().within(glyph), path + "/" + inner)
                    : new Use(inner, glyph, path.substring(0, path.length() - name.length()) + inner);
        }
    }

    /** Buffers, unlike arrays, are compared by content. */
    private record Fit(ProjectionConfig config, IntBuffer rows, IntBuffer targets) {}

    public ViewResolver(Config config, StandardisedFeatures features, Device device, FeatureRankings rankings) {
        this.rankings = rankings;
        this.config = config;
        this.features = features;
        this.device = device;
        graph = config.viewGraph();
    }

    public int[] columns(String name) {
        return columns(new Use(name, GlyphVariant.DEFAULT, name));
    }

    /** The glyph that the view is; the default, if it is features. */
    public GlyphVariant glyph(String name) {
        return graph.glyph(name).orElse(GlyphVariant.DEFAULT);
    }

    private int[] columns(Use use) {
        if (graph.glyph(use.name()).isPresent()) {
            return new int[0];
        }
        int[] columns = known.get(use);
        if (columns == null) {
            ViewConfig view = config.views().get(use.name());
            columns = view == null
                    ? features.layout()
                            .columns(new FeatureBlock(
                                    use.glyph(), FeatureSet.withKey(use.name()).orElseThrow()))
                    : select(use, view);
            known.put(use, columns);
        }
        return columns;
    }

    /** The projection that a network reads the view through, if any, fitted to its rows and to its {@code targets}. */
    public Optional<Projection> projection(String name, int[] rows, int[] targets) {
        if (!(config.views().get(name) instanceof ProjectionConfig wanted)) {
            return Optional.empty();
        }
        // Views that differ only in size share one analysis.
        ProjectionConfig anySize = new ProjectionConfig(
                wanted.of(),
                1,
                wanted.method(),
                wanted.clusters(),
                wanted.otherClusters(),
                wanted.adjacency(),
                wanted.neighbours(),
                wanted.samples());
        Fit fit = new Fit(anySize, IntBuffer.wrap(rows), IntBuffer.wrap(targets));
        return Optional.of(projections
                .computeIfAbsent(fit, key -> reduction(name, rows, targets).projection())
                .truncated(wanted.size()));
    }

    /** The analysis behind the projection {@code name}, on a random sample of the rows. */
    public ProjectionFitter reduction(String name, int[] rows, int[] targets) {
        ProjectionConfig wanted =
                (ProjectionConfig) Objects.requireNonNull(config.views().get(name));
        RandomStream random = RandomStream.of(config.seed(), "projection");
        // A duplicate would be its original's nearest neighbour.
        int[] distinct = IntStream.of(rows).distinct().toArray();
        int[] chosen = pick(distinct, random.sample(Math.min(wanted.samples(), distinct.length), distinct.length));
        float[] values = new HostFeatures(features).read(columns(name), chosen, 0, chosen.length);
        int[] labels =
                IntStream.of(chosen).map(row -> targets[features.label(row)]).toArray();
        return new ProjectionFitter(Points.of(values, columns(name).length), labels, wanted, random);
    }

    private int[] select(Use use, ViewConfig view) {
        String name = use.name();
        int[] inputs = view.of().stream()
                .flatMapToInt(part -> IntStream.of(columns(use.part(part, view))))
                .toArray();
        if (view instanceof ViewConfig.Slice slice) {
            return Arrays.copyOfRange(inputs, slice.from(), slice.from() + slice.size());
        } else if (view instanceof ViewConfig.Random random) {
            return pick(inputs, RandomStream.of(config.seed(), "view " + name).sample(random.size(), inputs.length));
        } else if (view instanceof ViewConfig.Ranked ranked) {
            return pick(inputs, rankings.of(config.seed(), use.path(), () -> rank(name, ranked, inputs)));
        }
        return inputs;
    }

    private int[] rank(String name, ViewConfig.Ranked ranked, int[] inputs) {
        double[] confusion = confusion(name, ranked.probe(), inputs);
        float[] weakness = new float[inputs.length];
        for (int i = 0; i < inputs.length; i++) {
            weakness[i] = (float) -features.moments().divergence(inputs[i], confusion);
        }
        return Ranking.smallest(weakness, ranked.size());
    }

    /** In table order, so that gathering them reads memory forwards. */
    private static int[] pick(int[] columns, int[] positions) {
        return IntStream.of(positions).map(i -> columns[i]).sorted().toArray();
    }

    /** The share of each class's validation samples that a probe network reads as each other class. */
    private double[] confusion(String view, @Nullable String probe, int[] columns) {
        int classes = features.classes();
        double[] confusion = new double[classes * classes];
        int[] truth = features.validationLabels();
        if (probe == null || truth.length == 0) {
            return confusion;
        }
        int[] rows = features.plainRows();
        RandomStream random = RandomStream.of(config.seed(), "probe " + view);
        MlpGroup group = new MlpGroup(
                ((MlpConfig) config.expert(probe)).hyperparameters(rows.length, classes),
                List.of(new MlpGroup.Network(
                        view + "/" + probe, features.table(), columns, rows, random.fork(0), random.fork(1))));
        Mlp mlp = device.train(group, units -> {}).get(0).mlp();
        int[] counts = new int[classes];
        IntStream.of(truth).forEach(label -> counts[label]++);
        int[] read = features.validationVotes(new EnsembleMember(view, columns, mlp));
        for (int i = 0; i < truth.length; i++) {
            if (read[i] != truth[i]) {
                confusion[truth[i] * classes + read[i]] += 1.0 / counts[truth[i]];
            }
        }
        return confusion;
    }
}
