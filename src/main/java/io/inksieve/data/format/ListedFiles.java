package io.inksieve.data.format;

import io.inksieve.system.TextFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the images that a table names, though it was written on another system or before they were moved. */
final class ListedFiles {
    private static final Pattern SEPARATOR = Pattern.compile("[/\\\\]+");
    private static final Pattern EXTENSION = Pattern.compile("\\.[a-z]+$");

    private final Path folder;
    private final Optional<Part> part;
    /** The images below the folder, by their names both with and without the extension. */
    private @Nullable Map<String, List<Path>> byName;

    ListedFiles(Path table) {
        folder = DirectoryListing.parent(table);
        part = Part.of(table);
    }

    /** The file at the row's path, or else the one image whose path ends as that does. */
    Path find(CsvRow row, int column) {
        String listed = row.cell(column);
        return exactly(listed).orElseGet(() -> {
            List<Path> alike = endingAlike(names(listed));
            if (alike.size() > 1) {
                throw row.fault(
                        column,
                        "which may be " + folder.relativize(alike.get(0)) + " or " + folder.relativize(alike.get(1))
                                + "; give its folder too");
            } else if (alike.isEmpty()) {
                throw row.fault(
                        column,
                        TextFile.isGarbled(listed)
                                ? "which " + TextFile.GARBLED
                                : "but there is no such image in the table's folder or below it");
            }
            return alike.get(0);
        });
    }

    /** The part that the first folder on the way to {@code file} is named for. */
    Optional<Part> partOf(Path file) {
        return file.isAbsolute() && !file.startsWith(folder)
                ? Optional.empty()
                : below(file).stream()
                        .flatMap(name -> Part.named(name).stream())
                        .findFirst();
    }

    private Optional<Path> exactly(String listed) {
        try {
            // Windows would ask the network about a path such as //host/share.
            return Optional.of(listed.replace('\\', '/'))
                    .filter(path -> !path.startsWith("//"))
                    .map(folder::resolve)
                    .filter(Files::isRegularFile);
        } catch (InvalidPathException foreign) {
            return Optional.empty();
        }
    }

    private List<Path> endingAlike(List<String> listed) {
        if (listed.isEmpty()) {
            return List.of();
        }
        List<Path> best = new ArrayList<>();
        int bestScore = 0;
        for (Path file : byName().getOrDefault(listed.get(listed.size() - 1), List.of())) {
            List<String> found = below(file);
            int shared = Math.min(listed.size(), found.size());
            if (lastFolders(listed, shared).equals(lastFolders(found, shared))) {
                // Of train/1.png and test/1.png, train.csv means the first.
                int score = 2 * shared + (part.isPresent() && part.equals(partOf(file)) ? 1 : 0);
                if (score > bestScore) {
                    best.clear();
                    bestScore = score;
                }
                if (score == bestScore) {
                    best.add(file);
                }
            }
        }
        return best;
    }

    private Map<String, List<Path>> byName() {
        if (byName == null) {
            byName = new HashMap<>();
            for (Path file : ImageTree.list(folder)) {
                String name = folded(DirectoryListing.name(file));
                for (String key :
                        new HashSet<>(List.of(name, EXTENSION.matcher(name).replaceFirst("")))) {
                    byName.computeIfAbsent(key, first -> new ArrayList<>()).add(file);
                }
            }
        }
        return byName;
    }

    private List<String> below(Path file) {
        List<String> names = new ArrayList<>();
        Path level = file;
        for (int left = folder.relativize(file).getNameCount(); left > 0 && level != null; left--) {
            names.add(0, folded(DirectoryListing.name(level)));
            level = level.getParent();
        }
        return names;
    }

    private static List<String> lastFolders(List<String> names, int count) {
        return names.subList(names.size() - count, names.size() - 1);
    }

    private static List<String> names(String path) {
        return SEPARATOR
                .splitAsStream(folded(path))
                .filter(name -> !name.matches("\\.{0,2}"))
                .toList();
    }

    /** Windows ignores case, and macOS stores an accent apart from its letter. */
    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }
}
