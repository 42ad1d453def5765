package io.inksieve;

import java.util.LinkedHashMap;
import java.util.List;
import io.inksieve.form.FieldReading;
import java.util.Collections;
import io.inksieve.form.FieldAnswer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import io.inksieve.form.PageAnswer;
import java.util.Map;
/**
 * What a {@link FormRecognizer} made of one page. Act on a field's label only if it is {@linkplain Field#accepted() accepted}.
 *
 * <p>Readings are immutable. Later releases may add methods.
 */
public final class FormReading {
    /** One field of the page. */
    public static final class Field {
        private final FieldAnswer answer;
        private final List<Double> outline;

        private Field(FieldReading reading) {
            answer = reading.answer();
            outline = reading.outline();
        }

        /** {@return the best guess, if there is one} It is {@code ""} for a field that is rightly empty, and 1 or 0 for a tick box. */
        public Optional<String> label() { return Optional.ofNullable(answer.label()); }

        /** {@return whether the label needs no person} */
        public boolean accepted() { return answer.accepted(); }

        /** {@return the estimated probability that the label is right, given the checks that hold} */
        public double confidence() { return answer.confidence(); }

        /** {@return why the field was rejected, in the words of the command line; empty if it was accepted} */
        public Optional<String> reason() { return Optional.ofNullable(answer.reason()); }

        /** {@return x and y of the field's four corners in the page's pixels, clockwise from its own top left} */
        public List<Double> outline() { return outline; }

        /** {@return a line for logs, whose form may change} */
        @Override
        public String toString() {
            return label().orElse("nothing") + reason().map(why -> " (rejected: " + why + ")").orElse("");
        }
    }

    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final @Nullable String error;

    FormReading(PageAnswer page) {
        page.fields().forEach(each -> fields.put(each.field().name(), new Field(each)));
        error = page.error();
    }

    /** {@return the fields by name, in the template's order; none after an error} */
    public Map<String, Field> fields() { return Collections.unmodifiableMap(fields); }

    /** {@return why the page was not read, as when it is another form; empty if it was} */
    public Optional<String> error() { return Optional.ofNullable(error); }

    /** {@return a line for logs, whose form may change} */
    @Override
    public String toString() { return error().orElseGet(fields::toString); }
}
