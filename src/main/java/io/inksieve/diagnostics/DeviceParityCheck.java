package io.inksieve.diagnostics;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.data.DataSet;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.decision.Combiner;
import io.inksieve.decision.FuzzyIntegral;
import io.inksieve.decision.Rule;
import io.inksieve.decision.StagePredictions;
import io.inksieve.device.AugmentationPlan;
import io.inksieve.device.Device;
import io.inksieve.device.DeviceImages;
import io.inksieve.device.DeviceScores;
import io.inksieve.device.EvolvedGates;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.device.FeatureTable;
import io.inksieve.device.GateJob;
import io.inksieve.device.MlpGroup;
import io.inksieve.device.TrainedMlp;
import io.inksieve.expert.mlp.Activation;
import io.inksieve.feature.ClassMoments;
import io.inksieve.feature.FeatureBlock;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.feature.FeatureSet;
import io.inksieve.feature.Projection;
import io.inksieve.hyperparameter.GeneticAlgorithmConfig;
import io.inksieve.hyperparameter.MlpHyperparameters;
import io.inksieve.hyperparameter.Optimiser;
import io.inksieve.hyperparameter.Schedule;
import io.inksieve.image.Distortion;
import io.inksieve.image.GlyphVariant;
import io.inksieve.image.Normalisation;
import io.inksieve.math.RandomStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives two devices the same small jobs, and measures how far they differ. Between them the jobs launch every kernel that
 * a GPU uses with its kind of product; a check names the kernels of both kinds.
 */
public final class DeviceParityCheck {
    private static final FeatureLayout LAYOUT = FeatureLayout.of(List.of(FeatureSet.values()));
    private static final Distortion DISTORTION = new Distortion(12, 0.15f, 0.2f, 1.5f, 2, 0.3f);
    private static final RandomStream RANDOM = RandomStream.of(1, "twins");

    /** The rest come from whole numbers by at most one division, and must agree to the bit. */
    private static final Set<FeatureSet> FILTERED =
            Set.of(FeatureSet.KIRSCH_WAVELET, FeatureSet.COMPLEX_WAVELET, FeatureSet.GREY_GRADIENT);

    private static final int PROJECTED = 37;
    private static final double ROUNDING = 1e-4;

    /** Adam divides by a gradient's size, which magnifies the rounding of those that are nearly zero. */
    private static final double AFTER_TRAINING = 2e-3;

    /** Ten times what TF32 may take off one input. */
    private static final double TF32_ROUNDING = 1e-2;

    private final Device reference;
    private final Device candidate;
    private final DataSet data;
    private final List<Check> checks = new ArrayList<>();

    /** {@code deviation} is the largest difference, relative to the size of the value where that is over 1. */
    public record Check(String subject, String kernels, double deviation, double tolerance) {
        public boolean passed() {
            return deviation <= tolerance;
        }
    }

    private DeviceParityCheck(Device reference, Device candidate, DataSet data) {
        this.reference = reference;
        this.candidate = candidate;
        this.data = data;
    }

    /** All checks, CNNs included. Under TF32 only those that depend on products, and allowing for its rounding. */
    public static List<Check> compareAll(Device reference, Device candidate) {
        DataSet data = DrawnDigits.draw(101, 1);
        DeviceParityCheck parity = new DeviceParityCheck(reference, candidate, data);
        new CnnParity(parity, data).compare(reference, candidate);
        Stream<Check> all = Stream.concat(compare(reference, candidate, data, 32, 37).stream(), parity.checks.stream());
        if (!candidate.usesTf32()) {
            return all.toList();
        }
        return all.filter(check ->
                        check.subject().endsWith("losses") || check.subject().endsWith("scores"))
                .map(check -> new Check(check.subject(), check.kernels(), check.deviation(), TF32_ROUNDING))
                .toList();
    }

    /** Uses each image twice, as it is and distorted. */
    public static List<Check> compare(Device reference, Device candidate, DataSet data, int batch, int hidden) {
        DeviceParityCheck parity = new DeviceParityCheck(reference, candidate, data);
        try (DeviceImages expected = reference.upload(data);
                DeviceImages actual = candidate.upload(data)) {
            for (Normalisation method : Normalisation.values()) {
                AugmentationPlan plan = new AugmentationPlan(
                        IntStream.range(0, data.size()).toArray(), 0, 1, method, DISTORTION, RANDOM);
                try (FeatureTable left = expected.extract(plan, LAYOUT, rows -> {});
                        FeatureTable right = actual.extract(plan, LAYOUT, rows -> {})) {
                    parity.features(method, left, right, plan.rows());
                    if (method == Normalisation.MOMENT) {
                        parity.learning(left, right, plan.rows(), batch, hidden);
                    }
                }
            }
        }
        parity.severalGlyphs();
        parity.supplied(batch, hidden);
        new ScoringParity(parity, data.classes().size(), hidden).compare(reference, candidate);
        return List.copyOf(parity.checks);
    }

