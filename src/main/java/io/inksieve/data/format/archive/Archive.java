package io.inksieve.data.format.archive;

import io.inksieve.system.BadInputException;
import io.inksieve.system.IoErrors;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.input.BoundedInputStream;

/** Opens an archive as a folder, and writes nothing to disk. Each method returns the root. */
public final class Archive {
    private Archive() {}

    public static Path zip(Path file) {
        return indexed(file, members -> ZipMembers.index(file, members));
    }

    /** Plain or gzipped. */
    public static Path tar(Path file) {
        return indexed(file, members -> TarMembers.index(file, members));
    }

    /** Files that {@code container} held in a form of its own, by name. */
    public static Path of(Path container, Map<String, byte[]> contents) {
        ArchiveFileSystem members = new ArchiveFileSystem(container);
        contents.forEach((name, content) -> members.add(name, Member.of(content)));
        return members.root();
    }

    public static boolean contains(Path path) {
        return path instanceof ArchivePath;
    }

    /** A stretch of {@code file}, on a channel of its own. */
    static InputStream slice(Path file, long offset, long length) throws IOException {
        SeekableByteChannel channel = Files.newByteChannel(file);
        try {
            return new BufferedInputStream(BoundedInputStream.builder()
                    .setInputStream(Channels.newInputStream(channel.position(offset)))
                    .setMaxCount(length)
                    .get());
        } catch (IOException | IllegalArgumentException fault) {
            channel.close();
            throw new IOException("the archive is damaged", fault);
        }
    }

    private static Path indexed(Path file, IOConsumer<ArchiveFileSystem> index) {
        try {
            return filled(new ArchiveFileSystem(file), index);
        } catch (BadInputException refusal) {
            throw refusal;
        } catch (FileSystemException fault) {
            throw IoErrors.unreadable(file, fault);
        } catch (IOException | RuntimeException fault) {
            // The parsers meet damage with unchecked exceptions too.
            throw new BadInputException(file + ": the archive is damaged or cut short", fault);
        } catch (OutOfMemoryError full) {
            throw heapTooSmall(file);
        }
    }

    /** In a frame of its own, so that the members are garbage by the time a full heap is reported. */
    private static Path filled(ArchiveFileSystem members, IOConsumer<ArchiveFileSystem> index) throws IOException {
        index.accept(members);
        return members.root();
    }

    static BadInputException heapTooSmall(Path file) {
        return new BadInputException(
                file + ": it needs more memory than Java has free; unpack it, or raise Java's -Xmx");
    }
}
