package io.inksieve.server;

import io.inksieve.server.store.DiskFullException;
import io.inksieve.system.BadInputException;
import io.inksieve.system.SetupException;
import io.javalin.config.JavalinConfig;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Locale;

/** Turns every failure into a status and {@code {"error": "one line"}}. Only bugs are logged. */
final class Failures {
    static final String BUG = "a bug in inksieve; the server's log has its trace";

    private static final String RETRY_SECONDS = "5";
    private static final Duration LINGER = Duration.ofSeconds(10);

    private final PrintWriter log;

    private record Body(String error) {}

    Failures(PrintWriter log) {
        this.log = log;
    }

    void addTo(JavalinConfig config) {
        config.routes.exception(Exception.class, (fault, context) -> {
            answer(fault, context.res());
            if (!(fault instanceof IOException)) {
                discardBody(context.req());
            }
        });
        config.routes.exception(HttpResponseException.class, (fault, context) -> {
            HttpStatus status = HttpStatus.forStatus(fault.getStatus());
            send(
                    context.res(),
                    status,
                    status == HttpStatus.NOT_FOUND
                            ? "there is no such route"
                            : status.getMessage().toLowerCase(Locale.ROOT));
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
            byte[] body = Http.json(new Body(message.replaceAll("\\R", " "))).getBytes(StandardCharsets.UTF_8);
            response.setContentLength(body.length);
            response.getOutputStream().write(body);
            response.flushBuffer();
        } catch (IOException clientGone) {
            // There is nobody to tell.
        }
    }

    /** Many clients read no answer until they have sent all, and would see a broken connection in place of the refusal. */
    private static void discardBody(HttpServletRequest request) {
        long end = System.nanoTime() + LINGER.toNanos();
        byte[] block = new byte[1 << 16];
        try {
            InputStream body = request.getInputStream();
            int length = 0;
            while (length >= 0 && System.nanoTime() - end < 0) {
                length = body.read(block);
            }
        } catch (IOException clientGone) {
            // It has read the refusal and stopped sending.
        }
    }
}