    private void features(Normalisation method, FeatureTable left, FeatureTable right, int rows) {
        float[] expected = left.read(0, rows);
        float[] actual = right.read(0, rows);
        for (FeatureSet featureSet : FeatureSet.values()) {
            int[] columns = LAYOUT.columns(featureSet);
            int[] cells = IntStream.range(0, rows * columns.length)
                    .map(i -> i / columns.length * LAYOUT.width() + columns[i % columns.length])
                    .toArray();
            add(
                    featureSet.key() + ", " + method.name().toLowerCase(Locale.ROOT),
                    "extract_features",
                    IntStream.of(cells).mapToDouble(i -> expected[i]).toArray(),
                    IntStream.of(cells).mapToDouble(i -> actual[i]).toArray(),
                    FILTERED.contains(featureSet) ? ROUNDING : 0);
        }
    }

    /** Rows whose blocks come from glyphs with normalisations and distortions of their own. */
    private void severalGlyphs() {
        FeatureLayout layout = FeatureLayout.ofBlocks(List.of(
                FeatureBlock.of(FeatureSet.GEOMETRY),
                new FeatureBlock(new GlyphVariant(Normalisation.NONE, null), FeatureSet.BINARY_GRADIENT),
                new FeatureBlock(
                        new GlyphVariant(null, new Distortion(25, 0, 0, 3, 0, 0)), FeatureSet.BINARY_GRADIENT)));
        AugmentationPlan plan = new AugmentationPlan(
                IntStream.range(0, data.size()).toArray(), 0, 1, Normalisation.MOMENT, DISTORTION, RANDOM);
        try (DeviceImages expected = reference.upload(data);
                DeviceImages actual = candidate.upload(data);
                FeatureTable left = expected.extract(plan, layout, rows -> {});
                FeatureTable right = actual.extract(plan, layout, rows -> {})) {
            add(
                    "three glyphs in a row",
                    "extract_features",
                    List.of(left.read(0, plan.rows())),
                    List.of(right.read(0, plan.rows())),
                    0);
        }
    }

    private void learning(FeatureTable left, FeatureTable right, int count, int batch, int hidden) {
        ClassMoments moments = left.moments(0, count);
        ClassMoments others = right.moments(0, count);
        add("feature sums", "class_moments", moments.sums(), others.sums(), ROUNDING);
        add("feature squares", "class_moments", moments.squares(), others.squares(), ROUNDING);
        left.standardise(moments.standardiser(LAYOUT));
        right.standardise(moments.standardiser(LAYOUT));
        int[] rows = RANDOM.sample(count - 1, count);
        for (Activation activation : Activation.values()) {
            boolean relu = activation == Activation.RELU;
            Optimiser optimiser = relu ? new Optimiser.Adam(0.003f) : new Optimiser.Sgd(0.3f, 0.9f);
            MlpHyperparameters hyperparameters = new MlpHyperparameters(
                    activation,
                    hidden,
                    data.classes().size(),
                    rows.length,
                    batch,
                    3,
                    optimiser,
                    Schedule.COSINE,
                    0.01f,
                    0.05f);
            MlpGroup group = group(hyperparameters, left, rows);
            List<TrainedMlp> expected = reference.train(group, epochs -> {});
            List<TrainedMlp> actual = candidate.train(group(hyperparameters, right, rows), epochs -> {});
            String name = relu ? "relu, adam: " : "sigmoid, sgd: ";
            add(
                    name + "weights",
                    "first_weights update_weights multiply_and_update",
                    widen(expected.stream().map(each -> each.mlp().weights()).toList()),
                    widen(actual.stream().map(each -> each.mlp().weights()).toList()),
                    relu ? AFTER_TRAINING : ROUNDING);
            add(
                    name + "losses",
                    "project_rows gather_batch gather_and_multiply backpropagate",
                    widen(expected.stream().map(TrainedMlp::losses).toList()),
                    widen(actual.stream().map(TrainedMlp::losses).toList()),
                    relu ? AFTER_TRAINING : ROUNDING);
            List<EnsembleMember> members = IntStream.range(0, expected.size())
                    .mapToObj(i -> new EnsembleMember(
                            "",
                            group.networks().get(i).columns(),
                            expected.get(i).mlp()))
                    .toList();
            try (DeviceScores scores = left.score(members, rows);
                    DeviceScores actualScores = right.score(members, rows)) {
                add(name + "scores", "gather_rows activate output_scores", all(scores), all(actualScores), ROUNDING);
                if (relu) {
                    deciding(scores, actualScores, rows.length);
                }
            }
        }
    }

