package io.inksieve.data.download;

import io.inksieve.system.Progress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gets one file into memory. It uses {@link HttpURLConnection} because the newer client has no timeout for a body that
 * stops arriving.
 *
 * @param stall how long the server may be silent
 * @param deadline how long a body may take, however steadily it trickles
 */
record Http(Proxies proxies, Duration stall, Duration deadline) {
    private static final String CUT = "the connection was cut";
    private static final int MOST_REDIRECTS = 5;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    /** The body at {@code address}. The message of a failure is a few words for the user. */
    byte[] get(URI address, int maxBytes, String title, Progress progress) throws IOException {
        URI next = address;
        for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
            HttpURLConnection connection = proxies.open(next);
            connection.setConnectTimeout((int) stall.toMillis());
            connection.setReadTimeout((int) stall.toMillis());
            // Its own following of redirects stops at a change from http to https.
            connection.setInstanceFollowRedirects(false);
            connection.setRequestProperty("User-Agent", "inksieve");
            connection.setRequestProperty("Accept", "*/*");
            try {
                int status = connection.getResponseCode();
                if (status == HttpURLConnection.HTTP_OK) {
                    return body(connection, maxBytes, title, progress);
                } else if (!REDIRECTS.contains(status)) {
                    throw new IOException("answered HTTP " + status);
                }
                next = target(next, connection.getHeaderField("Location"));
            } catch (SocketTimeoutException fault) {
                throw new IOException("stopped answering", fault);
            } catch (UnknownHostException fault) {
                throw new IOException("cannot find the host " + fault.getMessage(), fault);
            } finally {
                connection.disconnect();
            }
        }
        throw new IOException("redirects without end");
    }

    private static URI target(URI from, @Nullable String location) throws IOException {
        try {
            URI to = from.resolve(new URI(location == null ? "nowhere:/" : location));
            boolean web = "https".equalsIgnoreCase(to.getScheme()) || "http".equalsIgnoreCase(to.getScheme());
            if (!web || to.getHost() == null || to.getPort() > Proxies.LAST_PORT) {
                throw new URISyntaxException(to.toString(), "not a web address");
            }
            return to;
        } catch (URISyntaxException fault) {
            throw new IOException("redirects to no web address", fault);
        }
    }

    private byte[] body(HttpURLConnection connection, int maxBytes, String title, Progress progress)
            throws IOException {
        long length = connection.getContentLengthLong();
        long start = System.nanoTime();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = connection.getInputStream();
                Progress.Task task = progress.start(title, length > 0 ? length : maxBytes)) {
            for (int got = read(in, buffer); got >= 0; got = read(in, buffer)) {
                if (got > maxBytes - body.size()) {
                    throw new IOException("sent more than the file holds");
                } else if (System.nanoTime() - start > deadline.toNanos()) {
                    throw new IOException("is too slow");
                }
                body.write(buffer, 0, got);
                task.advance(got);
            }
        }
        if (body.size() < length) {
            throw new IOException(CUT);
        }
        return body.toByteArray();
    }

    /** Java 17 ends a body that is cut short without a word, and later releases throw. */
    private static int read(InputStream in, byte[] buffer) throws IOException {
        try {
            return in.read(buffer);
        } catch (SocketTimeoutException stalled) {
            throw stalled;
        } catch (IOException broken) {
            throw new IOException(CUT, broken);
        }
    }
}
