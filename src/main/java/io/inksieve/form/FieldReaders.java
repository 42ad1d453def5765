package io.inksieve.form;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.codec.EnumNames;
import io.inksieve.number.NumberModel;
import io.inksieve.store.BuiltInModel;
import io.inksieve.store.ModelFile;
import io.inksieve.store.NumberModelFile;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Loads the models that a form's fields need, each once. */
final class FieldReaders {
    private final Map<String, FieldReader> byField = new HashMap<>();
    private final List<ThresholdPolicy> thresholds = new ArrayList<>();

    /** {@code model} replaces the built-in model of its kind. */
    FieldReaders(Form form, @Nullable Path model, TickReader ticks) {
        FieldType replaced = model == null ? null : kind(model);
        if (model != null
                && form.fields().stream().noneMatch(field -> field.type() == replaced && field.model() == null)) {
            throw form.error("none of its fields would be read with " + model + ", a model for "
                    + EnumNames.of(kind(model)) + " fields");
        }
        record Source(FieldType type, @Nullable Path file) {}
        Map<Source, FieldReader> loaded = new HashMap<>();
        for (FormField field : form.fields()) {
            Path file = field.model() != null ? form.file(field.model()) : field.type() == replaced ? model : null;
            byField.put(field.name(), loaded.computeIfAbsent(new Source(field.type(), file), source -> {
                if (file != null && kind(file) != field.type()) {
                    throw form.error("field '%s' is a %s, but %s is a model for %s fields"
                            .formatted(field.name(), EnumNames.of(field.type()), file, EnumNames.of(kind(file))));
                }
                return switch (field.type()) {
                    case NUMBER -> numbers(file == null ? BuiltInModel.numbers() : NumberModelFile.read(file));
                    case DIGIT -> digits((file == null ? BuiltInModel.digits() : ModelFile.read(file)).cascade());
                    case TICK -> ticks;
                };
            }));
        }
    }

    /** A field that must be filled in and is not goes to a person. */
    Guess read(BufferedImage picture, FormField field) {
        Guess guess = Objects.requireNonNull(byField.get(field.name())).read(picture, field);
        if (field.required() && field.isEmpty(guess.label()) && guess.answer().accepted()) {
            FieldAnswer answer = guess.answer();
            return Guess.settled(new FieldAnswer(
                    field.type() == FieldType.TICK ? answer.label() : null,
                    answer.confidence(),
                    null,
                    Guess.BLANK,
                    List.of(),
                    answer.runnersUp()));
        }
        return guess;
    }

    List<ThresholdPolicy> thresholds() {
        return List.copyOf(thresholds);
    }

    private FieldReader numbers(NumberModel model) {
        thresholds.add(model.threshold());
        return new NumberFieldReader(model);
    }

    private FieldReader digits(Cascade cascade) {
        thresholds.add(cascade.thresholdPolicy());
        return new DigitFieldReader(cascade, new NumberFieldReader(BuiltInModel.numbers()));
    }

    /** A file that is no model at all is refused here, with its own cause. */
    private static FieldType kind(Path model) {
        if (NumberModelFile.isOne(model)) {
            return FieldType.NUMBER;
        }
        ModelFile.read(model);
        return FieldType.DIGIT;
    }
}
