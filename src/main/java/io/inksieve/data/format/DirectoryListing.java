package io.inksieve.data.format;

import io.inksieve.system.IoErrors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a folder holds, without hidden and system entries, in the same order on every system. */
public final class DirectoryListing {
    /** What Windows, macOS, archivers and file servers leave in folders, and Office's lock files. */
    private static final Pattern IGNORED = Pattern.compile(
            "(?is)\\..*|~\\$.*|(eh)?thumbs\\.db|desktop\\.ini|icon\r|__macosx|__pycache__|@eadir|lost\\+found"
                    + "|\\$recycle\\.bin|system volume information|.*:zone\\.identifier");

    private DirectoryListing() {}

    /** Everything but folders: a broken link is listed, so that reading it can say what is wrong. */
    static List<Path> files(Path folder) {
        return entries(folder, entry -> !Files.isDirectory(entry));
    }

    public static List<Path> folders(Path folder) {
        return entries(folder, Files::isDirectory);
    }

    public static String name(Path entry) {
        return PathText.name(entry);
    }

    private static List<Path> entries(Path folder, Predicate<Path> wanted) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !IGNORED.matcher(name(entry)).matches())
                    .filter(wanted)
                    .sorted(Comparator.comparing(DirectoryListing::name))
                    .toList();
        } catch (IOException fault) {
            throw IoErrors.unreadable(folder, fault);
        } catch (UncheckedIOException fault) {
            throw IoErrors.unreadable(folder, new IOException(fault.getMessage(), fault));
        }
    }

    /** The folder that {@code file} is in, spelt as the user spelt it. */
    static Path parent(Path file) {
        return Objects.requireNonNullElse(file.getParent(), Path.of(""));
    }

    /** Whether the name ends in a dot and what the pattern {@code extensions} matches, in either case. */
    static boolean hasExtension(Path file, String extensions) {
        return name(file).matches("(?is).*\\.(" + extensions + ")");
    }
}
