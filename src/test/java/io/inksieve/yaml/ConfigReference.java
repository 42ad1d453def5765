package io.inksieve.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes the manual's key reference from the annotations: a section for each record and each tagged kind. */
public final class ConfigReference {
    private final List<Schema> sections = new ArrayList<>();
    private final StringBuilder page = new StringBuilder();

    private ConfigReference() {}

    /** Sections at heading level 2, in the order they are first mentioned; the kinds of a choice at level 3. */
    public static String markdown(Class<? extends Record> root) {
        ConfigReference reference = new ConfigReference();
        reference.sections.add(new Schema.Group(root));
        for (int i = 0; i < reference.sections.size(); i++) {
            reference.section(reference.sections.get(i));
        }
        return reference.page.toString().stripTrailing() + "\n";
    }

    private void section(Schema schema) {
        paragraph("## " + title(schema));
        if (schema instanceof Schema.Choice choice) {
            paragraph(choice.kinds().keySet().stream().collect(Collectors.joining("`, `", "`type` is one of `", "`.")));
            choice.kinds().forEach((name, kind) -> {
                paragraph("### " + title(schema) + ": `" + name + "`");
                paragraph(kind.tag().doc());
                table(kind);
            });
        } else {
            table((Schema.Group) schema);
        }
    }

    private void table(Schema.Group group) {
        if (group.keys().isEmpty()) {
            return;
        }
        page.append("| Key | Default | Range | Meaning |\n|---|---|---|---|\n");
        for (Key key : group.keys()) {
            String or = key.setting().or();
            List<String> cells = List.of(
                    "`" + key.name() + "`",
                    key.optional() ? "none" : or.isEmpty() ? "required" : "`" + or + "`",
                    allowed(key.schema(), Range.of(key.setting())),
                    key.setting().doc());
            page.append(cells.stream()
                    .map(cell -> cell.strip().replaceAll("\\s+", " ").replace("|", "\\|"))
                    .collect(Collectors.joining(" | ", "| ", " |\n")));
        }
        page.append('\n');
    }

    private String allowed(Schema schema, Range range) {
        if (schema instanceof Schema.ListOf list) {
            return "a list, each " + allowed(list.item(), range);
        } else if (schema instanceof Schema.MapOf map) {
            return "named entries, each " + allowed(map.item(), range);
        } else if (schema instanceof Schema.Scalar scalar) {
            return scalar.type().isEnum()
                    ? scalar.constants().keySet().stream().collect(Collectors.joining("`, `", "one of `", "`"))
                    : scalar.describe() + (range.describe().isEmpty() ? "" : ", " + range.describe());
        }
        if (!sections.contains(schema)) {
            sections.add(schema);
        }
        return "[" + title(schema) + "](#"
                + title(schema).toLowerCase(Locale.ROOT).replace(' ', '-') + ")";
    }

    /** {@code EarlyStopConfig} becomes "Early stop". */
    private static String title(Schema schema) {
        Class<?> type = schema instanceof Schema.Choice choice ? choice.type() : ((Schema.Group) schema).type();
        String words = Schema.kebab(type.getSimpleName())
                .replaceFirst("-(config|settings|spec)$", "")
                .replace('-', ' ');
        return (words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1)).replace("Cnn", "CNN");
    }

    private void paragraph(String text) {
        page.append(text.strip()).append("\n\n");
    }
}
