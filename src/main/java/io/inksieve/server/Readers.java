package io.inksieve.server;

import io.inksieve.form.FieldType;
import io.inksieve.form.Form;
import io.inksieve.server.store.Document;
import io.inksieve.server.store.StoredTemplate;
import io.inksieve.server.store.StoredTemplate.Mode;
import io.inksieve.server.store.StoredTemplates;
import io.inksieve.store.BuiltInModel;
import io.inksieve.store.ModelFile;
import io.inksieve.store.NumberModelFile;
import io.inksieve.system.Resources;
import io.inksieve.system.Sha256;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The template that new documents get, and a reader for each template that the store has. Thread-safe. */
final class Readers {
    /** Each holds its models and its page's features. */
    private static final int MOST_EARLIER = 3;

    private final StoredTemplates templates;
    private final @Nullable Path model;
    private final Map<String, Loaded> earlier = new LinkedHashMap<>();
    private volatile Loaded present;

    /**
     * A template that is ready for use.
     *
     * @param models names the models that the reader has beside the template's own
     */
    record Loaded(StoredTemplate template, String models, PageReader reader) {}

    /** Starts with {@code form}, or with what the options ask for, or else with the store's last template. */
    Readers(StoredTemplates templates, ServerOptions options, @Nullable Form form) {
        this.templates = templates;
        model = options.model();
        if (form != null) {
            present = stored(name(Objects.requireNonNull(options.form())), form, model);
        } else {
            present = load(withoutForm(templates, options), model);
        }
    }

    Loaded present() {
        return present;
    }

    /** Has the store remember the present template for its next start. */
    synchronized void remember() {
        templates.choose(present.template());
    }

    /** Makes a form the present template. */
    synchronized Loaded choose(String name, Form form) {
        Loaded loaded = stored(name, form, modelFor(form));
        templates.choose(loaded.template());
        present = loaded;
        return loaded;
    }

    Loaded of(Document document) {
        Loaded now = present;
        if (now.template().id().equals(document.template())) {
            return now;
        }
        synchronized (earlier) {
            if (!earlier.containsKey(document.template()) && earlier.size() == MOST_EARLIER) {
                earlier.remove(earlier.keySet().iterator().next());
            }
            return earlier.computeIfAbsent(document.template(), id -> {
                StoredTemplate template = templates.find(id).orElseThrow();
                return load(template, modelFor(template));
            });
        }
    }

    /** The server's model, if the form has a field that it would read. */
    @Nullable
    Path modelFor(Form form) {
        return form.fields().stream().anyMatch(field -> field.model() == null && isModelFor(field.type()))
                ? model
                : null;
    }

    /** A document that was queued in another mode gets the built-in model, unless the server's is of its kind. */
    private @Nullable Path modelFor(StoredTemplate template) {
        if (template.mode() == Mode.FORM) {
            return modelFor(FormFiles.load(template, templates));
        }
        return isModelFor(template.mode() == Mode.NUMBER ? FieldType.NUMBER : FieldType.DIGIT) ? model : null;
    }

    private boolean isModelFor(FieldType type) {
        return model != null && type == (NumberModelFile.isOne(model) ? FieldType.NUMBER : FieldType.DIGIT);
    }

    private static StoredTemplate withoutForm(StoredTemplates templates, ServerOptions options) {
        Optional<StoredTemplate> last = templates.present().filter(template -> !options.number());
        Path model = options.model();
        if (last.isPresent() && (model == null || last.get().mode() == Mode.FORM)) {
            return last.get();
        }
        boolean numbers = options.number() || (model != null && NumberModelFile.isOne(model));
        return templates.add(
                numbers ? Mode.NUMBER : Mode.CHARACTER, null, List.of(WholePageReader.FIELD), new TreeMap<>());
    }

    /** The reader is made first, since that finds the template's mistakes. */
    private Loaded stored(String name, Form form, @Nullable Path file) {
        PageReader reader = new FormPageReader(form, file);
        return new Loaded(FormFiles.store(name, form, templates), models(file), reader);
    }

    private Loaded load(StoredTemplate template, @Nullable Path file) {
        PageReader reader = switch (template.mode()) {
            case FORM -> new FormPageReader(FormFiles.load(template, templates), file);
            case NUMBER -> WholePageReader.of(file == null ? BuiltInModel.numbers() : NumberModelFile.read(file));
            case CHARACTER ->
                WholePageReader.of((file == null ? BuiltInModel.digits() : ModelFile.read(file)).cascade());
        };
        return new Loaded(template, models(file), reader);
    }

    /** The built-in models change with releases. */
    private static String models(@Nullable Path file) {
        return Resources.version() + (file == null ? "" : " " + Sha256.hex(FormFiles.bytes(file)));
    }

    /** A file that is just called "template" goes by its folder's name. */
    private static String name(Path template) {
        String own = String.valueOf(template.getFileName()).replaceFirst("(?i)\\.ya?ml$", "");
        Path folder = template.toAbsolutePath().normalize().getParent();
        return own.equals("template") && folder != null && folder.getFileName() != null
                ? folder.getFileName().toString()
                : own;
    }
}
