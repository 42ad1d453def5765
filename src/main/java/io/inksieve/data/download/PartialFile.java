package io.inksieve.data.download;

import io.inksieve.system.Progress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.HttpRequest;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.HttpStatus;

/** What has arrived of one file from one server, and how to ask for the rest (RFC 9110, sections 13.1.5 and 14). */
final class PartialFile {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final int maxBytes;
    private final String title;
    private final Progress progress;

    /** Names the version that the bytes are of. Empty if the server gave nothing that If-Range takes. */
    private String validator = "";

    PartialFile(int maxBytes, String title, Progress progress) {
        this.maxBytes = maxBytes;
        this.title = title;
        this.progress = progress;
    }

    /** The bytes that need not be fetched again. */
    int kept() {
        return validator.isEmpty() ? 0 : bytes.size();
    }

    void askForTheRest(HttpRequest request) {
        if (kept() > 0) {
            request.setHeader(HttpHeaders.RANGE, "bytes=" + kept() + "-");
            request.setHeader(HttpHeaders.IF_RANGE, validator);
        }
    }

    /** Takes in the answer to {@link #askForTheRest}, and returns the whole file. */
    byte[] complete(ClassicHttpResponse response) throws IOException {
        int status = response.getCode();
        boolean ranged =
                status == HttpStatus.SC_PARTIAL_CONTENT || status == HttpStatus.SC_REQUESTED_RANGE_NOT_SATISFIABLE;
        if (status == HttpStatus.SC_OK) {
            bytes.reset();
            validator = validator(response);
        } else if (!ranged || kept() == 0) {
            throw Failure.ofStatus(status);
        } else if (!continues(response)) {
            validator = "";
            throw Failure.retryable("cannot resume");
        }
        append(response.getEntity());
        String total = header(response, HttpHeaders.CONTENT_RANGE).replaceFirst(".*/", "");
        if (ranged && total.matches("[0-9]{1,18}") && bytes.size() < Long.parseLong(total)) {
            throw Failure.retryable("sent only a part of the file");
        }
        return bytes.toByteArray();
    }

    /** A server may obey Range and ignore If-Range, so the version is compared here too. */
    private boolean continues(HttpResponse response) {
        String version = validator(response);
        return header(response, HttpHeaders.CONTENT_RANGE).startsWith("bytes " + kept() + "-")
                && (version.isEmpty() || version.equals(validator));
    }

    /** The stream is left open: closing it would read on to its end, however far that is. */
    private void append(HttpEntity body) throws IOException {
        long length = body.getContentLength();
        InputStream in = body.getContent();
        byte[] buffer = new byte[1 << 16];
        try (Progress.Task task = progress.start(title, length > 0 ? bytes.size() + length : maxBytes)) {
            task.advance(bytes.size());
            for (int got = in.read(buffer); got >= 0; got = in.read(buffer)) {
                if (got > maxBytes - bytes.size()) {
                    throw Failure.lasting("sent more than the file holds");
                }
                bytes.write(buffer, 0, got);
                task.advance(got);
            }
        }
    }

    private static String validator(HttpResponse response) {
        String tag = header(response, HttpHeaders.ETAG);
        if (tag.startsWith("W/")) {
            return "";
        }
        return tag.isEmpty() ? header(response, HttpHeaders.LAST_MODIFIED) : tag;
    }

    private static String header(HttpResponse response, String name) {
        Header header = response.getFirstHeader(name);
        return header == null ? "" : header.getValue();
    }
}
