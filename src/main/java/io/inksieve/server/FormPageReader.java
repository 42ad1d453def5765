package io.inksieve.server;

import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.form.FieldReading;
import io.inksieve.form.Form;
import io.inksieve.form.FormField;
import io.inksieve.form.FormReader;
import io.inksieve.form.PageAnswer;
import io.inksieve.form.check.Check;
import io.inksieve.output.Lines;
import java.awt.image.BufferedImage;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads pages of a form. */
final class FormPageReader implements PageReader {
    private final Form form;
    private final FormReader reader;
    private final Map<String, FormField> fields = new LinkedHashMap<>();

    FormPageReader(Form form, @Nullable Path model) {
        this.form = form;
        reader = new FormReader(form, model);
        form.fields().forEach(field -> fields.put(field.name(), field));
    }

    @Override
    public Result read(BufferedImage page) {
        PageAnswer answer = reader.read(page);
        return new Result(answer.fields().stream().map(FormPageReader::field).toList(), answer.error());
    }

    @Override
    public List<String> fieldNames() {
        return List.copyOf(fields.keySet());
    }

    @Override
    public List<ThresholdPolicy> thresholds() {
        return reader.thresholds();
    }

    @Override
    public Optional<String> objection(String field, String typed) {
        return Objects.requireNonNull(fields.get(field)).objection(typed);
    }

    @Override
    public List<String> oneOf(String field) {
        return Objects.requireNonNull(fields.get(field)).oneOf();
    }

    @Override
    public List<Check> failedChecks(Map<String, String> labels) {
        return form.failedChecks(labels);
    }

    private static Field field(FieldReading reading) {
        FormField field = reading.field();
        return new Field(
                field.name(),
                field.type(),
                field.constraints().cells(),
                reading.answer(),
                Lines.field(field.name(), reading.answer()),
                reading.outline(),
                reading.picture());
    }
}
