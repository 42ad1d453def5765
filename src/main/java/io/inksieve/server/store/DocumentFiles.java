package io.inksieve.server.store;

import io.inksieve.system.IoErrors;
import io.inksieve.system.SetupException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The two files of each document: the original, and the pictures of its fields end to end. */
final class DocumentFiles {
    private static final Pattern NAME = Pattern.compile("([0-9]{1,18})\\.(original|pictures)");

    private final Path folder;

    DocumentFiles(Path folder) {
        this.folder = folder.toAbsolutePath();
    }

    Path original(long document) {
        return folder.resolve(document + ".original");
    }

    void keep(long document, Draft synced) {
        try {
            PrivateFiles.move(synced.path(), original(document));
        } catch (IOException fault) {
            throw new DiskFullException(fault);
        }
    }

    /** What lies beyond {@code start} is of a page that was never committed, and is written over. */
    void writePictures(long document, long start, byte[] pictures) {
        try {
            PrivateFiles.write(pictures(document), start, pictures);
        } catch (IOException fault) {
            throw new DiskFullException(fault);
        }
    }

    /** Empty if the document has been deleted meanwhile. */
    Optional<byte[]> picture(long document, long start, int bytes) {
        try (RandomAccessFile in = new RandomAccessFile(pictures(document).toFile(), "r")) {
            byte[] picture = new byte[bytes];
            in.seek(start);
            in.readFully(picture);
            return Optional.of(picture);
        } catch (FileNotFoundException deleted) {
            return Optional.empty();
        } catch (IOException fault) {
            throw new SetupException(pictures(document) + ": " + IoErrors.cause(fault), fault);
        }
    }

    void delete(long document) {
        try {
            Files.deleteIfExists(pictures(document));
            Files.deleteIfExists(original(document));
            PrivateFiles.syncParent(original(document));
        } catch (IOException fault) {
            throw new DiskFullException(fault);
        }
    }

    /** The documents that have a file. */
    Set<Long> owners() throws IOException {
        return PrivateFiles.list(folder).stream()
                .map(file -> NAME.matcher(String.valueOf(file.getFileName())))
                .filter(Matcher::matches)
                .map(name -> Long.valueOf(name.group(1)))
                .collect(Collectors.toSet());
    }

    private Path pictures(long document) {
        return folder.resolve(document + ".pictures");
    }
}
