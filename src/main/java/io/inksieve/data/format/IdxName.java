package io.inksieve.data.format;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What an IDX file's name says, such as {@code emnist-letters-train-images-idx3-ubyte.gz}.
 *
 * @param set {@code emnist-letters}; empty for MNIST's own names
 * @param split {@code train}; empty if the name gives none
 */
record IdxName(Path file, String set, String split, boolean images) {
    private static final Pattern NAME = Pattern.compile("(?<set>.*?)(?:(?:^|[-_.])(?<split>train|training|t10k|test))?"
            + "[-_.]?(?<content>images|labels)(?:[-_.]idx[13]?)?(?:[-_.]ubyte)?(?:\\.gz)?");

    static Optional<IdxName> of(Path file) {
        Matcher name = NAME.matcher(DirectoryListing.name(file).toLowerCase(Locale.ROOT));
        return name.matches()
                ? Optional.of(new IdxName(
                        file,
                        name.group("set"),
                        Objects.requireNonNullElse(name.group("split"), ""),
                        name.group("content").equals("images")))
                : Optional.empty();
    }

    /** The IDX files of a folder. Where one is there both plain and gzipped, the plain one comes first. */
    static List<IdxName> in(Path folder) {
        return DirectoryListing.files(folder).stream()
                .sorted(Comparator.comparing(file -> DirectoryListing.name(file).endsWith(".gz")))
                .flatMap(file -> of(file).stream())
                .toList();
    }

    boolean isTest() {
        return split.equals("t10k") || split.equals("test");
    }

    /** The start of the name in its usual spelling, the same for images and their labels. */
    String prefix() {
        return (set.isEmpty() ? "" : set + "-") + (split.isEmpty() ? "" : split + "-");
    }
}
