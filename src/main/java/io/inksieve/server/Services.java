package io.inksieve.server;

import io.inksieve.server.store.Document;
import io.inksieve.server.store.Store;
import io.javalin.http.Context;

/** The parts of a running server that its routes share. */
record Services(
        Store store,
        Readers readers,
        Decoding decoding,
        Uploads uploads,
        ReadingQueue queue,
        ServerOptions.Limits limits) {
    /** The document that the request's path names. */
    Document document(Context context) {
        return store.documents().find(Http.id(context, "document")).orElseThrow(() -> HttpError.notFound("document"));
    }
}
