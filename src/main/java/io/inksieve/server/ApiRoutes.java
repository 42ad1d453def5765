package io.inksieve.server;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.inksieve.codec.EnumNames;
import io.inksieve.output.FormCsv;
import io.inksieve.server.store.Document;
import io.inksieve.server.store.Documents;
import io.inksieve.server.store.Store;
import io.inksieve.system.Resources;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The public routes, which {@code openapi.json} describes. */
final class ApiRoutes {
    private static final int LISTED = 100;
    private static final int MOST_LISTED = 1000;

    private final Services services;
    private final Store store;

    private record Health(String status) {}

    private record Created(
            String id,
            @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean duplicate) {}

    private record Summary(
            String id,
            String name,
            String status,
            int pages,
            int pagesRead,
            int toReview,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String error) {
        static Summary of(Document document) {
            return new Summary(
                    String.valueOf(document.id()),
                    document.name(),
                    EnumNames.of(document.status()),
                    document.pages(),
                    document.pagesRead(),
                    document.toReview(),
                    document.error());
        }
    }

    ApiRoutes(Services services) {
        this.services = services;
        store = services.store();
    }

    void addTo(RoutesConfig routes) {
        routes.get(
                "/health",
                context -> Http.answer(context, new Health(services.queue().isStalled() ? "disk full" : "ok")));
        routes.get(
                "/openapi.json",
                context -> context.contentType(Http.JSON_TYPE).result(Resources.text("server/openapi.json")));
        routes.post("/api/read", new ReadRoute(services)::handle);
        routes.post("/api/documents", this::add);
        routes.get("/api/documents", this::list);
        routes.get("/api/documents/{document}", this::show);
        routes.delete("/api/documents/{document}", this::delete);
        routes.get("/api/export.csv", this::exportCsv);
        routes.get("/api/export.json", this::exportJson);
        routes.get("/api/labels.zip", this::exportLabels);
        routes.get("/api/quality", this::quality);
    }

    private void add(Context context) throws IOException {
        int most = services.limits().queue();
        HttpError full = new HttpError(
                HttpStatus.TOO_MANY_REQUESTS, most + " documents are waiting to be read; try again shortly");
        if (store.documents().queued() >= most) {
            throw full;
        }
        services.uploads().receive(context, upload -> {
            Documents.Added added = store.documents()
                    .add(upload, services.readers().present().template().id(), most)
                    .orElseThrow(() -> full);
            services.queue().wake();
            context.status(HttpStatus.CREATED).header("Location", "/api/documents/" + added.id());
            Http.answer(context, new Created(String.valueOf(added.id()), added.duplicate()));
        });
    }

    private void list(Context context) {
        long before = Http.query(context, "before", Long.MAX_VALUE, Long.MAX_VALUE);
        int limit = (int) Http.query(context, "limit", LISTED, MOST_LISTED);
        Http.answer(
                context,
                store.documents().before(before, limit).stream()
                        .map(Summary::of)
                        .toList());
    }

    private void show(Context context) throws IOException {
        Document document = services.document(context);
        String summary = Http.json(Summary.of(document));
        Http.stream(context, Http.JSON_TYPE, out -> {
            // The object is left open for its last key, which may be too large to hold.
            out.write(summary.substring(0, summary.length() - 1) + ",\"fields\":");
            JsonList.write(out, list -> StoredPage.forEach(store, document, page -> page.writeLines(list, Map.of())));
            out.write('}');
        });
    }

    private void delete(Context context) {
        if (!store.documents().delete(Http.id(context, "document"))) {
            throw HttpError.notFound("document");
        }
        context.status(HttpStatus.NO_CONTENT);
    }

    private void exportCsv(Context context) throws IOException {
        FormCsv csv = new FormCsv(store.templates().columns());
        Http.download(context, "export.csv");
        Http.stream(context, "text/csv; charset=utf-8", out -> {
            out.write(csv.header());
            StoredPage.forEach(store, page -> out.write(page.csvRow(csv)));
        });
    }

    private void exportJson(Context context) throws IOException {
        Http.download(context, "export.json");
        Http.stream(
                context,
                Http.JSON_TYPE,
                out -> JsonList.write(
                        out,
                        list -> StoredPage.forEach(
                                store,
                                page -> page.writeLines(
                                        list,
                                        Map.of(
                                                "document",
                                                String.valueOf(page.document().id()))))));
    }

    private void exportLabels(Context context) throws IOException {
        Http.download(context, "labels.zip");
        LabelArchive.write(store, context.contentType("application/zip").res().getOutputStream());
    }

    private void quality(Context context) {
        Readers.Loaded present = services.readers().present();
        Http.answer(
                context,
                Audit.quality(
                        store.fields().auditCounts(present.template().id(), present.models()),
                        present.reader().thresholds()));
    }
}
