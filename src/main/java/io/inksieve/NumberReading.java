package io.inksieve;

import io.inksieve.number.NumberAnswer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link NumberRecognizer} made of one field. Act on the label only if the reading is {@linkplain #accepted() accepted}.
 *
 * <p>Readings are immutable, and equal if they say the same. Later releases may add methods.
 */
public final class NumberReading {
    /** Why a field was rejected. Later releases may add reasons, so give a {@code switch} on them a default. */
    public enum Reason {
        /** It has no digit: it is empty or crossed out. */
        BLANK,
        /** It has a letter, a word, a scribble or a struck digit. */
        NOT_A_NUMBER,
        /** It has more than 40 characters. */
        TOO_LONG,
        /** Its digits do not each have a cell of the comb. */
        CELLS_MISMATCH,
        /** What is written does not match the pattern. */
        PATTERN_MISMATCH,
        /** What is written fails the check. */
        CHECK_FAILED,
        /** The digits are clear, but a decimal separator or a sign is in doubt. */
        UNSURE_OF_SEPARATOR,
        /** The model was not sure enough. */
        UNSURE
    }

    /** A digit or a separator, and the box that it roughly fills, in pixels from the picture's top left. */
    public record Mark(String label, double confidence, int x, int y, int width, int height) {}

    /** Another reading of the field. Its label is {@code ""} if it is that the field is blank. */
    public record RunnerUp(String label, double confidence) {}

    private final NumberAnswer answer;

    NumberReading(NumberAnswer answer) {
        this.answer = answer;
    }

    /** {@return the number as written, with its leading zeros and separators, accepted or not; empty if it has no digit} */
    public Optional<String> label() {
        return Optional.ofNullable(answer.label());
    }

    /** {@return whether the model stands by the whole label} */
    public boolean accepted() {
        return answer.accepted();
    }

    /** {@return the estimated probability that the whole label is right or, for a blank, that it is blank} */
    public double confidence() {
        return answer.confidence();
    }

    /** {@return why the field was rejected; empty if it was accepted} */
    public Optional<Reason> reason() {
        return Optional.ofNullable(answer.rejection()).map(rejection -> Reason.valueOf(rejection.name()));
    }

    /** {@return the characters of the label, from left to right} */
    public List<Mark> characters() {
        return answer.characters().stream()
                .map(mark -> new Mark(mark.text(), mark.confidence(), mark.x(), mark.y(), mark.width(), mark.height()))
                .toList();
    }

    /** {@return up to three other readings, the likeliest first} */
    public List<RunnerUp> runnersUp() {
        return answer.runnersUp().stream()
                .map(rival -> new RunnerUp(rival.label(), rival.confidence()))
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NumberReading reading && answer.equals(reading.answer);
    }

    @Override
    public int hashCode() {
        return answer.hashCode();
    }

    /** {@return a line for logs, whose form may change} */
    @Override
    public String toString() {
        return Reading.describe(answer.label(), confidence(), answer.rejection());
    }
}
