package io.inksieve.server;

import io.inksieve.form.FieldTemplate;
import io.inksieve.form.Form;
import io.inksieve.form.FormField;
import io.inksieve.form.Template;
import io.inksieve.form.Templates;
import io.inksieve.server.store.StoredTemplate;
import io.inksieve.server.store.StoredTemplate.Mode;
import io.inksieve.server.store.StoredTemplates;
import io.inksieve.system.IoErrors;
import io.inksieve.system.Sha256;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A form as the store keeps it: the template, rewritten to name copies of its page and models, and those copies. */
final class FormFiles {
    private static final String PAGE = "page";
    private static final String YAML = "template.yaml";

    private FormFiles() {}

    static StoredTemplate store(String name, Form form, StoredTemplates templates) {
        SortedMap<String, byte[]> files = new TreeMap<>();
        String page = form.template().page();
        if (page != null) {
            files.put(PAGE, bytes(form.file(page)));
        }
        Template copied = withModels(form.template().withPage(page == null ? null : PAGE), (key, field) -> {
            if (field.model() == null) {
                return null;
            }
            byte[] model = bytes(form.file(field.model()));
            String copy = Sha256.hex(model).substring(0, 16) + ".inksieve";
            files.put(copy, model);
            return copy;
        });
        files.put(YAML, Templates.yaml(copied).getBytes(StandardCharsets.UTF_8));
        return templates.add(
                Mode.FORM, name, form.fields().stream().map(FormField::name).toList(), files);
    }

    static Form load(StoredTemplate template, StoredTemplates templates) {
        return Form.load(templates.folder(template).resolve(YAML));
    }

    /** The same template, with each field's model as {@code model} gives it. */
    static Template withModels(Template template, BiFunction<String, FieldTemplate, @Nullable String> model) {
        Map<String, FieldTemplate> fields = new LinkedHashMap<>();
        template.fields()
                .forEach((name, field) -> fields.put(
                        name,
                        new FieldTemplate(
                                field.box(),
                                field.type(),
                                field.cells(),
                                field.pattern(),
                                field.check(),
                                field.oneOf(),
                                field.required(),
                                model.apply(name, field),
                                field.rows(),
                                field.columns())));
        return template.withFields(fields);
    }

    static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException fault) {
            throw IoErrors.unreadable(file, fault);
        }
    }
}
