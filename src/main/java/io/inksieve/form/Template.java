package io.inksieve.form;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import io.inksieve.setting.InvalidSettingException;
import java.util.List;
import io.inksieve.setting.Setting;
import io.inksieve.form.check.Check;
import java.util.Map;
import io.inksieve.form.check.DecimalMark;
import java.util.ArrayList;
/** A template as its YAML file has it. */
public record Template(
        @Setting(doc = "The format of this file.", or = "1", min = 1) int format,
        @Setting(doc = "An image or PDF of the form, blank or filled, relative to the template. Its first page is used.") @Nullable String page,
        @Setting(doc = "Says that nothing is written on that page, so that what is in its tick boxes is print, such as the letter in a bubble.", or = "false") boolean blank,
        @Setting(doc = "What pages are aligned by: all of the print, or the outer frame of a plain grid.", or = "features") Alignment align,
        @Setting(doc = "The box of the outer frame. By default it is the largest on the page or, without a page, the box around all fields.", min = 0, max = 1e6) @Nullable List<Double> frame,
        @Setting(doc = "Boxes around print that tells this form from others of the same layout, such as its title or number.", or = "[]", min = 0, max = 1e6) List<List<Double>> identifiers,
        @Setting(doc = "The decimal mark, for checks. With auto it is the last mark, unless that could set off thousands.", or = "auto") DecimalMark decimal,
        @Setting(doc = "The fields by name, in the order of the output.") Map<String, FieldTemplate> fields,
        @Setting(doc = "Sums and comparisons that should hold between fields.", or = "[]") List<String> checks) {

    /** With each cell of a table counting as one. */
    static final int MOST_FIELDS = 2000;

    private static final int NEWEST_FORMAT = 1;
    private static final int MOST_CHECKS = 200;

    /** The CSV has columns of its own with these names. */
    private static final List<String> RESERVED = List.of("file", "page", "review");

    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_.-]{0,79}");

    public enum Alignment { FEATURES, FRAME }

    public Template {
        if (format > NEWEST_FORMAT) {
            throw new InvalidSettingException("this release reads templates up to format " + NEWEST_FORMAT + "; upgrade it", "format");
        } else if (frame != null && align != Alignment.FRAME) {
            throw new InvalidSettingException("goes with 'align: frame'", "frame");
        } else if (fields.isEmpty()) {
            throw new InvalidSettingException("there must be at least one", "fields");
        } else if (fields.values().stream().mapToLong(field -> (long) field.rows() * field.columns()).sum() > MOST_FIELDS) {
            throw new InvalidSettingException("the limit is " + MOST_FIELDS + ", counting each cell of a table", "fields");
        } else if (checks.size() > MOST_CHECKS) {
            throw new InvalidSettingException("the limit is " + MOST_CHECKS, "checks");
        }
        if (frame != null) {
            FieldTemplate.requireBox(frame, "frame");
        }
        identifiers.forEach(box -> FieldTemplate.requireBox(box, "identifiers"));
        fields.keySet().forEach(Template::requireName);
        parse(checks, expand(fields), decimal);
    }

    public Template withPage(@Nullable String other) {
        return new Template(format, other, blank, align, frame, identifiers, decimal, fields, checks);
    }

    public Template withFields(Map<String, FieldTemplate> other) {
        return new Template(format, page, blank, align, frame, identifiers, decimal, other, checks);
    }

    /** The nearest name to {@code text} that a field may have. */
    public static String nameFor(String text) {
        String name = text.replaceAll("[^\\p{L}\\p{M}\\p{N}_.-]+", "_").replaceFirst("(?s)(.{70}).*", "$1");
        return NAME.matcher(name).matches() && !RESERVED.contains(name) ? name : "_" + name;
    }

    static List<FormField> expand(Map<String, FieldTemplate> fields) {
        return fields.entrySet().stream().flatMap(entry -> entry.getValue().fields(entry.getKey()).stream()).toList();
    }

    static List<Check> parse(List<String> checks, List<FormField> fields, DecimalMark decimal) {
        List<String> names = fields.stream().map(FormField::name).toList();
        List<Check> parsed = new ArrayList<>();
        for (String text : checks) {
            try {
                parsed.add(Check.parse(text, names, decimal));
            } catch (IllegalArgumentException fault) {
                throw new InvalidSettingException(String.valueOf(fault.getMessage()), "checks", String.valueOf(parsed.size()));
            }
        }
        return List.copyOf(parsed);
    }

    private static void requireName(String name) {
        if (RESERVED.contains(name)) {
            throw new InvalidSettingException("the CSV has a column of this name already; choose another", "fields", name);
        } else if (!NAME.matcher(name).matches()) {
            throw new InvalidSettingException("a name starts with a letter or _, and has up to 80 letters, digits, _, - and . but no space", "fields", name);
        }
    }
}
