package io.inksieve.form;

import io.inksieve.codec.EnumNames;
import io.inksieve.form.align.Rect;
import io.inksieve.number.CheckDigit;
import io.inksieve.number.Constraints;
import io.inksieve.number.LabelPattern;
import io.inksieve.setting.InvalidSettingException;
import io.inksieve.setting.Setting;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One entry of a template's {@code fields}: a field, or a table of like ones. */
public record FieldTemplate(
        @Setting(
                doc = "Left, top, width and height on the page; for a table, of all its cells together.",
                min = 0,
                max = 1e6)
        List<Double> box,

        @Setting(doc = "What is written there.", or = "number")
        FieldType type,

        @Setting(
                doc = "How many cells of equal width a number's comb has; 0 if it has none.",
                or = "0",
                min = 0,
                max = Constraints.MOST_CHARACTERS)
        int cells,

        @Setting(doc = "A regular expression that the whole label must match.") @Nullable
        String pattern,

        @Setting(doc = "The check digits that a number must pass.") @Nullable
        CheckDigit check,

        @Setting(doc = "The only labels allowed, as they are written: 007 is not 7.", or = "[]")
        List<String> oneOf,

        @Setting(doc = "Whether an empty field goes to a person.", or = "false")
        boolean required,

        @Setting(doc = "A model file for this field, relative to the template.") @Nullable
        String model,

        @Setting(
                doc = "Divides the box into a table with so many rows of equal height.",
                or = "1",
                min = 1,
                max = Template.MOST_FIELDS)
        int rows,

        @Setting(
                doc = "Divides the box into a table with so many columns of equal width.",
                or = "1",
                min = 1,
                max = Template.MOST_FIELDS)
        int columns) {

    public FieldTemplate {
        requireBox(box, "box");
        refuse(type != FieldType.NUMBER && cells > 0, "cells", type);
        refuse(type != FieldType.NUMBER && check != null, "check", type);
        refuse(type == FieldType.TICK && pattern != null, "pattern", type);
        refuse(type == FieldType.TICK && !oneOf.isEmpty(), "one-of", type);
        refuse(type == FieldType.TICK && model != null, "model", type);
        try {
            constraints(pattern, check, cells, oneOf);
        } catch (IllegalArgumentException fault) {
            throw new InvalidSettingException(String.valueOf(fault.getMessage()), "pattern");
        }
    }

    static void requireBox(List<Double> box, String... path) {
        if (box.size() != 4) {
            throw new InvalidSettingException("must be four numbers: left, top, width and height", path);
        } else if (box.get(2) <= 0 || box.get(3) <= 0) {
            throw new InvalidSettingException("its width and height must be more than 0", path);
        }
    }

    /** The fields that it stands for, row by row. A cell's name has its row and column from 1, or just the one that varies. */
    List<FormField> fields(String name) {
        Rect whole = Rect.of(box);
        Constraints constraints = constraints(pattern, check, cells, oneOf);
        double width = whole.width() / columns;
        double height = whole.height() / rows;
        List<FormField> fields = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                String index =
                        rows > 1 && columns > 1 ? (row + 1) + "," + (column + 1) : String.valueOf(row + column + 1);
                Rect cell = new Rect(whole.left() + column * width, whole.top() + row * height, width, height);
                fields.add(new FormField(
                        rows * columns > 1 ? name + "[" + index + "]" : name,
                        type,
                        cell,
                        constraints,
                        required,
                        model));
            }
        }
        return fields;
    }

    private static Constraints constraints(
            @Nullable String pattern, @Nullable CheckDigit check, int cells, List<String> oneOf) {
        return new Constraints(
                pattern == null ? null : new LabelPattern(pattern), check, cells, new LinkedHashSet<>(oneOf));
    }

    private static void refuse(boolean given, String key, FieldType type) {
        if (given) {
            throw new InvalidSettingException("does not go with type " + EnumNames.of(type), key);
        }
    }
}
