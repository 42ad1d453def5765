package io.inksieve.data.format.archive;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.ProviderMismatchException;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A path in an archive. An absolute one prints as {@code digits.zip: 7/a.png}, which is what a message needs. */
record ArchivePath(ArchiveFileSystem getFileSystem, boolean isAbsolute, List<String> names) implements Path {
    static ArchivePath of(Path path) {
        if (path instanceof ArchivePath ours) {
            return ours;
        }
        throw new ProviderMismatchException();
    }

    @Override
    public @Nullable Path getRoot() {
        return isAbsolute ? with(true, List.of()) : null;
    }

    @Override
    public @Nullable Path getFileName() {
        return names.isEmpty() ? null : getName(names.size() - 1);
    }

    @Override
    public @Nullable Path getParent() {
        if (names.size() > 1) {
            return with(isAbsolute, names.subList(0, names.size() - 1));
        }
        return names.isEmpty() ? null : getRoot();
    }

    @Override
    public int getNameCount() {
        return names.size();
    }

    @Override
    public Path getName(int index) {
        return subpath(index, index + 1);
    }

    @Override
    public Path subpath(int from, int to) {
        return with(false, names.subList(from, to));
    }

    @Override
    public boolean startsWith(Path other) {
        return other.getNameCount() <= names.size()
                && other.equals(with(isAbsolute, names.subList(0, other.getNameCount())));
    }

    @Override
    public boolean endsWith(Path other) {
        int from = names.size() - other.getNameCount();
        return equals(other) || (from >= 0 && other.equals(subpath(from, names.size())));
    }

    /** Nothing is above the root, so no path leads out of the archive. */
    @Override
    public ArchivePath normalize() {
        List<String> kept = new ArrayList<>();
        for (String name : names) {
            if (name.equals("..") && !kept.isEmpty()) {
                kept.remove(kept.size() - 1);
            } else if (!name.equals("..") && !name.equals(".")) {
                kept.add(name);
            }
        }
        return with(isAbsolute, kept);
    }

    @Override
    public Path resolve(Path other) {
        return other.isAbsolute()
                ? other
                : with(
                        isAbsolute,
                        Stream.concat(names.stream(), of(other).names.stream()).toList());
    }

    @Override
    public Path relativize(Path other) {
        if (!other.startsWith(this)) {
            throw new IllegalArgumentException(other + " is not below " + this);
        }
        return other.subpath(names.size(), other.getNameCount());
    }

    @Override
    public URI toUri() {
        try {
            return new URI(getFileSystem.provider().getScheme(), "", "/" + String.join("/", names), null, null);
        } catch (URISyntaxException fault) {
            throw new IllegalStateException(fault);
        }
    }

    @Override
    public ArchivePath toAbsolutePath() {
        return with(true, names);
    }

    @Override
    public ArchivePath toRealPath(LinkOption... options) {
        return toAbsolutePath().normalize();
    }

    @Override
    public WatchKey register(WatchService watcher, WatchEvent.Kind<?>[] events, WatchEvent.Modifier... modifiers) {
        throw new UnsupportedOperationException();
    }

    @Override
    public int compareTo(Path other) {
        return toString().compareTo(other.toString());
    }

    @Override
    public String toString() {
        String inside = String.join("/", names);
        return isAbsolute ? getFileSystem + (names.isEmpty() ? "" : ": " + inside) : inside;
    }

    private ArchivePath with(boolean absolute, List<String> other) {
        return new ArchivePath(getFileSystem, absolute, other);
    }
}
