package io.inksieve;

import io.inksieve.recognition.Answer;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Recognizer} made of one image. Act on the label only if the reading is {@linkplain #accepted()
 * accepted}; otherwise show the image to a person.
 *
 * <p>Readings are immutable, and equal if they say the same. Later releases may add methods.
 */
public final class Reading {
    /** Why an image was rejected. Later releases may add reasons, so give a {@code switch} on them a default. */
    public enum Reason {
        /** There is no writing in it. */
        BLANK,
        /** It holds more than one character. */
        SEVERAL_CHARACTERS,
        /** It looks like none of the classes. Only a model trained with outliers gives this reason. */
        NOT_A_CHARACTER,
        /** No stage of the model was sure enough. */
        UNSURE
    }

    private final Answer answer;

    Reading(Answer answer) {
        this.answer = answer;
    }

    /** {@return the best guess among the recogniser's classes, accepted or not; empty for a blank} */
    public Optional<String> label() {
        return Optional.ofNullable(answer.label());
    }

    /** {@return whether the model stands by the label} */
    public boolean accepted() {
        return answer.accepted();
    }

    /**
     * {@return the estimated probability, from 0 to 1, that the label is right} It is 0 for a blank and for several
     * characters, and holds for images like those that the model was calibrated on.
     */
    public double confidence() {
        return answer.confidence();
    }

    /** {@return the name of the stage that accepted the image; empty if it was rejected} */
    public Optional<String> stage() {
        return Optional.ofNullable(answer.stage());
    }

    /** {@return why the image was rejected; empty if it was accepted} */
    public Optional<Reason> reason() {
        return Optional.ofNullable(answer.rejection()).map(rejection -> switch (rejection) {
            case BLANK -> Reason.BLANK;
            case SEVERAL_CHARACTERS -> Reason.SEVERAL_CHARACTERS;
            case NOT_A_CHARACTER -> Reason.NOT_A_CHARACTER;
            case UNSURE -> Reason.UNSURE;
        });
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Reading reading && answer.equals(reading.answer);
    }

    @Override
    public int hashCode() {
        return answer.hashCode();
    }

    /** {@return a line for logs, whose form may change} */
    @Override
    public String toString() {
        return describe(answer.label(), confidence(), answer.rejection());
    }

    static String describe(@Nullable String label, double confidence, @Nullable Enum<?> reason) {
        String outcome = reason == null ? "accepted" : "rejected: " + reason;
        return String.format(Locale.ROOT, "%s (%.4f, %s)", label == null ? "nothing" : label, confidence, outcome);
    }
}
