package io.inksieve.system;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.regex.Pattern;

/** Writes files so that a reader, or a crash, sees the old content or the new and never a part. */
public final class AtomicFile {
    /** Writers share it, and an ending process takes it for good. */
    private static final ReadWriteLock WRITING = new ReentrantReadWriteLock();

    /** These are links that must not be replaced, even while they lead to a regular file. */
    private static final Pattern DESCRIPTOR = Pattern.compile("/dev/std(out|err)|/(dev|proc/self)/fd/[0-9]+");

    private AtomicFile() {}

    /**
     * Waits for the writes under way, and lets no other begin, so that a process that is told to end leaves no draft.
     */
    public static void stopWriting() {
        WRITING.writeLock().lock();
    }

    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Replaces {@code file}, making its folder if need be. A pipe or a device is written to, and stays what it is. */
    public static void write(Path file, byte[] content) {
        if (!isStream(file)) {
            replace(file, content);
            return;
        }
        try {
            Files.write(file, content, StandardOpenOption.APPEND);
        } catch (IOException fault) {
            throw IoErrors.unwritable(file, fault);
        }
    }

    private static boolean isStream(Path file) {
        return Files.exists(file)
                && !Files.isDirectory(file)
                && (!Files.isRegularFile(file)
                        || DESCRIPTOR
                                .matcher(file.toAbsolutePath().normalize().toString())
                                .matches());
    }

    private static void replace(Path file, byte[] content) {
        Path folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
        Path draft = draftIn(folder);
        WRITING.readLock().lock();
        try {
            createFolder(folder);
            try (FileChannel out = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                ByteBuffer rest = ByteBuffer.wrap(content);
                while (rest.hasRemaining()) {
                    out.write(rest);
                }
                out.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException fault) {
            try {
                Files.deleteIfExists(draft);
            } catch (IOException alsoFailed) {
                fault.addSuppressed(alsoFailed);
            }
            throw IoErrors.unwritable(file, fault);
        } finally {
            WRITING.readLock().unlock();
        }
    }

    /** Makes {@code folder} and proves that it takes files, so that long work does not end in a refusal. */
    public static void requireWritable(Path folder) {
        try {
            createFolder(folder);
            Files.delete(Files.createFile(draftIn(folder)));
        } catch (IOException fault) {
            throw new BadInputException(folder + ": cannot write there: " + IoErrors.cause(fault), fault);
        }
    }

    private static void createFolder(Path folder) throws IOException {
        // createDirectories refuses a symbolic link to a folder on JDK 17.
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    private static Path draftIn(Path folder) {
        return folder.resolve(".inksieve-" + UUID.randomUUID() + ".part");
    }
}
