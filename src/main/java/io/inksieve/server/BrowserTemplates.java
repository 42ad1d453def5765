package io.inksieve.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.inksieve.form.FieldTemplate;
import io.inksieve.form.FieldType;
import io.inksieve.form.Form;
import io.inksieve.form.Template;
import io.inksieve.form.Templates;
import io.inksieve.system.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;

/** Templates as the page's editor has them: JSON with the keys of the YAML, but without any that names a file. */
final class BrowserTemplates {
    /** The editor has no controls for these, so they carry over for as long as the page stays the same. */
    private static final List<String> KEPT = List.of("blank", "identifiers", "decimal");

    private static final String SOURCE = "template";

    private BrowserTemplates() {}

    static JsonNode json(Template template) {
        String yaml = Templates.yaml(FormFiles.withModels(template.withPage(null), (name, field) -> null));
        return Http.JSON.valueToTree(new Yaml(new SafeConstructor(new LoaderOptions())).load(yaml));
    }

    /** The form that {@code json} describes on {@code page}. A field keeps the model of its namesake in {@code present}. */
    static Form form(@Nullable JsonNode json, Path page, Optional<Form> present) {
        if (!(json instanceof ObjectNode keys)) {
            throw new BadInputException("'template' must be an object");
        }
        present.filter(form -> Samples.page(form).equals(Optional.of(page))).ifPresent(form -> {
            JsonNode earlier = json(form.template());
            KEPT.stream().filter(earlier::has).forEach(key -> keys.putIfAbsent(key, earlier.get(key)));
        });
        Template template = parse(keys);
        if (template.page() != null || template.fields().values().stream().anyMatch(field -> field.model() != null)) {
            throw new BadInputException(
                    "a template from the browser may not name files, so it has no 'page' or 'model'");
        }
        Template complete = FormFiles.withModels(
                template.withPage(String.valueOf(page.getFileName())),
                (name, field) ->
                        present.flatMap(form -> model(form, name, field.type())).orElse(null));
        return Form.of(complete, page.resolveSibling(""));
    }

    /** The YAML of a stored form, for a folder that has its page as {@code page}. Its models stay where the store has them. */
    static String download(Form form, @Nullable String page) {
        return Templates.yaml(FormFiles.withModels(
                form.template().withPage(page),
                (name, field) -> model(form, name, field.type()).orElse(null)));
    }

    private static Optional<String> model(Form form, String name, FieldType type) {
        return Optional.ofNullable(form.template().fields().get(name))
                .filter(field -> field.type() == type)
                .map(FieldTemplate::model)
                .map(model -> form.file(model).toString());
    }

    /** The user wrote no text, so a line number would say nothing. */
    private static Template parse(ObjectNode keys) {
        try {
            return Templates.parse(SOURCE, Http.json(keys));
        } catch (BadInputException fault) {
            throw new BadInputException(
                    String.valueOf(fault.getMessage()).replaceFirst("^" + SOURCE + "(:[0-9]+)*: ", ""), fault);
        }
    }
}
