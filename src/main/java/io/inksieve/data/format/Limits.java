package io.inksieve.data.format;

import io.inksieve.system.BadInputException;
import java.nio.file.Path;
import java.util.Arrays;

/** The most that one data file may hold, in any format. {@code docs/reference/limits.md} states them. */
final class Limits {
    static final int SAMPLES = 10_000_000;
    static final int SIDE = 4096;
    static final long BYTES = 2_000_000_000L;
    static final int CLASSES = 256;

    private Limits() {}

    /** Refuses at once what {@link #resized} would refuse after a long read. */
    static void requireHeap(Path file, long bytes) {
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw heapTooSmall(file, bytes);
        }
    }

    static byte[] allocate(Path file, long bytes) {
        return resized(file, new byte[0], bytes);
    }

    static byte[] resized(Path file, byte[] values, long bytes) {
        if (bytes > BYTES) {
            throw new BadInputException(file + ": it has " + bytes + " pixels; the limit is " + BYTES);
        }
        try {
            return Arrays.copyOf(values, Math.toIntExact(bytes));
        } catch (OutOfMemoryError full) {
            throw heapTooSmall(file, bytes);
        }
    }

    private static BadInputException heapTooSmall(Path file, long bytes) {
        return new BadInputException(
                file + ": its content needs " + (bytes >> 20) + " MB, more than Java has free; raise its -Xmx");
    }
}
