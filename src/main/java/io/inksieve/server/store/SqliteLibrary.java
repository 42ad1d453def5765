package io.inksieve.server.store;

import io.inksieve.system.AtomicFile;
import io.inksieve.system.Environment;
import io.inksieve.system.SetupException;
import io.inksieve.system.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.util.LibraryLoaderUtil;

/**
 * Keeps one copy of SQLite's native library in the user's cache. Left alone, the driver unpacks a copy into the temporary
 * folder at every start, and a killed process leaves it there for good.
 */
final class SqliteLibrary {
    private static final String PATH = "org.sqlite.lib.path";

    private SqliteLibrary() {}

    /** If the cache will not do, the driver unpacks the library into {@code scratch}. */
    static synchronized void load(Path scratch) {
        System.setProperty("org.sqlite.tmpdir", scratch.toString());
        if (System.getProperty(PATH) == null) {
            cached().ifPresent(folder -> System.setProperty(PATH, folder.toString()));
        }
        try {
            SQLiteJDBCLoader.initialize();
        } catch (Exception | LinkageError fault) {
            throw new SetupException("cannot load SQLite on this system: " + fault.getMessage(), fault);
        }
    }

    private static Optional<Path> cached() {
        String name = LibraryLoaderUtil.getNativeLibName();
        try (InputStream in =
                SQLiteJDBCLoader.class.getResourceAsStream(LibraryLoaderUtil.getNativeLibResourcePath() + "/" + name)) {
            if (in == null) {
                return Optional.empty();
            }
            byte[] library = in.readAllBytes();
            Path folder = Environment.current()
                    .cache()
                    .resolve("sqlite")
                    .resolve(Sha256.hex(library).substring(0, 16));
            Path file = PrivateFiles.folder(folder).resolve(name);
            if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), library)) {
                AtomicFile.write(file, library);
            }
            return Optional.of(folder);
        } catch (IOException | SetupException unwritable) {
            return Optional.empty();
        }
    }
}
