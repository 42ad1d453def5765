package io.inksieve.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.expert.Calibration;
import io.inksieve.image.scan.Strip;
import io.inksieve.number.NumberAnswer.Rejection;
import io.inksieve.testing.DotCodes;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A field is typed as its slots, such as {@code 1 7:0.6|1:0.4}. {@code _} is no symbol. */
class NumberDecisionTest {
    private static final float THRESHOLD = Posterior.logOdds(0.95);
    private static final Constraints LUHN = new Constraints(null, CheckDigit.LUHN, 0);

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"0 0 7;007", "3 5 0 . -;350", "X X 5;5", "- 7;-7", ". 7;.7", "1 / 2 /;1/2", "1 2 , 5 0;12,50"})
    void aLabelIsWhatIsWrittenUpToItsLastDigit(String slots, String label) {
        NumberAnswer answer = read(Constraints.NONE, slots);
        assertThat(answer.label()).isEqualTo(label);
        assertThat(answer.accepted()).isTrue();
        assertThat(answer.characters().stream().map(NumberAnswer.Mark::text).collect(Collectors.joining()))
                .isEqualTo(label);
    }

    @Test
    void transcriptsOfOneLabelAddUp() {
        assertThat(read(Constraints.NONE, "X:0.5|_:0.5 3 5 .:0.5|_:0.5 -:0.5|_:0.5")
                        .confidence())
                .isCloseTo(1, within(1e-5));
    }

    @Test
    void charactersHaveTheirOwnPlaceAndConfidence() {
        NumberAnswer answer = read(Constraints.NONE, "1 _ 7:0.7|1:0.2|_:0.1 3");
        assertThat(answer.rejection()).isEqualTo(Rejection.UNSURE);
        assertThat(answer.characters())
                .extracting(mark -> Math.round(100 * mark.confidence()))
                .containsExactly(100L, 70L, 100L);
        assertThat(answer.characters())
                .extracting(mark -> (mark.x() + mark.width() / 2 - 100) / 30)
                .containsExactly(0, 2, 3);
        assertThat(answer.runnersUp())
                .extracting(rival -> rival.label() + " " + Math.round(100 * rival.confidence()))
                .containsExactly("113 20", "13 10");
    }

    @Test
    void viewsThatDisagreeAreUnsureHoweverSureEachIs() {
        assertThat(read(Constraints.NONE, "1 7", "1 7", "1 1").confidence()).isCloseTo(2.0 / 3, within(1e-4));
    }

    @Test
    void fortyCharactersAreTheMost() {
        assertThat(read(Constraints.NONE, "1 ".repeat(40)).accepted()).isTrue();
        assertThat(read(Constraints.NONE, "1 ".repeat(41)).rejection()).isEqualTo(Rejection.TOO_LONG);
    }

    @Test
    void anOutlierRejectsTheFieldWhateverFits() {
        assertThat(read(pattern("\\d+"), "1 ?:0.6|2:0.4").rejection()).isEqualTo(Rejection.NOT_A_NUMBER);
        assertThat(read(Constraints.NONE, "1 ?:0.3|_:0.7").confidence()).isCloseTo(0.7, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "_ _ _,false,true",
        "X X X,true,true",
        "_ - _,true,true",
        "X _ _,true,false",
        "_ 1:0.3|_:0.7 _,false,false"
    })
    void aBlankKnowsWhetherItIsSurelyEmptyOrCrossedThrough(String slots, boolean crossedOut, boolean sure) {
        NumberAnswer answer = read(new Constraints(new LabelPattern("\\d+"), null, 3), slots);
        assertThat(answer.label()).isNull();
        assertThat(answer.rejection()).isEqualTo(Rejection.BLANK);
        assertThat(answer.blank())
                .extracting(NumberAnswer.Blank::crossedOut, NumberAnswer.Blank::sure)
                .containsExactly(crossedOut, sure);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1 2 .:0.8|_:0.2 5 0;false",
                "1 2 .:0.2|_:0.8 5 0;false",
                "-:0.7|_:0.3 7;false",
                ".:0.1|_:0.9 7;false",
                "0 .:0.8|_:0.2 1 2 5;false",
                "1 2 .:0.5|,:0.5 5 0;true",
                "1 4 .:0.5|,:0.5 2 0 0;true",
                "1 4 .:0.6|_:0.4 2 0 0;true",
                "3 .:0.6|_:0.4 9 7 5 , 0 0;true",
                "3 . 9 7 5 ,:0.6|_:0.4 0 0;false",
                "1 .:0.6|_:0.4 2 5 0 .:0.9|_:0.1 0 0 0;true",
                "1 2 5 0 .:0.4|_:0.6 0 0 0;true"
            })
    void doubtOfASeparatorRejectsIfItChangesTheValue(String slots, boolean accepted) {
        assertThat(read(Constraints.NONE, slots).rejection())
                .isEqualTo(accepted ? null : Rejection.UNSURE_OF_SEPARATOR);
    }

    @Test
    void noThresholdAcceptsADoubtfulDecimalPoint() {
        assertThat(read(Constraints.NONE, "1 .:0.8|_:0.2 5").acceptedUpTo()).isEqualTo(Float.NEGATIVE_INFINITY);
    }

    @Test
    void aConstraintDecidesBetweenCloseReadings() {
        NumberAnswer answer = read(LUHN, "1 3:0.6|8:0.4");
        assertThat(answer.label()).isEqualTo("18");
        assertThat(answer.accepted()).isTrue();
        assertThat(answer.confidence()).isCloseTo(0.4 / 0.406, within(1e-4));
        assertThat(read(pattern("\\d+\\.\\d\\d"), "1 .:0.4|_:0.6 5 0"))
                .extracting(NumberAnswer::label, NumberAnswer::accepted)
                .containsExactly("1.50", true);
    }

    @Test
    void aConstraintIsNoHelpBetweenReadingsThatBothKeepIt() {
        assertThat(read(pattern("\\d\\d"), "1 3:0.6|8:0.4").confidence()).isCloseTo(0.6, within(1e-4));
    }

    @Test
    void whatIsClearlyWrittenIsRejectedAsWritten() {
        assertThat(read(LUHN, "1 3:0.95|8:0.05"))
                .extracting(NumberAnswer::label, NumberAnswer::rejection)
                .containsExactly("13", Rejection.CHECK_FAILED);
        assertThat(read(pattern("\\d{2}"), "1 2 3:0.95|_:0.05"))
                .extracting(NumberAnswer::label, NumberAnswer::rejection)
                .containsExactly("123", Rejection.PATTERN_MISMATCH);
        assertThat(read(pattern("\\d+"), "1 .:0.6|_:0.4 5 0"))
                .extracting(NumberAnswer::label, NumberAnswer::rejection)
                .containsExactly("1.50", Rejection.PATTERN_MISMATCH);
    }

    @Test
    void aCombHasOneDigitACell() {
        Constraints two = new Constraints(null, null, 2);
        assertThat(read(two, "_ 1 _ . _ 2 _").accepted()).isTrue();
        assertThat(read(two, "1 2 3").rejection()).isEqualTo(Rejection.CELLS_MISMATCH);
        assertThat(read(two, "1 2 _ _ _ _ _ _").rejection()).isEqualTo(Rejection.CELLS_MISMATCH);
        assertThat(read(two, "1:0.6|_:0.4 2 _ _ _ _ 3 _").label()).isEqualTo("23");
    }

    @Test
    void aPatternThatBacktracksWithoutEndMatchesNothing() {
        assertThat(read(pattern("((\\d+)+)+\\2{9}x"), "1 ".repeat(40)).rejection())
                .isEqualTo(Rejection.PATTERN_MISMATCH);
    }

    private static Constraints pattern(String regex) {
        return new Constraints(new LabelPattern(regex), null, 0);
    }

    private static NumberAnswer read(Constraints constraints, String... views) {
        Posterior posterior = new Posterior(Stream.of(views)
                .map(view -> Hypothesis.all(DotCodes.SYMBOLS, frames(view), constraints))
                .toList());
        return new NumberDecision(DotCodes.SYMBOLS, new Calibration(1, 0), THRESHOLD)
                .answer(posterior, new Strip.Region(100, 10, 120, 30), constraints.cells(), "any");
    }

    /** Each slot is a frame between two blank ones. */
    private static Frames frames(String typed) {
        String[] slots = typed.strip().split(" ", -1);
        String names = DotCodes.TYPED + "_";
        int classes = names.length();
        float[] values = new float[3 * slots.length * classes];
        Arrays.fill(values, -40);
        for (int frame = 0; frame < 3 * slots.length; frame++) {
            for (String choice : (frame % 3 == 1 ? slots[frame / 3] : "_").split("\\|", -1)) {
                values[frame * classes + names.indexOf(choice.charAt(0))] =
                        choice.length() == 1 ? 0 : (float) Math.log(Double.parseDouble(choice.substring(2)));
            }
        }
        return new Frames(values, classes, 1.0 / (3 * slots.length));
    }
}
