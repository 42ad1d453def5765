package io.inksieve.diagnostics;

import static io.inksieve.diagnostics.ParityChecks.ROUNDING;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.decision.MlpCombiner;
import io.inksieve.decision.Rule;
import io.inksieve.decision.ScoreMatrix;
import io.inksieve.device.Device;
import io.inksieve.device.DeviceScores;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.device.FeatureTable;
import io.inksieve.expert.mlp.Activation;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.expert.mlp.Verifier;
import io.inksieve.expert.mlp.Verifiers;
import io.inksieve.feature.Standardiser;
import io.inksieve.math.RandomStream;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The part of {@link DeviceParityCheck} for verifiers, MLPs on inner views and MLP combiners. The networks' weights are
 * eighths, so their products are exact, even in TF32, and both devices see the same top two classes.
 */
final class ScoringParity {
    private static final RandomStream RANDOM = RandomStream.of(1, "scoring");

    /** More than a GPU scores at once. */
    private static final int ROWS = 301;

    private static final int WIDTH = 37;
    private static final int VERIFIER_INPUTS = 21;

    /** Hidden units enough for a GPU's large tiles. */
    private static final int WIDE = 2047;

    /** The third expert's scores are set in two parts, of which this is where the second starts. */
    private static final int SECOND_PART = 30;

    private final ParityChecks checks;
    private final int classes;
    private final int hidden;
    private final FeatureMatrix rows;
    private final Standardiser standardiser;

    ScoringParity(ParityChecks checks, int classes, int hidden) {
        this.checks = checks;
        this.classes = classes;
        this.hidden = hidden;
        float[] values = new float[ROWS * WIDTH];
        for (int i = 0; i < values.length; i++) {
            values[i] = RANDOM.symmetric(i, 0);
        }
        rows = new FeatureMatrix(
                values,
                WIDTH,
                IntStream.range(0, ROWS).map(row -> row % classes).toArray(),
                classes);
        standardiser = rows.standardiser();
    }

    void compare(Device reference, Device candidate) {
        try (FeatureTable leftTable = reference.supply(rows);
                FeatureTable rightTable = candidate.supply(rows);
                DeviceScores left = score(leftTable);
                DeviceScores right = score(rightTable)) {
            compareScores("verifiers", "least_confidences", left, right, 0);
            compareScores("verified recogniser", "verify_top_two", left, right, 1);
            compareScores("mlp on an inner view", "product_large product_small", left, right, 2);
            combining(left, right);
        }
    }

    private void compareScores(String name, String kernels, DeviceScores left, DeviceScores right, int expert) {
        checks.addOutputs(
                name + ": scores", kernels, List.of(left.read(expert)), List.of(right.read(expert)), ROUNDING);
    }

    private DeviceScores score(FeatureTable table) {
        table.standardise(standardiser);
        int[] columns = RANDOM.sample(WIDTH, WIDTH);
        // Classes 0 and 1 have two verifiers or more, and from the fourth on there are none but the last.
        List<Verifier> verifiers = List.of(
                verifier(List.of(1, 0), 1),
                verifier(List.of(0), 2),
                verifier(IntStream.range(0, Math.min(3, classes)).boxed().toList(), 3),
                verifier(List.of(classes - 1), 4));
        Mlp recogniser = network(WIDTH - VERIFIER_INPUTS, hidden, classes, 5);
        List<EnsembleMember> members = List.of(
                new EnsembleMember(
                        "",
                        IntStream.of(columns).limit(VERIFIER_INPUTS).toArray(),
                        new Verifiers(classes, verifiers, null)),
                new EnsembleMember("", columns, new Verifiers(classes, verifiers, recogniser)),
                new EnsembleMember("", columns, network(WIDTH, 1, classes, 6)));
        DeviceScores scores = table.score(members, RANDOM.sample(ROWS, ROWS));
        Mlp wide = network(WIDTH, WIDE, classes, 7);
        scores.score(2, 0, rows.select(IntStream.range(0, SECOND_PART).toArray()), standardiser, wide);
        scores.score(
                2, SECOND_PART, rows.select(IntStream.range(SECOND_PART, ROWS).toArray()), standardiser, wide);
        return scores;
    }

    private void combining(DeviceScores left, DeviceScores right) {
        List<float[]> experts = IntStream.range(0, 3).mapToObj(left::read).toList();
        // A last bit of a score can change its standardised level, so both start from the same ones.
        for (int e = 0; e < experts.size(); e++) {
            right.write(e, experts.get(e));
        }
        FeatureMatrix inputs =
                new FeatureMatrix(new ScoreMatrix(experts, classes).sideBySide(), 3 * classes, rows.labels(), classes);
        MlpCombiner combiner = new MlpCombiner(inputs.standardiser(), network(3 * classes, hidden, classes, 8));
        String kernels = "gather_scores decide";
        checks.addDecisions("mlp, confidence", kernels, left, right, combiner, new Rule.Confidence(0.5f));
        checks.addDecisions("mlp, margin", kernels, left, right, combiner, new Rule.TopTwo(0.1f));
        checks.addDecisions("mlp, scheme II", kernels, left, right, combiner, new Rule.Scheme2(2, 0.85f, 1.5f));
    }

    private Verifier verifier(List<Integer> known, int number) {
        return new Verifier(known, network(VERIFIER_INPUTS, hidden + number, Verifier.outputs(known), number));
    }

    private static Mlp network(int inputs, int units, int outputs, int number) {
        float[] weights = new float[(inputs + 1) * units + (units + 1) * outputs];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = Math.round(2 * RANDOM.symmetric(i, number)) / 8f;
        }
        return new Mlp(Activation.RELU, inputs, units, outputs, weights);
    }
}
