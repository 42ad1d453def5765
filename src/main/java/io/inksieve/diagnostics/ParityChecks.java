package io.inksieve.diagnostics;

import io.inksieve.decision.Combiner;
import io.inksieve.decision.Rule;
import io.inksieve.decision.StagePredictions;
import io.inksieve.device.DeviceScores;
import io.inksieve.diagnostics.DeviceParityCheck.Check;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Collects the checks of a {@link DeviceParityCheck}: how far the candidate's numbers are from the reference's. */
final class ParityChecks {
    static final double ROUNDING = 1e-4;

    /** Ten times what TF32 may take off one input. */
    private static final double TF32_ROUNDING = 1e-2;

    private final List<Check> all = new ArrayList<>();
    private final List<Check> underTf32 = new ArrayList<>();

    List<Check> all() {
        return List.copyOf(all);
    }

    /** The outputs of networks alone, allowing for the rounding of their products. */
    List<Check> underTf32() {
        return List.copyOf(underTf32);
    }

    void add(String subject, String kernels, List<float[]> expected, List<float[]> actual, double tolerance) {
        add(subject, kernels, widen(expected), widen(actual), tolerance);
    }

    void add(String subject, String kernels, double[] expected, double[] actual, double tolerance) {
        all.add(new Check(subject, kernels, deviation(expected, actual), tolerance));
    }

    /** For the losses or scores of networks: they depend on products, and stay close when those are rounded. */
    void addOutputs(String subject, String kernels, List<float[]> expected, List<float[]> actual, double tolerance) {
        double deviation = deviation(widen(expected), widen(actual));
        all.add(new Check(subject, kernels, deviation, tolerance));
        underTf32.add(new Check(subject, kernels, deviation, TF32_ROUNDING));
    }

    void addDecisions(
            String subject, String kernels, DeviceScores left, DeviceScores right, Combiner combiner, Rule rule) {
        add(
                subject,
                kernels,
                flatten(left.decide(combiner, rule)),
                flatten(right.decide(combiner, rule)),
                10 * ROUNDING);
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

    private static double[] widen(List<float[]> parts) {
        return parts.stream()
                .flatMapToDouble(part -> IntStream.range(0, part.length).mapToDouble(i -> part[i]))
                .toArray();
    }

    private static double deviation(double[] expected, double[] actual) {
        double deviation = expected.length == actual.length ? 0 : Double.POSITIVE_INFINITY;
        for (int i = 0; i < Math.min(expected.length, actual.length); i++) {
            // Math.max keeps a NaN, which then fails.
            deviation = Math.max(deviation, Math.abs(expected[i] - actual[i]) / Math.max(1, Math.abs(expected[i])));
        }
        return deviation;
    }
}
