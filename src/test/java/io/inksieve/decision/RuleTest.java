package io.inksieve.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.cascade.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The clauses of thesis section 7.2. A vote is written as label:confidence, and a prediction of -1 is a rejection. */
class RuleTest {
    private static final int CLASSES = 10;
    private static final Rule ONE = new Rule.Scheme1(2.4f, 0.7f, 1.99f);
    private static final Rule TWO = new Rule.Scheme2(2.4f, 0.85f, 1.99f);
    private static final Rule THREE = new Rule.Scheme3(0.6f, 0.65f, 0.45f, 1.99f, 0.6f);

    private record Vote(int label, double confidence) {
        static List<Vote> parse(String votes) {
            return Stream.of(votes.split(" +", -1))
                    .map(vote -> new Vote(vote.charAt(0) - '0', Double.parseDouble(vote.substring(2))))
                    .collect(Collectors.toCollection(ArrayList::new));
        }

        /** The other classes share what is left. */
        float[] scores() {
            float[] scores = new float[CLASSES];
            Arrays.fill(scores, (float) ((1 - confidence) / (CLASSES - 1)));
            scores[label] = (float) confidence;
            return scores;
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            three with a sum over 2.4    | 1:.95  1:.95  1:.501 |  1
            three with a sum under 2.4   | 1:.95  1:.95  1:.499 | -1
            three each over 0.7          | 1:.701 1:.701 1:.701 |  1
            one of three under 0.7       | 1:.75  1:.75  1:.699 | -1
            a high sum without agreement | 1:.9   1:.9   2:.9   | -1
            two with a sum over 1.99     | 1:.996 1:.995 2:.999 |  1
            two with a sum under 1.99    | 1:.995 1:.994 2:.2   | -1
            certain but all different    | 1:.999 2:.999 3:.999 | -1
            """)
    void schemeOne(String clause, String experts, int prediction) {
        assertPrediction(clause, ONE, experts, null, prediction);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            three with a sum over 2.4     | 1:.95  1:.95  1:.501 | 2:.5   |  1
            three with a sum under 2.4    | 1:.95  1:.95  1:.499 | 1:.5   | -1
            three over 0.7 are not enough | 1:.75  1:.75  1:.75  | 1:.5   | -1
            a high sum without agreement  | 1:.9   1:.9   2:.9   | 1:.5   | -1
            the gate over 0.85            | 1:.5   2:.5   3:.5   | 4:.851 |  4
            the gate under 0.85           | 1:.5   2:.5   3:.5   | 4:.849 | -1
            two over 1.99 with the gate   | 1:.996 1:.995 2:.9   | 1:.3   |  1
            two under 1.99 with the gate  | 1:.995 1:.994 2:.9   | 1:.3   | -1
            two over 1.99 against it      | 1:.996 1:.995 2:.9   | 2:.3   | -1
            """)
    void schemeTwo(String clause, String experts, String gate, int prediction) {
        assertPrediction(clause, TWO, experts, gate, prediction);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            all six, each over 0.6        | 1:.601 1:.601 1:.601 | 1:.2   1:.2   1:.2   |  1
            all six, one under 0.6        | 1:.9   1:.9   1:.599 | 1:.2   1:.2   1:.2   | -1
            one gate dissents             | 1:.9   1:.9   1:.9   | 1:.9   1:.9   2:.9   | -1
            one expert dissents           | 1:.9   1:.9   2:.9   | 1:.2   1:.2   1:.2   | -1
            gates against experts         | 1:.9   1:.9   1:.9   | 2:.2   2:.2   2:.2   | -1
            gates over 0.65 and 0.45      | 1:.5   2:.5   3:.5   | 4:.651 4:.651 4:.451 |  4
            a second gate under 0.65      | 1:.5   2:.5   3:.5   | 4:.99  4:.649 4:.6   | -1
            the third gate under 0.45     | 1:.5   2:.5   3:.5   | 4:.99  4:.99  4:.449 | -1
            two over 1.99, one under 0.6  | 1:.996 1:.995 2:.599 | 1:.2   1:.2   2:.9   |  1
            two over 1.99, one over 0.6   | 1:.996 1:.995 2:.601 | 1:.2   1:.2   2:.9   | -1
            two under 1.99, one under 0.6 | 1:.995 1:.994 2:.2   | 1:.2   1:.2   2:.9   | -1
            two over 1.99, one with them  | 1:.996 1:.995 1:.5   | 1:.2   1:.2   1:.2   |  1
            stronger clause gives label   | 1:.996 1:.995 2:.599 | 4:.9   4:.9   4:.9   |  4
            """)
    void schemeThree(String clause, String experts, String gates, int prediction) {
        assertPrediction(clause, THREE, experts, gates, prediction);
    }

    @Test
    void theMarginIsTheLogOfTheOddsOverTheThresholdsOdds() {
        List<Vote> vote = Vote.parse("3:.82");
        assertThat(evaluator(new Combiner.Sum(), new Rule.Confidence(0.9f), vote)
                        .decide())
                .isCloseTo((float) Math.log(0.82 / 0.18 / 9), within(1e-5f));
        // The runner-up has 0.02, so the lead is 0.8: odds of 4.
        assertThat(evaluator(new Combiner.Sum(), new Rule.TopTwo(0.5f), vote).decide())
                .isCloseTo((float) Math.log(4), within(1e-5f));
    }

    @Test
    void certaintyHasAFiniteMargin() {
        assertThat(evaluator(new Combiner.Sum(), new Rule.Confidence(0), Vote.parse("3:1"))
                        .decide())
                .isFinite()
                .isPositive();
    }

    @Test
    void whereNoClauseAppliesTheCombinerGuessesAndNoThresholdAccepts() {
        RuleEvaluator evaluator = evaluator(new Combiner.Sum(), ONE, Vote.parse("1:.5 2:.9 3:.6"));
        assertThat(evaluator.decide()).isEqualTo(RuleEvaluator.NEVER).isLessThan(Stage.OPEN);
        assertThat(evaluator.label()).isEqualTo(2);
    }

    /** In all six orders of the experts. */
    private static void assertPrediction(String clause, Rule rule, String experts, String gates, int prediction) {
        List<Vote> votes = Vote.parse(experts);
        List<Vote> gateVotes = gates == null ? new ArrayList<>() : Vote.parse(gates);
        for (int order = 0; order < 6; order++) {
            RuleEvaluator evaluator =
                    evaluator(gates == null ? new Combiner.Sum() : gatesThatVote(gateVotes, votes), rule, votes);
            assertThat(evaluator.decide() >= 0 ? evaluator.label() : -1)
                    .as("%s: %s", clause, votes)
                    .isEqualTo(prediction);
            Collections.swap(votes, order % 2, order % 2 + 1);
            if (gateVotes.size() == 3) {
                Collections.swap(gateVotes, order % 2, order % 2 + 1);
            }
        }
    }

    /** Solves g = e^(w c) / (e^(w c) + 9) for each gate's one weight. */
    private static Combiner gatesThatVote(List<Vote> gates, List<Vote> experts) {
        float[] weights = new float[3 * CLASSES];
        for (int g = 0; g < gates.size(); g++) {
            Vote gate = gates.get(g);
            double exponent = Math.log((CLASSES - 1) * gate.confidence() / (1 - gate.confidence()));
            weights[g * CLASSES + gate.label()] =
                    (float) (exponent / experts.get(g).scores()[gate.label()]);
        }
        return new Combiner.Gates(weights, gates.size() == 1);
    }

    private static RuleEvaluator evaluator(Combiner combiner, Rule rule, List<Vote> votes) {
        RuleEvaluator evaluator = new RuleEvaluator(combiner, rule, votes.size(), CLASSES);
        for (int e = 0; e < votes.size(); e++) {
            evaluator.setScores(e, votes.get(e).scores(), 0);
        }
        return evaluator;
    }
}
