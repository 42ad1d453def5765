package io.inksieve.server;

import java.util.Locale;
import java.io.IOException;
import io.inksieve.system.BadInputException;
import java.io.PrintWriter;
import io.inksieve.server.store.DiskFullException;
import io.inksieve.system.SetupException;
import java.nio.charset.StandardCharsets;
import io.javalin.http.HttpStatus;

import io.javalin.config.JavalinConfig;
import io.javalin.http.HttpResponseException;
import jakarta.servlet.http.HttpServletResponse;

/** Turns every failure into a status and {@code {"error": "one line"}}. Only bugs are logged. */
final class Failures {
    static final String BUG = "a bug in inksieve; the server's log has its trace";

    private static final String RETRY_SECONDS = "5";

    private final PrintWriter log;

    private record Body(String error) {}

    Failures(PrintWriter log) {
        this.log = log;
    }

    void addTo(JavalinConfig config) {
        config.routes.exception(Exception.class, (fault, context) -> answer(fault, context.res()));
        config.routes.exception(HttpResponseException.class, (fault, context) -> {
            HttpStatus status = HttpStatus.forStatus(fault.getStatus());
            send(context.res(), status, status == HttpStatus.NOT_FOUND ? "there is no such route" : status.getMessage().toLowerCase(Locale.ROOT));
        });
        config.router.javaLangErrorHandler((response, fault) -> answer(fault, response));
    }

    void log(Throwable bug) {
        bug.printStackTrace(log);
        log.flush();
    }

    private void answer(Throwable fault, HttpServletResponse response) {
        String message = String.valueOf(fault.getMessage());
        if (fault instanceof HttpError refusal) {
            send(response, refusal.status(), message);
        } else if (fault instanceof BadInputException) {
            send(response, HttpStatus.BAD_REQUEST, message);
        } else if (fault instanceof DiskFullException) {
            send(response, HttpStatus.INSUFFICIENT_STORAGE, message);
        } else if (fault instanceof IOException) {
            // The store's own failures are unchecked, so this one is the connection's.
            send(response, HttpStatus.BAD_REQUEST, "the request was cut short");
        } else if (fault instanceof OutOfMemoryError) {
            send(response, HttpStatus.SERVICE_UNAVAILABLE, "the server is out of memory; raise its -Xmx");
        } else {
            log(fault);
            send(response, HttpStatus.INTERNAL_SERVER_ERROR, fault instanceof SetupException ? message : BUG);
        }
    }

    private static void send(HttpServletResponse response, HttpStatus status, String message) {
        try {
            if (response.isCommitted()) {
                // Jetty then drops the connection, so that half an export does not pass for a whole one.
                response.sendError(-1);
                return;
            }
            response.resetBuffer();
            response.setStatus(status.getCode());
            response.setContentType(Http.JSON_TYPE);
            response.setHeader("Content-Disposition", null);
            if (status == HttpStatus.TOO_MANY_REQUESTS) {
                response.setHeader("Retry-After", RETRY_SECONDS);
            }
            response.getOutputStream().write(Http.json(new Body(message.replaceAll("\\R", " "))).getBytes(StandardCharsets.UTF_8));
        } catch (IOException clientGone) {
            // There is nobody to tell.
        }
    }
}
