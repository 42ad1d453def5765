package io.inksieve.server.store;

import io.inksieve.system.BadInputException;
import io.inksieve.system.Resources;
import io.inksieve.system.SetupException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** Makes the store's database, and opens one only if it is ours, of a known format and sound. */
final class DatabaseFile {
    static final int FORMAT = 1;
    static final String DAMAGED = "the database is damaged; restore the store from a backup";

    /** "inks" in ASCII. */
    private static final int APPLICATION_ID = 0x696E6B73;

    private static final byte[] MAGIC = "SQLite format 3\0".getBytes(StandardCharsets.US_ASCII);
    private static final int HEADER_BYTES = 100;
    private static final int USER_VERSION_AT = 60;
    private static final int APPLICATION_ID_AT = 68;
    private static final SecureRandom RANDOM = new SecureRandom();

    private DatabaseFile() {}

    /** Reads the header without SQLite, which may write to any database that it opens. */
    static void requireOurs(Path file) throws IOException {
        byte[] header;
        try (InputStream in = Files.newInputStream(file)) {
            header = in.readNBytes(HEADER_BYTES);
        }
        if (header.length < HEADER_BYTES
                || !Arrays.equals(header, 0, MAGIC.length, MAGIC, 0, MAGIC.length)
                || ByteBuffer.wrap(header).getInt(APPLICATION_ID_AT) != APPLICATION_ID) {
            throw new BadInputException(file + ": not the database of an inksieve store, or damaged");
        }
        requireKnown(file, ByteBuffer.wrap(header).getInt(USER_VERSION_AT));
    }

    /** The file appears whole or not at all. */
    static void create(Path file, Path scratch) throws IOException {
        byte[] key = new byte[32];
        RANDOM.nextBytes(key);
        try (Draft draft = new Draft(scratch)) {
            // SQLite gives its log the mode of this file.
            draft.sync();
            try (Database database = new Database(draft.path())) {
                database.execute("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA application_id = "
                        + APPLICATION_ID + "; PRAGMA user_version = " + FORMAT);
                database.execute(Resources.text("server/store-" + FORMAT + ".sql"));
                database.update(
                        "INSERT INTO settings VALUES ('audit key', ?)",
                        HexFormat.of().formatHex(key));
            }
            draft.sync();
            PrivateFiles.move(draft.path(), file);
        }
    }

    static Database open(Path file) {
        Database database = new Database(file);
        try {
            // The log may hold a later version than the header.
            requireKnown(file, database.number("PRAGMA user_version"));
            if (!database.list(String.class, "PRAGMA quick_check(1)").equals(List.of("ok"))) {
                throw new SetupException(file + ": " + DAMAGED);
            }
            database.execute("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON;"
                    + " PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON");
            return database;
        } catch (RuntimeException fault) {
            database.close();
            throw fault;
        }
    }

    private static void requireKnown(Path file, long format) {
        if (format > FORMAT) {
            throw new BadInputException(file + ": the store has format " + format
                    + ", and this inksieve reads up to format " + FORMAT + "; use a newer inksieve");
        }
    }
}
