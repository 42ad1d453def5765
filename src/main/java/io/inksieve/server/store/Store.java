package io.inksieve.server.store;

import io.inksieve.system.BadInputException;
import io.inksieve.system.IoErrors;
import io.inksieve.system.SetupException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.function.Supplier;

/** An open store, which no other process can open meanwhile. Thread-safe; every change is synced before it returns. */
public final class Store implements AutoCloseable {
    private static final String DATABASE = "inksieve.db";
    private static final String DOCUMENTS = "documents";
    private static final String TEMPLATES = "templates";
    private static final String SCRATCH = "inksieve-scratch";

    private final Path folder;
    private final FileChannel lock;
    private final Database database;
    private final DocumentFiles files;

    private Store(Path folder, FileChannel lock, Database database) {
        this.folder = folder;
        this.lock = lock;
        this.database = database;
        files = new DocumentFiles(folder.resolve(DOCUMENTS));
    }

    /** Makes the store if it is new, and clears away what a killed process left. */
    public static Store open(Path folder) {
        try {
            requireStoreOrNew(folder);
            FileChannel lock = PrivateFiles.open(PrivateFiles.folder(folder).resolve("inksieve.lock"));
            try {
                if (!isTaken(lock)) {
                    throw new SetupException(
                            folder + ": another server is using this store; stop it, or give another --store");
                }
                return openLocked(folder, lock);
            } catch (IOException | RuntimeException fault) {
                lock.close();
                throw fault;
            }
        } catch (IOException fault) {
            throw new BadInputException(folder + ": cannot keep a store there: " + IoErrors.cause(fault), fault);
        }
    }

    public Documents documents() {
        return new Documents(database, files);
    }

    public Pages pages() {
        return new Pages(database, files);
    }

    public Fields fields() {
        return new Fields(database, files);
    }

    public History history() {
        return new History(database);
    }

    public StoredTemplates templates() {
        return new StoredTemplates(database, folder.resolve(TEMPLATES).toAbsolutePath(), this::draft);
    }

    public Draft draft() {
        return new Draft(folder.resolve(SCRATCH).toAbsolutePath());
    }

    /** The secret that decides which fields are audited. */
    public byte[] auditKey() {
        return HexFormat.of()
                .parseHex(database.find(String.class, "SELECT value FROM settings WHERE key = 'audit key'")
                        .orElseThrow());
    }

    /** Runs {@code work} while nobody else uses the store. Its changes are kept all together or not at all. */
    public <T> T transaction(Supplier<T> work) {
        return database.transaction(work);
    }

    @Override
    public void close() {
        try (lock) {
            database.close();
        } catch (IOException fault) {
            throw IoErrors.unwritable(folder, fault);
        }
    }

    /** Files without a row are deleted at the start, so a folder that has files but no database is not taken over. */
    private static void requireStoreOrNew(Path folder) throws IOException {
        if (Files.exists(folder.resolve(DATABASE))) {
            DatabaseFile.requireOurs(folder.resolve(DATABASE));
        } else if (Files.exists(folder.resolve(DOCUMENTS)) || Files.exists(folder.resolve(TEMPLATES))) {
            throw new BadInputException(folder + ": has '" + DOCUMENTS + "' or '" + TEMPLATES + "' but no " + DATABASE
                    + ", so it is no store; give an empty or new folder");
        }
    }

    private static boolean isTaken(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException byThisProcess) {
            return false;
        }
    }

    private static Store openLocked(Path folder, FileChannel lock) throws IOException {
        Path scratch = PrivateFiles.folder(folder.resolve(SCRATCH));
        for (Path left : PrivateFiles.list(scratch)) {
            PrivateFiles.delete(left);
        }
        SqliteLibrary.load(scratch);
        if (!Files.exists(folder.resolve(DATABASE))) {
            DatabaseFile.create(folder.resolve(DATABASE), scratch);
        }
        Store store = new Store(folder, lock, DatabaseFile.open(folder.resolve(DATABASE)));
        try {
            PrivateFiles.folder(folder.resolve(DOCUMENTS));
            PrivateFiles.folder(folder.resolve(TEMPLATES));
            store.documents().deleteOrphans();
            return store;
        } catch (IOException | RuntimeException fault) {
            store.database.close();
            throw fault;
        }
    }
}
