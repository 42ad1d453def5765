package io.inksieve.server;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Pattern;

/** The browser page's own files, from the class path. */
final class StaticFiles {
    private static final Pattern PATH = Pattern.compile("/|/[A-Za-z0-9_-]+\\.(html|js|css|svg)");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    private StaticFiles() {}

    static boolean isOne(String path) {
        return PATH.matcher(path).matches();
    }

    static void serve(Context context) throws IOException {
        String path = context.path().equals("/") ? "/index.html" : context.path();
        try (InputStream in = isOne(path) ? StaticFiles.class.getResourceAsStream("/io/inksieve/web" + path) : null) {
            if (in == null) {
                throw HttpError.notFound("file");
            }
            context.contentType(TYPES.get(path.substring(path.lastIndexOf('.') + 1)) + "; charset=utf-8")
                    .result(in.readAllBytes());
        }
    }
}