    /**
     * RPROP on rows from the host, in a group of two hidden sizes. It goes by signs, so rounding can send a weight whose
     * gradient is nearly zero the other way; that hardly changes the loss, which is what is compared.
     */
    private void supplied(int batch, int hidden) {
        float[] values = new float[data.size() * PROJECTED];
        for (int i = 0; i < values.length; i++) {
            values[i] = RANDOM.symmetric(i, 1);
        }
        FeatureMatrix rows = new FeatureMatrix(
                values, PROJECTED, data.labels(), data.classes().size());
        MlpHyperparameters hyperparameters = new MlpHyperparameters(
                Activation.RELU,
                hidden,
                rows.classes(),
                rows.count(),
                batch,
                5,
                new Optimiser.Rprop(0.01f),
                Schedule.CONSTANT,
                0.01f,
                0);
        add(
                "rprop, two sizes: losses",
                "update_weights multiply_and_update",
                losses(reference, rows, hyperparameters),
                losses(candidate, rows, hyperparameters),
                AFTER_TRAINING);
    }

    private static double[] losses(Device device, FeatureMatrix rows, MlpHyperparameters hyperparameters) {
        int[] columns = IntStream.range(0, rows.width()).toArray();
        int[] all = IntStream.range(0, rows.count()).toArray();
        try (FeatureTable table = device.supply(rows)) {
            table.standardise(rows.standardiser());
            List<MlpGroup.Network> networks = Stream.of((hyperparameters.hidden() + 1) / 2, hyperparameters.hidden())
                    .map(size -> new MlpGroup.Network(
                            "d", table, columns, all, RANDOM.fork(3), RANDOM.fork(9), null, null, size))
                    .toList();
            return widen(device.train(new MlpGroup(hyperparameters, networks), epochs -> {}).stream()
                    .map(TrainedMlp::losses)
                    .toList());
        }
    }

