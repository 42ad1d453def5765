package io.inksieve.number;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was made of one field.
 *
 * @param label the best guess, or null if there is no digit in it
 * @param confidence the calibrated probability that the label is right or, without a label, that there is no number
 * @param margin the networks' own log odds that the label's digits are right, which the model's calibration takes
 * @param acceptedUpTo the strictest threshold, in log odds, that accepts the field; minus infinity if none does
 * @param stage the one of {@link NumberReader#STAGES} that decided
 * @param rejection null if the field is accepted
 * @param blank null unless the rejection is {@link Rejection#BLANK}
 * @param characters those of the label
 * @param runnersUp other labels, the likeliest first
 */
public record NumberAnswer(
        @Nullable String label,
        double confidence,
        float margin,
        float acceptedUpTo,
        String stage,
        @Nullable Rejection rejection,
        @Nullable Blank blank,
        List<Mark> characters,
        List<RunnerUp> runnersUp) {
    /** Their names are the reasons that {@code read} prints. */
    public enum Rejection {
        BLANK,
        NOT_A_NUMBER,
        TOO_LONG,
        CELLS_MISMATCH,
        PATTERN_MISMATCH,
        /** Only a form has lists of allowed values. */
        NOT_LISTED,
        CHECK_FAILED,
        UNSURE_OF_SEPARATOR,
        UNSURE
    }

    /**
     * A field without a digit.
     *
     * @param crossedOut whether it has crosses or a dash, and is not just empty
     * @param confidence that it is empty or crossed through, in every cell if their number is known
     * @param sure whether that confidence reaches the model's threshold
     */
    public record Blank(boolean crossedOut, double confidence, boolean sure) {}

    /** A digit or a separator, and roughly where it is in the picture, in pixels from the top left. */
    public record Mark(String text, double confidence, int x, int y, int width, int height) {}

    /** The label is empty for the guess that the field is blank. */
    public record RunnerUp(String label, double confidence) {}

    public boolean accepted() {
        return rejection == null;
    }
}
