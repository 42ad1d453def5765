package io.inksieve.data.format.archive;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;

/** A file or folder in an archive. Its content can be opened any number of times, by any thread. */
record Member(boolean isDirectory, long size, IOSupplier<InputStream> content) implements BasicFileAttributes {
    static final Member FOLDER = new Member(true, 0, () -> {
        throw new IOException("this is a folder, not a file");
    });

    static Member of(byte[] content) {
        return new Member(false, content.length, () -> new ByteArrayInputStream(content));
    }

    /** One that is listed, but refused if the data needs it. */
    static Member unreadable(String cause) {
        return new Member(false, 0, () -> {
            throw new IOException(cause);
        });
    }

    @Override
    public boolean isRegularFile() {
        return !isDirectory;
    }

    @Override
    public boolean isSymbolicLink() {
        return false;
    }

    @Override
    public boolean isOther() {
        return false;
    }

    @Override
    public FileTime lastModifiedTime() {
        return FileTime.fromMillis(0);
    }

    @Override
    public FileTime lastAccessTime() {
        return lastModifiedTime();
    }

    @Override
    public FileTime creationTime() {
        return lastModifiedTime();
    }

    @Override
    public @Nullable Object fileKey() {
        return null;
    }
}
