package io.inksieve.form;

import io.inksieve.codec.EnumNames;
import io.inksieve.number.NumberAnswer;
import io.inksieve.recognition.Answer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was made of one field, whichever kind of model read it.
 *
 * @param label the best guess; null if there is none, and empty for a field of a form that is rightly empty
 * @param stage what accepted it, or null
 * @param reason why it goes to a person, or null if it is accepted
 */
public record FieldAnswer(
        @Nullable String label,
        double confidence,
        @Nullable String stage,
        @Nullable String reason,
        List<NumberAnswer.Mark> characters,
        List<NumberAnswer.RunnerUp> runnersUp) {

    public static FieldAnswer of(Answer answer) {
        return new FieldAnswer(
                answer.label(), answer.confidence(), answer.stage(), words(answer.rejection()), List.of(), List.of());
    }

    public static FieldAnswer of(NumberAnswer answer) {
        return new FieldAnswer(
                answer.label(),
                answer.confidence(),
                answer.accepted() ? answer.stage() : null,
                words(answer.rejection()),
                answer.characters(),
                answer.runnersUp());
    }

    public boolean accepted() {
        return reason == null;
    }

    /** Keeps the guess. */
    FieldAnswer rejected(String why) {
        return new FieldAnswer(label, confidence, null, why, characters, runnersUp);
    }

    static @Nullable String words(@Nullable Enum<?> rejection) {
        return rejection == null ? null : EnumNames.of(rejection).replace('-', ' ');
    }
}
