package io.inksieve.server;

import io.inksieve.image.file.ImageFile;
import io.inksieve.server.store.Documents;
import io.inksieve.server.store.Draft;
import io.inksieve.server.store.Store;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Sha256;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.concurrent.Semaphore;
import org.apache.commons.io.function.IOConsumer;

/** Takes request bodies that are images or PDFs, whatever their Content-Type says, and holds them to the limits. */
final class Uploads {
    /** Each has a thread, and up to the limit of bytes on the disk. */
    private static final int MOST_AT_ONCE = 64;

    private static final int MOST_NAME_CHARACTERS = 1000;

    private final Store store;
    private final ServerOptions.Limits limits;
    private final Semaphore places = new Semaphore(MOST_AT_ONCE);

    Uploads(Store store, ServerOptions.Limits limits) {
        this.store = store;
        this.limits = limits;
    }

    /** Hands the body to {@code use}. Its file is deleted afterwards, unless the store has taken it. */
    void receive(Context context, IOConsumer<Documents.Upload> use) throws IOException {
        if (context.req().getContentLengthLong() > limits.bytes()) {
            throw Http.tooLarge(limits.bytes());
        }
        String name = name(context);
        if (!places.tryAcquire()) {
            throw new HttpError(
                    HttpStatus.TOO_MANY_REQUESTS,
                    MOST_AT_ONCE + " files are being received or read; try again shortly");
        }
        try (Draft draft = store.draft()) {
            String sha256 = copy(context.req().getInputStream(), draft);
            try {
                use.accept(new Documents.Upload(draft, name, sha256, pages(draft.path())));
            } catch (BadInputException fault) {
                String cause = Decoding.cause(fault, draft.path());
                throw new HttpError(
                        cause.startsWith("not an image") ? HttpStatus.UNSUPPORTED_MEDIA_TYPE : HttpStatus.BAD_REQUEST,
                        name + ": " + cause);
            }
        } finally {
            places.release();
        }
    }

    private static String name(Context context) {
        String name = Http.query(context, "name").orElse("");
        if (name.length() > MOST_NAME_CHARACTERS) {
            throw new BadInputException("the name has more than " + MOST_NAME_CHARACTERS + " characters");
        }
        return name.isEmpty() ? "upload" : name;
    }

    /** Returns the body's hash. A chunked body does not announce its length, so the bytes are counted. */
    private String copy(InputStream body, Draft draft) throws IOException {
        MessageDigest digest = Sha256.digest();
        byte[] block = new byte[1 << 18];
        long total = 0;
        int length;
        while ((length = body.readNBytes(block, 0, block.length)) > 0) {
            total += length;
            if (total > limits.bytes()) {
                throw Http.tooLarge(limits.bytes());
            }
            digest.update(block, 0, length);
            draft.append(block, length);
        }
        if (total == 0) {
            throw new BadInputException("the body is empty; send the bytes of an image or a PDF");
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Takes no turn at decoding: it decodes nothing, and an upload must not wait for other documents' pages. */
    private int pages(Path path) {
        try (ImageFile file = ImageFile.open(path)) {
            if (file.pages() > limits.pages()) {
                throw new HttpError(
                        HttpStatus.CONTENT_TOO_LARGE,
                        "the file has " + file.pages() + " pages, more than the " + limits.pages() + " allowed");
            }
            return file.pages();
        }
    }
}
