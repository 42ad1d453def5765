package io.inksieve.server;

import io.inksieve.image.file.ImageFile;
import io.inksieve.output.ReadFormat;
import io.inksieve.server.store.Documents;
import io.inksieve.server.store.StoredTemplate.Mode;
import io.inksieve.system.BadInputException;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code POST /api/read}: the lines of {@code read --format json} for the body, of which nothing is kept. */
record ReadRoute(Services services) {
    void handle(Context context) throws IOException {
        Readers.Loaded loaded = services.readers().present();
        services.uploads().receive(context, upload -> {
            try (ImageFile file = ImageFile.open(upload.file().path())) {
                Http.stream(
                        context,
                        Http.JSON_TYPE,
                        out -> JsonList.write(out, list -> {
                            for (int page = 1; page <= file.pages(); page++) {
                                for (String line : lines(loaded, upload, file, page)) {
                                    list.add(line);
                                }
                            }
                        }));
            }
        });
    }

    private List<String> lines(Readers.Loaded loaded, Documents.Upload upload, ImageFile file, int page) {
        Map<String, @Nullable Object> place = new LinkedHashMap<>();
        place.put("file", upload.name());
        if (file.pages() > 1 || loaded.template().mode() == Mode.FORM) {
            place.put("page", page);
        }
        try {
            return services.decoding().run(() -> {
                PageReader.Result result = loaded.reader().read(file.page(page - 1));
                return result.error() != null
                        ? List.of(line(place, Map.of("error", result.error())))
                        : result.fields().stream()
                                .map(field -> line(place, field.line()))
                                .toList();
            });
        } catch (BadInputException fault) {
            if (file.pages() == 1) {
                throw fault;
            }
            return List.of(line(
                    place, Map.of("error", Decoding.cause(fault, upload.file().path()))));
        }
    }

    private static String line(Map<String, @Nullable Object> place, Map<String, ? extends @Nullable Object> keys) {
        Map<String, @Nullable Object> line = new LinkedHashMap<>(place);
        line.putAll(keys);
        return ReadFormat.JSON.line(line);
    }
}
