package io.inksieve.form;

import io.inksieve.form.check.Check;
import io.inksieve.system.BadInputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A template, with its tables expanded, its checks parsed and its files located. It has opened none of them. Immutable. */
public final class Form {
    private final String name;
    private final Template template;
    private final Path folder;
    private final List<FormField> fields;
    private final List<Check> checks;

    private Form(String name, Template template, Path folder) {
        this.name = name;
        this.template = template;
        this.folder = folder;
        fields = Template.expand(template.fields());
        checks = Template.parse(template.checks(), fields, template.decimal());
    }

    public static Form load(Path template) {
        return new Form(template.toString(), Templates.read(template), template.resolveSibling(""));
    }

    /** Its files are relative to {@code folder}. */
    public static Form of(Template template, Path folder) {
        return new Form("the template", template, folder);
    }

    public Template template() {
        return template;
    }

    public List<FormField> fields() {
        return fields;
    }

    /** Its page, if it has one, and then its models. */
    public List<Path> files() {
        return Stream.concat(
                        Stream.ofNullable(template.page()),
                        fields.stream().flatMap(field -> Stream.ofNullable(field.model())))
                .distinct()
                .map(this::file)
                .toList();
    }

    /** A file that the template names. */
    public Path file(String written) {
        try {
            return folder.resolve(written.replace('\\', '/'));
        } catch (InvalidPathException fault) {
            throw error("'" + written + "' is no file name");
        }
    }

    /** Those that do not hold for these labels by field name. */
    public List<Check> failedChecks(Map<String, String> labels) {
        return checks.stream().filter(check -> !check.holds(labels)).toList();
    }

    List<Check> checks() {
        return checks;
    }

    /** A fault of the template. */
    BadInputException error(@Nullable String cause) {
        return new BadInputException(name + ": " + cause);
    }
}
