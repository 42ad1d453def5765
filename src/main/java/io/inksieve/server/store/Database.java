package io.inksieve.server.store;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import io.inksieve.system.SetupException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/**
 * One connection to SQLite, which threads take in turns. Every statement is short: long results are fetched a piece at a
 * time, so that a slow client holds up nobody.
 */
final class Database implements AutoCloseable {
    private static final ObjectMapper ROWS = new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    private static final Set<Integer> WRITE_FAILED = Set.of(
            SQLiteErrorCode.SQLITE_FULL.code,
            SQLiteErrorCode.SQLITE_IOERR.code,
            SQLiteErrorCode.SQLITE_CANTOPEN.code,
            SQLiteErrorCode.SQLITE_READONLY.code);

    private final Path file;
    private final Connection connection;
    private boolean inTransaction;

    Database(Path file) {
        this.file = file;
        SQLiteConfig config = new SQLiteConfig();
        config.setGetGeneratedKeys(false);
        // Without shared memory there is no mapped file, which on a full disk would crash the process.
        config.setLockingMode(SQLiteConfig.LockingMode.EXCLUSIVE);
        try {
            // As a URI, since the driver takes a question mark in a plain path for the start of options.
            connection = config.createConnection("jdbc:sqlite:" + file.toUri().toASCIIString());
        } catch (SQLException fault) {
            throw translated(fault);
        }
    }

    /** Runs {@code work} as one transaction, which is on the disk when this returns. Calls may nest. */
    synchronized <T> T transaction(Supplier<T> work) {
        if (inTransaction) {
            return work.get();
        }
        execute("BEGIN IMMEDIATE");
        inTransaction = true;
        try {
            T result = work.get();
            execute("COMMIT");
            return result;
        } catch (RuntimeException | Error fault) {
            try {
                execute("ROLLBACK");
            } catch (RuntimeException alreadyRolledBack) {
                fault.addSuppressed(alreadyRolledBack);
            }
            throw fault;
        } finally {
            inTransaction = false;
        }
    }

    /** Runs statements that have no parameters. */
    synchronized void execute(String script) {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(script);
        } catch (SQLException fault) {
            throw translated(fault);
        }
    }

    /** Returns how many rows changed. */
    synchronized int update(String sql, @Nullable Object... parameters) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, parameters);
            return statement.executeUpdate();
        } catch (SQLException fault) {
            throw translated(fault);
        }
    }

    /** Each row as a record whose components are named as the columns are, or as the value of its only column. */
    synchronized <T> List<T> list(Class<T> type, String sql, @Nullable Object... parameters) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, parameters);
            List<T> found = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    found.add(ROWS.convertValue(type.isRecord() ? columns(rows) : rows.getObject(1), type));
                }
            }
            return found;
        } catch (SQLException fault) {
            throw translated(fault);
        }
    }

    <T> Optional<T> find(Class<T> type, String sql, @Nullable Object... parameters) {
        return list(type, sql, parameters).stream().findFirst();
    }

    long number(String sql, @Nullable Object... parameters) {
        return find(Long.class, sql, parameters).orElseThrow();
    }

    @Override
    public synchronized void close() {
        try {
            connection.close();
        } catch (SQLException fault) {
            throw translated(fault);
        }
    }

    private static void bind(PreparedStatement statement, @Nullable Object[] parameters) throws SQLException {
        for (int i = 0; i < parameters.length; i++) {
            statement.setObject(i + 1, parameters[i] instanceof Enum<?> constant ? constant.name() : parameters[i]);
        }
    }

    private static Map<String, @Nullable Object> columns(ResultSet row) throws SQLException {
        ResultSetMetaData names = row.getMetaData();
        Map<String, @Nullable Object> columns = new HashMap<>();
        for (int i = 1; i <= names.getColumnCount(); i++) {
            columns.put(names.getColumnLabel(i), row.getObject(i));
        }
        return columns;
    }

    private RuntimeException translated(SQLException fault) {
        SQLiteErrorCode code = SQLiteErrorCode.getErrorCode(fault.getErrorCode());
        if (WRITE_FAILED.contains(code.code)) {
            return new DiskFullException(code.message, fault);
        } else if (code == SQLiteErrorCode.SQLITE_CORRUPT || code == SQLiteErrorCode.SQLITE_NOTADB) {
            return new SetupException(file + ": " + DatabaseFile.DAMAGED, fault);
        } else if (code == SQLiteErrorCode.SQLITE_BUSY) {
            return new SetupException(file + ": another program has it open", fault);
        }
        return new IllegalStateException(fault);
    }
}
