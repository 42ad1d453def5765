package io.inksieve.server;

import io.inksieve.image.file.ImageFile;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Workers;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Bounds the memory that pictures take: only so many pages are decoded and worked on at once, in order of arrival. */
final class Decoding {
    private final int threads = ImageFile.affordable(Workers.allCores());
    private final Semaphore permits = new Semaphore(threads, true);

    int threads() {
        return threads;
    }

    /** Runs {@code work} when its turn comes. Calls must not nest. */
    <T> T run(Supplier<T> work) {
        permits.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            permits.release();
        }
    }

    /** The cause alone: where the store keeps a file is of no use to a client. */
    static String cause(BadInputException fault, Path file) {
        return String.valueOf(fault.getMessage()).replace(file + ":", "").strip();
    }
}
