package io.inksieve.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.math.Exp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BeamSearchTest {
    private static final List<String> SYMBOLS = List.of("1", "2", ".", Symbols.CROSSED);
    private static final int CLASSES = SYMBOLS.size() + 1;

    @Test
    void aWideBeamSumsEveryAlignmentAndANarrowOneNeverOverstates() {
        for (int seed = 0; seed < 20; seed++) {
            Frames frames = random(seed, 1 + seed % 6);
            Map<List<Integer>, Double> exact = overAllPaths(frames, Double::sum);
            List<BeamSearch.Transcript> wide = BeamSearch.of(frames, 10_000);
            assertThat(wide.stream()
                            .mapToDouble(BeamSearch.Transcript::probability)
                            .sum())
                    .isCloseTo(1, within(1e-4));
            wide.forEach(
                    each -> assertThat(each.probability()).isCloseTo(exact.get(boxed(each.symbols())), within(1e-6)));
            assertThat(BeamSearch.of(frames, 3))
                    .hasSize(3)
                    .allSatisfy(each -> assertThat(each.probability())
                            .isLessThanOrEqualTo(exact.get(boxed(each.symbols())) + 1e-12));
        }
    }

    @Test
    void aLongStripOfNoiseStillHasAnAnswer() {
        Posterior posterior = new Posterior(List.of(Hypothesis.all(SYMBOLS, random(1, 1500), Constraints.NONE)));
        assertThat(posterior.best().broken()).isEqualTo(NumberAnswer.Rejection.TOO_LONG);
        assertThat(posterior.margin()).isFinite().isLessThan(-10);
    }

    @Test
    void forcedAlignmentFindsTheBestPathThatGivesTheLabel() {
        for (int seed = 0; seed < 20; seed++) {
            Frames frames = random(seed, 6);
            Map<List<Integer>, Double> bestPaths = overAllPaths(frames, Math::max);
            for (String text : List.of("", "1", "11", "121", "1.2", ".1")) {
                List<Integer> expected = bestPaths.entrySet().stream()
                        .filter(path -> gives(path.getKey(), text))
                        .max(Map.Entry.comparingByValue())
                        .orElseThrow()
                        .getKey();
                assertThat(boxed(ForcedAlignment.transcript(SYMBOLS, frames, text)))
                        .as(text)
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void aStripTooNarrowForItsLabelKeepsTheLabel() {
        assertThat(ForcedAlignment.transcript(SYMBOLS, random(0, 2), "112")).containsExactly(0, 0, 1);
    }

    private static boolean gives(List<Integer> transcript, String text) {
        String label = Symbols.withoutClosing(transcript.stream()
                .map(SYMBOLS::get)
                .collect(Collectors.joining())
                .replace(Symbols.CROSSED, ""));
        return text.equals(text.contains(".") ? label : label.replace(".", ""));
    }

    private static Map<List<Integer>, Double> overAllPaths(Frames frames, BinaryOperator<Double> join) {
        Map<List<Integer>, Double> transcripts = new HashMap<>();
        for (int path = 0; path < Math.pow(CLASSES, frames.count()); path++) {
            List<Integer> transcript = new ArrayList<>();
            double logProbability = 0;
            for (int frame = 0, rest = path, last = -1;
                    frame < frames.count();
                    frame++, last = rest % CLASSES, rest /= CLASSES) {
                logProbability += frames.at(frame, rest % CLASSES);
                if (rest % CLASSES != last && rest % CLASSES != frames.blank()) {
                    transcript.add(rest % CLASSES);
                }
            }
            transcripts.merge(transcript, Math.exp(logProbability), join);
        }
        return transcripts;
    }

    private static Frames random(int seed, int count) {
        Random random = new Random(seed);
        float[] scores = new float[count * CLASSES];
        for (int i = 0; i < scores.length; i++) {
            scores[i] = (float) random.nextGaussian();
        }
        for (int frame = 0; frame < count; frame++) {
            Exp.logSoftmax(scores, frame * CLASSES, CLASSES);
        }
        return new Frames(scores, CLASSES, 1.0 / count);
    }

    private static List<Integer> boxed(int[] values) {
        return IntStream.of(values).boxed().toList();
    }
}
