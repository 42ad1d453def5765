package io.inksieve.cascade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.decision.Combiner;
import io.inksieve.decision.Rule;
import io.inksieve.decision.RuleEvaluator;
import io.inksieve.expert.mlp.Activation;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.expert.mlp.Verifier;
import io.inksieve.expert.mlp.Verifiers;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The logical "and", majority voting, unanimity, and verifiers. */
class PoolingTest {
    private static RuleEvaluator evaluator(Combiner combiner, Rule rule, float[]... experts) {
        RuleEvaluator evaluator = new RuleEvaluator(combiner, rule, experts.length, experts[0].length);
        for (int e = 0; e < experts.length; e++) {
            evaluator.setScores(e, experts[e], 0);
        }
        return evaluator;
    }

    private static float[] row(float... values) {
        return values;
    }

    /** A softmax network that answers the same to every input. */
    private static Mlp constant(float... confidences) {
        float[] weights = new float[2 + 2 * confidences.length];
        for (int c = 0; c < confidences.length; c++) {
            weights[2 + confidences.length + c] = (float) Math.log(confidences[c]);
        }
        return new Mlp(Activation.RELU, 1, 1, confidences.length, weights);
    }

    @Test
    void andAcceptsOnlyIfEveryExpertClearsTheThreshold() {
        Rule rule = new Rule.Confidence(0.8f);
        assertThat(evaluator(new Combiner.And(), rule, row(0.99f, 0), row(0.81f, 0.1f))
                        .decide())
                .isPositive();
        assertThat(evaluator(new Combiner.And(), rule, row(0.99f, 0), row(0.79f, 0.1f))
                        .decide())
                .isNegative();
    }

    @Test
    void twoWeakVotesBeatOneConfidentVote() {
        RuleEvaluator evaluator = evaluator(
                new Combiner.Vote(),
                new Rule.Confidence(0.5f),
                row(0, 0, 1),
                row(0.4f, 0.3f, 0.3f),
                row(0.35f, 0.3f, 0.3f));
        // (2 + 0.4 / 2) / 3.5 is 0.6286, whose log odds are 0.526.
        assertThat(evaluator.decide()).isCloseTo(0.526f, within(1e-3f));
        assertThat(evaluator.label()).isZero();
    }

    @Test
    void theMostConfidentVoterBreaksATie() {
        RuleEvaluator evaluator = evaluator(
                new Combiner.Vote(),
                new Rule.Confidence(0.5f),
                row(0.6f, 0.4f, 0),
                row(0, 0.55f, 0.45f),
                row(0, 0.3f, 0.7f));
        assertThat(evaluator.decide()).isNegative();
        assertThat(evaluator.label()).isEqualTo(2);
    }

    @Test
    void unanimityNeedsAgreementAndAHighMean() {
        Rule rule = new Rule.Unanimous(0.9995f);
        assertThat(evaluator(new Combiner.Sum(), rule, row(1, 0), row(0.9991f, 0))
                        .decide())
                .isPositive();
        assertThat(evaluator(new Combiner.Sum(), rule, row(1, 0), row(0.9989f, 0))
                        .decide())
                .isBetween(-1f, 0f);
        assertThat(evaluator(new Combiner.Sum(), rule, row(1, 0), row(0.9999f, 1))
                        .decide())
                .isEqualTo(RuleEvaluator.NEVER);
    }

    @Test
    void aloneVerifiersGiveEachClassItsWorstResult() {
        Verifiers pairs = new Verifiers(
                4,
                List.of(
                        new Verifier(List.of(0, 1), constant(0.9f, 0.1f)),
                        new Verifier(List.of(2, 0), constant(0.3f, 0.7f))),
                null);
        assertThat(pairs.score(new float[1], 1)).containsExactly(row(0.7f, 0.1f, 0.3f, 0), within(1e-5f));
    }

    @Test
    void aPairVerifierSharesOutTheRecognisersTopTwo() {
        List<Verifier> pairs = List.of(
                new Verifier(List.of(0, 1), constant(0.5f, 0.5f)), new Verifier(List.of(0, 2), constant(0.75f, 0.25f)));
        assertThat(new Verifiers(3, pairs, constant(0.3f, 0.2f, 0.5f)).score(new float[2], 1))
                .containsExactly(row(0.6f, 0.2f, 0.2f), within(1e-5f));
        // No verifier knows 1 and 2, so the recogniser stands.
        assertThat(new Verifiers(3, pairs, constant(0.2f, 0.3f, 0.5f)).score(new float[2], 1))
                .containsExactly(row(0.2f, 0.3f, 0.5f), within(1e-5f));
    }

    @Test
    void classSpecificVerifiersEachSpeakForTheirOwnCandidate() {
        List<Verifier> singles =
                List.of(new Verifier(List.of(0), constant(0.1f, 0.9f)), new Verifier(List.of(1), constant(0.3f, 0.7f)));
        assertThat(new Verifiers(3, singles, constant(0.5f, 0.3f, 0.2f)).score(new float[2], 1))
                .containsExactly(row(0.2f, 0.6f, 0.2f), within(1e-5f));
    }
}
