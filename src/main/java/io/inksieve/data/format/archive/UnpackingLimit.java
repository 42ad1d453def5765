package io.inksieve.data.format.archive;

import io.inksieve.system.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Counts what a compressed file says that it holds, so that a decompression bomb is refused before it is unpacked. */
public final class UnpackingLimit {
    static final int MEMBERS = 500_000;
    private static final long MEMBER_BYTES = 2_000_000_000L;
    private static final long TOTAL_BYTES = 20_000_000_000L;
    /** Handwriting shrinks to a thirtieth at best, and a run of zeros to a thousandth. */
    private static final int RATIO = 200;
    /** Up to this size any ratio is harmless. */
    private static final long ALWAYS_ALLOWED = 256_000_000;

    private final Path file;
    private final long allowed;
    private long bytes;
    private int members;

    public UnpackingLimit(Path file) throws IOException {
        this.file = file;
        allowed = Math.min(TOTAL_BYTES, Math.max(ALWAYS_ALLOWED, RATIO * Files.size(file)));
    }

    public void addBytes(long size) {
        if (size < 0 || size > allowed - bytes) {
            throw exceeded();
        }
        bytes += size;
    }

    void addMember(long size) {
        addBytes(size);
        if (size > MEMBER_BYTES) {
            throw new BadInputException(file + ": a file in it is over the limit of " + MEMBER_BYTES + " bytes");
        } else if (++members > MEMBERS) {
            throw new BadInputException(file + ": has over " + MEMBERS + " entries, which is the limit; unpack it");
        }
    }

    long allowed() {
        return allowed;
    }

    long bytes() {
        return bytes;
    }

    BadInputException exceeded() {
        return new BadInputException(
                file + ": it unpacks to over " + allowed + " bytes, which is the limit for a file of its size");
    }
}
