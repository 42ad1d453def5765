package io.inksieve.output;

import io.inksieve.form.FieldAnswer;
import io.inksieve.number.NumberAnswer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys that {@code read} prints for an answer, in their order, after those that say where it is from. */
public final class Lines {
    /** The key that only the lines of numbers and forms have. */
    static final String CHARACTERS = "characters";

    private Lines() {}

    public static Map<String, @Nullable Object> character(FieldAnswer answer) {
        Map<String, @Nullable Object> keys = new LinkedHashMap<>();
        keys.put("label", answer.label());
        keys.put("accepted", answer.accepted());
        keys.put("confidence", rounded(answer.confidence()));
        keys.put("stage", answer.stage());
        if (!answer.accepted()) {
            keys.put("reason", answer.reason());
        }
        return keys;
    }

    public static Map<String, @Nullable Object> number(FieldAnswer answer) {
        Map<String, @Nullable Object> keys = character(answer);
        keys.put(CHARACTERS, answer.characters().stream().map(Lines::mark).toList());
        keys.put(
                "runnersUp",
                answer.runnersUp().stream()
                        .map(rival -> guess(rival.label().isEmpty() ? null : rival.label(), rival.confidence()))
                        .toList());
        return keys;
    }

    /** Of a field of a form. */
    public static Map<String, @Nullable Object> field(String name, FieldAnswer answer) {
        Map<String, @Nullable Object> keys = new LinkedHashMap<>();
        keys.put("field", name);
        keys.putAll(number(answer));
        return keys;
    }

    private static Map<String, @Nullable Object> mark(NumberAnswer.Mark mark) {
        Map<String, @Nullable Object> keys = guess(mark.text(), mark.confidence());
        keys.put("x", mark.x());
        keys.put("y", mark.y());
        keys.put("width", mark.width());
        keys.put("height", mark.height());
        return keys;
    }

    private static Map<String, @Nullable Object> guess(@Nullable String label, double confidence) {
        Map<String, @Nullable Object> keys = new LinkedHashMap<>();
        keys.put("label", label);
        keys.put("confidence", rounded(confidence));
        return keys;
    }

    /** Down, so that nothing is shown as certain. */
    private static BigDecimal rounded(double confidence) {
        return BigDecimal.valueOf(confidence).setScale(6, RoundingMode.DOWN);
    }
}
