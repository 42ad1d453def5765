package io.inksieve.server.store;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.UUID;

/** A file in the store's scratch folder. Closing deletes it, unless the store has taken it; so does the next start. */
public final class Draft implements AutoCloseable {
    private final Path path;

    Draft(Path scratch) {
        path = scratch.resolve(UUID.randomUUID().toString());
    }

    public Path path() {
        return path;
    }

    /** Adds the first {@code length} bytes of {@code bytes} to the end. */
    public void append(byte[] bytes, int length) {
        try (FileChannel out = PrivateFiles.open(path)) {
            Channels.newOutputStream(out.position(out.size())).write(bytes, 0, length);
        } catch (IOException fault) {
            throw new DiskFullException(fault);
        }
    }

    void sync() {
        try (FileChannel out = PrivateFiles.open(path)) {
            out.force(true);
        } catch (IOException fault) {
            throw new DiskFullException(fault);
        }
    }

    @Override
    public void close() {
        try {
            PrivateFiles.delete(path);
        } catch (IOException fault) {
            throw new DiskFullException(fault);
        }
    }
}
