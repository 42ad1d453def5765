package io.inksieve.server;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import io.inksieve.codec.EnumNames;
import io.inksieve.form.FieldAnswer;
import io.inksieve.form.FieldType;
import io.inksieve.form.Form;
import io.inksieve.form.FormReader;
import io.inksieve.form.PageAnswer;
import io.inksieve.form.Template;
import io.inksieve.image.file.ImageFile;
import io.inksieve.number.Constraints;
import io.inksieve.pdf.PdfField;
import io.inksieve.pdf.PdfFields;
import io.inksieve.server.store.StoredTemplate;
import io.inksieve.system.BadInputException;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The routes behind the page's template editor. */
final class TemplateRoutes {
    /** It becomes the name of two files, on any system. */
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} _.()-]{0,79}");

    private final Services services;
    private final Samples samples;

    private record Sample(String id, int width, int height, String picture, Map<String, Offered> fields) {}

    /** A PDF's own form field, as an entry of a template. */
    private record Offered(
            List<Long> box,
            String type,
            @JsonInclude(JsonInclude.Include.NON_DEFAULT) int cells) {}

    private record Present(@Nullable String name, Sample sample, JsonNode template) {}

    private record Request(@Nullable String name, @Nullable JsonNode template) {}

    private record Preview(List<Line> fields) {}

    private record Line(
            String field,
            @Nullable String label,
            boolean accepted,
            double confidence,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String reason) {}

    private record Saved(String name, String yaml, String page) {}

    TemplateRoutes(Services services) {
        this.services = services;
        samples = new Samples(services.store());
    }

    void addTo(RoutesConfig routes) {
        routes.post("/ui/samples", this::addSample);
        routes.get("/ui/samples/{sample}.png", context -> picture(context, context.pathParam("sample")));
        routes.post("/ui/samples/{sample}/preview", this::preview);
        routes.post("/ui/samples/{sample}/template", this::save);
        routes.get("/ui/template", this::present);
        routes.get("/ui/templates/{template}.yaml", this::yaml);
        routes.get("/ui/templates/{template}.png", context -> {
            Http.download(context, name(context) + ".png");
            picture(context, context.pathParam("template"));
        });
    }

    private void addSample(Context context) throws IOException {
        services.uploads().receive(context, upload -> {
            Path file = upload.file().path();
            String id = samples.add(withFirstPage(file, Encoding::png));
            Http.answer(context, sample(id, services.decoding().run(() -> PdfFields.of(file, 0))));
        });
    }

    private void picture(Context context, String sample) {
        context.contentType("image/png").result(withFirstPage(samples.file(sample), Encoding::png));
    }

    private void present(Context context) {
        StoredTemplate template = services.readers().present().template();
        Form form = presentForm()
                .filter(found -> found.template().page() != null)
                .orElseThrow(() -> HttpError.notFound("template"));
        Http.answer(
                context,
                new Present(template.name(), sample(template.id(), List.of()), BrowserTemplates.json(form.template())));
    }

    private void preview(Context context) throws IOException {
        Form form = form(context, Http.body(context, Request.class));
        PageAnswer page = services.decoding()
                .run(() -> new FormReader(form, services.readers().modelFor(form)).readTemplatePage());
        Http.answer(
                context,
                new Preview(page.fields().stream()
                        .map(reading -> {
                            FieldAnswer answer = reading.answer();
                            return new Line(
                                    reading.field().name(),
                                    answer.label(),
                                    answer.accepted(),
                                    answer.confidence(),
                                    answer.reason());
                        })
                        .toList()));
    }

    private void save(Context context) throws IOException {
        Request request = Http.body(context, Request.class);
        String name = Objects.requireNonNullElse(request.name(), "").strip();
        if (!NAME.matcher(name).matches()) {
            throw new BadInputException(
                    "a template's name starts with a letter or digit, and has up to 80 letters, digits, spaces and _ . ( ) -");
        }
        Form form = form(context, request);
        String id = services.decoding()
                .run(() -> services.readers().choose(name, form))
                .template()
                .id();
        context.status(HttpStatus.CREATED);
        Http.answer(context, new Saved(name, "/ui/templates/" + id + ".yaml", "/ui/templates/" + id + ".png"));
    }

    private void yaml(Context context) {
        Form form = samples.form(context.pathParam("template")).orElseThrow(() -> HttpError.notFound("template"));
        String name = name(context);
        Http.download(context, name + ".yaml");
        context.contentType("application/yaml; charset=utf-8")
                .result(BrowserTemplates.download(form, form.template().page() == null ? null : name + ".png"));
    }

    private String name(Context context) {
        return services.store()
                .templates()
                .find(context.pathParam("template"))
                .map(StoredTemplate::name)
                .orElseThrow(() -> HttpError.notFound("template"));
    }

    private Form form(Context context, Request request) {
        return BrowserTemplates.form(request.template(), samples.file(context.pathParam("sample")), presentForm());
    }

    private Optional<Form> presentForm() {
        return samples.form(services.readers().present().template().id());
    }

    /** Its size is that at which a reader will decode it, since a template's boxes are in those pixels. */
    private Sample sample(String id, List<PdfField> declared) {
        return withFirstPage(samples.file(id), page -> {
            int width = page.getWidth();
            int height = page.getHeight();
            Map<String, Offered> fields = new LinkedHashMap<>();
            for (PdfField field : declared) {
                List<Long> box = Stream.of(
                                field.left() * width,
                                field.top() * height,
                                field.width() * width,
                                field.height() * height)
                        .map(Math::round)
                        .toList();
                String name = Template.nameFor(field.name());
                fields.put(
                        fields.containsKey(name) ? name + "_" + (fields.size() + 1) : name,
                        new Offered(
                                box,
                                EnumNames.of(field.tick() ? FieldType.TICK : FieldType.NUMBER),
                                field.cells() > Constraints.MOST_CHARACTERS ? 0 : field.cells()));
            }
            return new Sample(id, width, height, "/ui/samples/" + id + ".png", fields);
        });
    }

    private <T> T withFirstPage(Path file, Function<BufferedImage, T> use) {
        return services.decoding().run(() -> {
            try (ImageFile pages = ImageFile.open(file)) {
                return use.apply(pages.page(0));
            }
        });
    }
}
