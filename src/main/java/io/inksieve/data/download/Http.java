package io.inksieve.data.download;

import io.inksieve.system.Progress;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.core5.http.HttpHeaders;

/**
 * Gets one file into memory, trying again from where it stopped.
 *
 * @param tls says whose certificates are trusted; it is slow to make, and most runs download nothing
 */
record Http(Proxies proxies, Supplier<SSLContext> tls, Timing timing) {
    /** Failures in a row, none of which got further into the file than an earlier try. */
    static final int MOST_FAILURES = 4;

    private static final String LATE = "is too slow";

    /**
     * How patient to be.
     *
     * @param stall how long the server may be silent
     * @param deadline how long a file may take with all its tries, however steadily headers or body trickle
     * @param backoff the pause after a first failure, which doubles with each further one
     */
    record Timing(Duration stall, Duration deadline, Duration backoff) {
        Duration pauseAfter(int failures) {
            return backoff.multipliedBy(1L << (failures - 1));
        }
    }

    /** The body at {@code address}. */
    byte[] get(URI address, int maxBytes, String title, Progress progress) throws Failure {
        long end = System.nanoTime() + timing.deadline().toNanos();
        PartialFile file = new PartialFile(maxBytes, title, progress);
        int furthest = 0;
        int failures = 0;
        while (true) {
            try {
                return attempt(address, file, end);
            } catch (Failure failure) {
                failures = file.kept() > furthest ? 1 : failures + 1;
                furthest = Math.max(furthest, file.kept());
                Duration pause = timing.pauseAfter(failures);
                if (!failure.isRetryable() || failures == MOST_FAILURES || pause.toNanos() > end - System.nanoTime()) {
                    throw failure;
                }
                progress.notice(title + ": " + address.getAuthority() + ": " + failure.getMessage() + "; trying again");
                sleep(pause);
            }
        }
    }

    private byte[] attempt(URI address, PartialFile file, long end) throws Failure {
        HttpGet request = new HttpGet(address);
        request.setHeader(HttpHeaders.ACCEPT, "*/*");
        file.askForTheRest(request);
        // Cancelling closes the socket, which ends a wait at any step from the handshakes to the body.
        CompletableFuture<Boolean> alarm =
                new CompletableFuture<Boolean>().completeOnTimeout(true, end - System.nanoTime(), TimeUnit.NANOSECONDS);
        CompletableFuture<Void> cancelled = alarm.thenRun(request::cancel);
        try (Router router = new Router(proxies);
                CloseableHttpClient client = Clients.open(router, tls.get(), timing.stall())) {
            try {
                return file.complete(client.executeOpen(null, request, null));
            } finally {
                // This cancels too, so that no unwanted body is read to its end.
                alarm.complete(false);
                cancelled.join();
            }
        } catch (IOException fault) {
            throw alarm.getNow(false) ? Failure.lasting(LATE) : Failure.of(fault);
        } catch (IllegalStateException closed) {
            // This is how the client reports a cancellation that falls between two steps.
            if (alarm.getNow(false)) {
                throw Failure.lasting(LATE);
            }
            throw closed;
        }
    }

    private static void sleep(Duration pause) throws Failure {
        try {
            Thread.sleep(pause.toMillis());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw Failure.lasting("the download was interrupted");
        }
    }
}
