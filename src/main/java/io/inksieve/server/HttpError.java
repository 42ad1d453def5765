package io.inksieve.server;

import io.javalin.http.HttpStatus;

/** A request that is refused: its status, and one line that says why. */
final class HttpError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final HttpStatus status;

    HttpError(HttpStatus status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    static HttpError notFound(String what) {
        return new HttpError(HttpStatus.NOT_FOUND, "there is no such " + what);
    }

    HttpStatus status() {
        return status;
    }
}
