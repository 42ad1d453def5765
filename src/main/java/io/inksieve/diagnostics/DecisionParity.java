package io.inksieve.diagnostics;

import static io.inksieve.diagnostics.ParityChecks.ROUNDING;

import io.inksieve.decision.Combiner;
import io.inksieve.decision.FuzzyIntegral;
import io.inksieve.decision.Rule;
import io.inksieve.device.Device;
import io.inksieve.device.DeviceScores;
import io.inksieve.device.EvolvedGates;
import io.inksieve.device.GateJob;
import io.inksieve.hyperparameter.GeneticAlgorithmConfig;
import io.inksieve.math.RandomStream;
import java.util.List;

/** The part of {@link DeviceParityCheck} for gates, combiners and rules, on each device's scores of three experts. */
final class DecisionParity {
    private static final RandomStream RANDOM = RandomStream.of(1, "twins");

    private final ParityChecks checks;
    private final DeviceScores left;
    private final DeviceScores right;

    DecisionParity(ParityChecks checks, DeviceScores left, DeviceScores right) {
        this.checks = checks;
        this.left = left;
        this.right = right;
    }

    void compare(Device reference, Device candidate, int count) {
        GeneticAlgorithmConfig evolution = new GeneticAlgorithmConfig(11, 5, 0.1f, 6, true, 6, 3, 0.01f, 300);
        List<EvolvedGates> expected = reference.evolve(jobs(left, count), evolution);
        List<EvolvedGates> actual = candidate.evolve(jobs(right, count), evolution);
        checks.add(
                "gate fitness",
                "first_generation gate_fitness",
                expected.stream().map(EvolvedGates::fitness).toList(),
                actual.stream().map(EvolvedGates::fitness).toList(),
                ROUNDING);
        checks.add(
                "evolved gates",
                "next_generation",
                expected.stream().map(each -> each.chromosome()).toList(),
                actual.stream().map(each -> each.chromosome()).toList(),
                ROUNDING);
        decide("sum, confidence", new Combiner.Sum(), new Rule.Confidence(0.5f));
        decide("product, margin", new Combiner.Product(new float[] {0.5f, 0.2f, 0.3f}), new Rule.TopTwo(0.1f));
        decide("and, margin", new Combiner.And(), new Rule.TopTwo(0.1f));
        decide("vote, confidence", new Combiner.Vote(), new Rule.Confidence(0.5f));
        decide("maximum, margin", new Combiner.Maximum(), new Rule.TopTwo(0.1f));
        decide("median, confidence", new Combiner.Median(), new Rule.Confidence(0.5f));
        decide("fuzzy, confidence", FuzzyIntegral.of(new float[] {0.2f, 0.3f, 0.6f}), new Rule.Confidence(0.5f));
        decide("sum, unanimous", new Combiner.Sum(), new Rule.Unanimous(0.5f));
        decide("scheme I", new Combiner.Sum(), new Rule.Scheme1(2.4f, 0.7f, 1.5f));
        decide(
                "scheme II",
                new Combiner.Gates(expected.get(0).chromosome(), true),
                new Rule.Scheme2(2.0f, 0.85f, 1.5f));
        decide(
                "scheme III",
                new Combiner.Gates(expected.get(1).chromosome(), false),
                new Rule.Scheme3(0.6f, 0.65f, 0.45f, 1.5f, 0.6f));
    }

    private static List<GateJob> jobs(DeviceScores scores, int count) {
        return List.of(
                new GateJob(scores, 0, count, true, RANDOM.fork(20)),
                new GateJob(scores, count / 3, count - count / 3, false, RANDOM.fork(21)),
                new GateJob(scores, 0, count, GateJob.Kind.PRODUCT, new float[] {0.7f}, RANDOM.fork(22)));
    }

    private void decide(String name, Combiner combiner, Rule rule) {
        checks.addDecisions(name, "decide", left, right, combiner, rule);
    }
}
