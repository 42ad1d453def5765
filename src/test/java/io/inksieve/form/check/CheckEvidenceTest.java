package io.inksieve.form.check;

import org.junit.jupiter.api.Test;
import java.util.List;
import java.util.stream.IntStream;
import java.util.Map;
import java.util.stream.Stream;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.assertThat;
class CheckEvidenceTest {
    private static final Candidates TWELVE = field("12", 0.999);

    @Test
    void aSumThatHoldsRaisesConfidence() {
        // The rival's odds of 3/7 shrink to 0.01, plus 0.05 times the others' 0.002 of unlisted readings.
        assertThat(weigh("c = a + b", field("7", 0.7, "1", 0.3), TWELVE, field("19", 0.999)).get("a").confidence()).isCloseTo(1 / (1 + 3 / 7.0 * 0.0101), within(1e-5));
    }

    @Test
    void misreadingsThatMakeUpForEachOtherLeaveTheDoubt() {
        assertThat(weigh("c = a + b", field("7", 0.6, "1", 0.4), field("", 1.0), field("7", 0.6, "1", 0.4)).get("a").confidence()).isCloseTo(0.36 / (0.36 + 0.16), within(0.01));
    }

    @Test
    void aCheckThatEitherReadingPassesSaysNothing() {
        Candidates doubtful = field("7", 0.6, "1", 0.2);
        assertThat(weigh("a < b + c", doubtful, TWELVE, TWELVE).get("a").confidence()).isCloseTo(0.6, within(1e-9));
        assertThat(weigh("c = a * b", doubtful, field("0", 1.0), field("", 1.0)).get("a").confidence()).isCloseTo(0.6, within(1e-9));
        assertThat(weigh("c = a + b", field("7", 0.6, "07", 0.4), TWELVE, field("19", 1.0)).get("a").confidence()).isCloseTo(0.6, within(1e-9));
    }

    @Test
    void aSumDecidesBetweenCloseReadings() {
        Map<String, CheckEvidence.Verdict> verdicts = weigh("c = a + b", field("1", 0.6, "7", 0.4), TWELVE, field("19", 0.999));
        assertThat(verdicts.get("a").label()).isEqualTo("7");
        assertThat(verdicts.get("a").confidence()).isBetween(0.98, 0.99);
        assertThat(verdicts.values()).allMatch(verdict -> verdict.failed().isEmpty());
    }

    @Test
    void twoWaysToMendASumLeaveBothInDoubt() {
        Map<String, CheckEvidence.Verdict> verdicts = weigh("c = a + b", field("1", 0.6, "7", 0.4), TWELVE, field("19", 0.65, "13", 0.35));
        assertThat(verdicts.get("a").confidence()).isLessThan(0.6);
        assertThat(verdicts.get("c").confidence()).isLessThan(0.7);
    }

    @Test
    void aClearWrongSumStaysAsWritten() {
        Map<String, CheckEvidence.Verdict> verdicts = weigh("c = a + b", field("1", 0.95, "7", 0.05), TWELVE, field("19", 0.999));
        assertThat(verdicts.get("a").label()).isEqualTo("1");
        assertThat(verdicts.values()).hasSize(3).allMatch(verdict -> verdict.failed().size() == 1);
    }

    @Test
    void noCheckIsMendedByBreakingAnother() {
        Map<String, CheckEvidence.Verdict> verdicts = weigh("a < 5; c = a + b", field("1", 0.6, "7", 0.4), TWELVE, field("19", 0.999));
        assertThat(verdicts.get("a").label()).isEqualTo("1");
        assertThat(verdicts.get("a").failed()).extracting(Check::text).containsExactly("c = a + b");
    }

    @Test
    void aCheckWrittenTwiceCountsOnce() {
        Candidates[] fields = {field("7", 0.5, "1", 0.3), TWELVE, field("19", 0.9)};
        assertThat(weigh("c = a + b; a = c - b", fields).get("a").confidence()).isEqualTo(weigh("c = a + b", fields).get("a").confidence());
    }

    private static Map<String, CheckEvidence.Verdict> weigh(String checks, Candidates... fields) {
        return CheckEvidence.weigh(
                Stream.of(checks.split(";", -1)).map(text -> Check.parse(text, List.of("a", "b", "c"), DecimalMark.AUTO)).toList(),
                Map.of("a", fields[0], "b", fields[1], "c", fields[2]));
    }

    private static Candidates field(Object... labelsAndProbabilities) {
        return new Candidates(IntStream.range(0, labelsAndProbabilities.length / 2)
                .mapToObj(i -> new Candidates.Candidate((String) labelsAndProbabilities[2 * i], (Double) labelsAndProbabilities[2 * i + 1])).toList());
    }
}
