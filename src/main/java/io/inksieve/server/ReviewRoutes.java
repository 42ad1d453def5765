package io.inksieve.server;

import io.inksieve.codec.EnumNames;
import io.inksieve.image.file.ImageFile;
import io.inksieve.server.store.Document;
import io.inksieve.server.store.History;
import io.inksieve.server.store.History.Author;
import io.inksieve.server.store.Store;
import io.inksieve.system.BadInputException;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The routes behind the page's review and document screens. */
final class ReviewRoutes {
    private static final int MOST_CLAIMED = 5;
    private static final int MOST_CHARACTERS = 200;
    private static final int CHANGES_AT_ONCE = 1000;
    /** In pixels: enough to find a field by. */
    private static final int PAGE_SIDE = 2000;

    private final Services services;
    private final Store store;
    private final Review review;

    /** The keys of all review requests; each route reads those that it needs. */
    private record Request(
            @Nullable String reviewer,
            @Nullable String session,
            @Nullable Integer count,
            @Nullable Integer version,
            @Nullable String label,
            boolean unreadable,
            boolean force,
            @Nullable String document,
            int page,
            @Nullable String field) {
        Author author() {
            return new Author(
                    Http.line(reviewer == null ? "" : reviewer, "reviewer", MOST_CHARACTERS),
                    Http.line(session, "session", MOST_CHARACTERS));
        }
    }

    private record State(
            String mode,
            @Nullable String template,
            List<String> fields,
            int queued,
            int toReview,
            ServerOptions.Limits limits) {}

    private record Change(
            String time,
            String reviewer,
            int page,
            String field,
            String action,
            @Nullable String before,
            @Nullable String after) {}

    ReviewRoutes(Services services) {
        this.services = services;
        store = services.store();
        review = new Review(store, services.readers(), InstantSource.system());
    }

    void addTo(RoutesConfig routes) {
        routes.get("/ui/state", this::state);
        routes.get("/ui/documents/{document}/pages/{page}.jpg", this::pagePicture);
        routes.get("/ui/documents/{document}/history", this::history);
        routes.get("/ui/fields/{field}.png", this::fieldPicture);
        routes.post("/ui/review/claim", this::claim);
        routes.post("/ui/review/release", this::release);
        routes.post(
                "/ui/review/undo",
                context -> Http.answer(
                        context, review.undo(Http.body(context, Request.class).author())));
        routes.post("/ui/review/reopen", this::reopen);
        routes.post("/ui/review/{field}", this::answer);
    }

    private void state(Context context) {
        Readers.Loaded present = services.readers().present();
        Http.answer(
                context,
                new State(
                        EnumNames.of(present.template().mode()),
                        present.template().name(),
                        present.reader().fieldNames(),
                        store.documents().queued(),
                        store.fields().countWaiting(),
                        services.limits()));
    }

    /** Pages are drawn from the original when they are asked for, since most are never looked at. */
    private void pagePicture(Context context) {
        Document document = services.document(context);
        long page = Http.id(context, "page");
        if (page < 1 || page > document.pages()) {
            throw HttpError.notFound("page");
        }
        Path original = store.documents().original(document.id());
        try (ImageFile file = ImageFile.open(original)) {
            context.contentType("image/jpeg")
                    .result(services.decoding().run(() -> Encoding.jpeg(file.page((int) page - 1), PAGE_SIDE)));
        } catch (BadInputException fault) {
            throw new HttpError(HttpStatus.NOT_FOUND, "this page has no picture: " + Decoding.cause(fault, original));
        }
    }

    private void fieldPicture(Context context) {
        context.contentType("image/png")
                .result(store.fields()
                        .find(Http.id(context, "field"))
                        .flatMap(store.fields()::png)
                        .orElseThrow(() -> HttpError.notFound("field")));
    }

    private void history(Context context) throws IOException {
        long document = services.document(context).id();
        Http.stream(
                context,
                Http.JSON_TYPE,
                out -> JsonList.write(out, list -> {
                    List<History.Change> changes = store.history().ofDocument(document, 0, CHANGES_AT_ONCE);
                    while (!changes.isEmpty()) {
                        for (History.Change change : changes) {
                            list.add(Http.json(new Change(
                                    change.time(),
                                    change.reviewer(),
                                    change.page(),
                                    change.name(),
                                    EnumNames.of(change.action()),
                                    change.before(),
                                    change.after())));
                        }
                        changes = store.history()
                                .ofDocument(
                                        document,
                                        changes.get(changes.size() - 1).id(),
                                        CHANGES_AT_ONCE);
                    }
                }));
    }

    private void claim(Context context) throws IOException {
        Request request = Http.body(context, Request.class);
        int count = Objects.requireNonNullElse(request.count(), 1);
        if (count < 0 || count > MOST_CLAIMED) {
            throw new BadInputException("'count' must be a number from 0 to " + MOST_CLAIMED);
        }
        Http.answer(context, review.claim(request.author().session(), count));
    }

    private void release(Context context) throws IOException {
        review.release(Http.body(context, Request.class).author().session());
        Http.answer(context, Map.of());
    }

    private void reopen(Context context) throws IOException {
        Request request = Http.body(context, Request.class);
        Http.answer(
                context,
                review.reopen(
                        request.author(),
                        Http.id(request.document(), "document"),
                        request.page(),
                        Http.line(request.field(), "field", MOST_CHARACTERS)));
    }

    private void answer(Context context) throws IOException {
        Request request = Http.body(context, Request.class);
        Integer version = request.version();
        if (version == null) {
            throw new BadInputException("'version' is missing");
        }
        String label = request.unreadable()
                ? null
                : Http.line(request.label(), "label", MOST_CHARACTERS).strip();
        Http.answer(
                context, review.answer(request.author(), Http.id(context, "field"), version, label, request.force()));
    }
}