    /** The last network reads through a projection, and has the classes in another order. */
    private static MlpGroup group(MlpHyperparameters hyperparameters, FeatureTable table, int[] rows) {
        int[] wavelets = LAYOUT.columns(FeatureSet.KIRSCH_WAVELET);
        float[] weights = new float[(wavelets.length + 1) * PROJECTED];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = RANDOM.symmetric(i, 0) / 5;
        }
        int[] targets = RANDOM.sample(hyperparameters.classes(), hyperparameters.classes());
        return new MlpGroup(
                hyperparameters,
                List.of(
                        new MlpGroup.Network(
                                "a",
                                table,
                                LAYOUT.columns(FeatureSet.MAT_GRADIENT),
                                rows,
                                RANDOM.fork(0),
                                RANDOM.fork(9)),
                        new MlpGroup.Network(
                                "b", table, LAYOUT.columns(FeatureSet.GEOMETRY), rows, RANDOM.fork(1), RANDOM.fork(9)),
                        new MlpGroup.Network(
                                "c",
                                table,
                                wavelets,
                                rows,
                                RANDOM.fork(2),
                                RANDOM.fork(10),
                                new Projection(wavelets.length, PROJECTED, weights),
                                targets,
                                null)));
    }

    private void deciding(DeviceScores left, DeviceScores right, int count) {
        GeneticAlgorithmConfig evolution = new GeneticAlgorithmConfig(11, 5, 0.1f, 6, true, 6, 3, 0.01f, 300);
        List<EvolvedGates> expected = reference.evolve(jobs(left, count), evolution);
        List<EvolvedGates> actual = candidate.evolve(jobs(right, count), evolution);
        add(
                "gate fitness",
                "first_generation gate_fitness",
                widen(expected.stream().map(EvolvedGates::fitness).toList()),
                widen(actual.stream().map(EvolvedGates::fitness).toList()),
                ROUNDING);
        add(
                "evolved gates",
                "next_generation",
                widen(expected.stream().map(each -> each.chromosome()).toList()),
                widen(actual.stream().map(each -> each.chromosome()).toList()),
                ROUNDING);
        compareDecisions("sum, confidence", left, right, new Combiner.Sum(), new Rule.Confidence(0.5f));
        compareDecisions(
                "product, margin",
                left,
                right,
                new Combiner.Product(new float[] {0.5f, 0.2f, 0.3f}),
                new Rule.TopTwo(0.1f));
        compareDecisions("and, margin", left, right, new Combiner.And(), new Rule.TopTwo(0.1f));
        compareDecisions("vote, confidence", left, right, new Combiner.Vote(), new Rule.Confidence(0.5f));
        compareDecisions("maximum, margin", left, right, new Combiner.Maximum(), new Rule.TopTwo(0.1f));
        compareDecisions("median, confidence", left, right, new Combiner.Median(), new Rule.Confidence(0.5f));
        compareDecisions(
                "fuzzy, confidence",
                left,
                right,
                FuzzyIntegral.of(new float[] {0.2f, 0.3f, 0.6f}),
                new Rule.Confidence(0.5f));
        compareDecisions("sum, unanimous", left, right, new Combiner.Sum(), new Rule.Unanimous(0.5f));
        compareDecisions("scheme I", left, right, new Combiner.Sum(), new Rule.Scheme1(2.4f, 0.7f, 1.5f));
        compareDecisions(
                "scheme II",
                left,
                right,
                new Combiner.Gates(expected.get(0).chromosome(), true),
                new Rule.Scheme2(2.0f, 0.85f, 1.5f));
        compareDecisions(
                "scheme III",
                left,
                right,
                new Combiner.Gates(expected.get(1).chromosome(), false),
                new Rule.Scheme3(0.6f, 0.65f, 0.45f, 1.5f, 0.6f));
    }

    private static List<GateJob> jobs(DeviceScores scores, int count) {
        return List.of(
                new GateJob(scores, 0, count, true, RANDOM.fork(20)),
                new GateJob(scores, count / 3, count - count / 3, false, RANDOM.fork(21)),
                new GateJob(scores, 0, count, GateJob.Kind.PRODUCT, new float[] {0.7f}, RANDOM.fork(22)));
    }

    private void compareDecisions(String name, DeviceScores left, DeviceScores right, Combiner combiner, Rule rule) {
        compareDecisions(name, "decide", left, right, combiner, rule);
    }

    void compareScores(String name, String kernels, DeviceScores left, DeviceScores right, int expert) {
        add(
                name + ": scores",
                kernels,
                widen(List.of(left.read(expert))),
                widen(List.of(right.read(expert))),
                ROUNDING);
    }

    void compareDecisions(
            String name, String kernels, DeviceScores left, DeviceScores right, Combiner combiner, Rule rule) {
        add(name, kernels, flatten(left.decide(combiner, rule)), flatten(right.decide(combiner, rule)), 10 * ROUNDING);
    }

    /** Labels, then margins as probabilities: the margins themselves magnify rounding near certainty. */
    private static double[] flatten(StagePredictions predictions) {
        int count = predictions.size();
        return IntStream.range(0, 2 * count)
                .mapToDouble(i -> i < count
                        ? predictions.labels()[i]
                        : Math.tanh(predictions.margins()[i - count] / 2))
                .toArray();
    }

    private static double[] all(DeviceScores scores) {
        return widen(List.of(scores.read(0), scores.read(1), scores.read(2)));
    }

    private static double[] widen(List<float[]> parts) {
        return parts.stream()
                .flatMapToDouble(part -> IntStream.range(0, part.length).mapToDouble(i -> part[i]))
                .toArray();
    }

    void add(String subject, String kernels, List<float[]> expected, List<float[]> actual, double tolerance) {
        add(subject, kernels, widen(expected), widen(actual), tolerance);
    }

    private void add(String subject, String kernels, double[] expected, double[] actual, double tolerance) {
        double deviation = expected.length == actual.length ? 0 : Double.POSITIVE_INFINITY;
        for (int i = 0; i < Math.min(expected.length, actual.length); i++) {
            // Math.max keeps a NaN, which then fails.
            deviation = Math.max(deviation, Math.abs(expected[i] - actual[i]) / Math.max(1, Math.abs(expected[i])));
        }
        checks.add(new Check(subject, kernels, deviation, tolerance));
    }
}
