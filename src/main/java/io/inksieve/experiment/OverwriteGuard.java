package io.inksieve.experiment;

import io.inksieve.data.format.PathText;
import io.inksieve.image.file.ImageFile;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Environment;
import io.inksieve.system.IoErrors;
import io.inksieve.yaml.ConfigReader;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Refuses to write over a file that the same command reads, under any of its names. Not thread-safe.
 *
 * <pre>{@code
 * new OverwriteGuard().model(model).data(data).check(report);
 * }</pre>
 *
 * <p>Nothing is listed unless an output exists already. A reader chooses its files by content as well as by name, so
 * every file in a data folder counts as read, except those that are named as our own results.
 */
public final class OverwriteGuard {
    private static final Pattern RESULT = Pattern.compile("(?is).*\\.(inksieve|onnx|html?|json|md|ya?ml)");

    /** The files beside a data file that label its images. */
    private static final Pattern COMPANION = Pattern.compile("(?is).*(labels|mapping|writers).*|.*\\.npy");

    private static final String DATA = "the data";

    private final Deque<Runnable> unlisted = new ArrayDeque<>();

    /** What to call each input, by its identity on the file system. */
    private final Map<Object, String> inputs = new HashMap<>();

    private boolean hasData;

    /** Protects a model file; null stands for the built-in model. */
    public OverwriteGuard model(@Nullable Path file) {
        if (file != null) {
            unlisted.add(() -> add(file, "the model"));
        }
        return this;
    }

    /** Protects a config file and those that it extends. */
    public OverwriteGuard config(String pathOrStockName) {
        unlisted.add(() -> ConfigReader.files(pathOrStockName).forEach(file -> add(file, "this config")));
        return this;
    }

    /** Protects a data set, given by its path or its name, with the files that label it. */
    public OverwriteGuard data(Path pathOrName) {
        Path path = Files.exists(pathOrName)
                ? pathOrName
                : Environment.current().data().resolve(pathOrName);
        hasData = true;
        unlisted.add(() -> {
            addTree(path, Integer.MAX_VALUE, DATA, name -> true);
            if (Files.isRegularFile(path)) {
                addTree(path.resolveSibling("."), 1, DATA, COMPANION.asMatchPredicate());
            }
        });
        return this;
    }

    /** Protects the data sets that a config names. */
    public OverwriteGuard dataSets(List<String> names) {
        names.forEach(name -> data(Environment.current().data().resolve(name)));
        return this;
    }

    /** Protects a file, or all that is in a folder. */
    public OverwriteGuard input(Path path) {
        unlisted.add(() -> addTree(path, Integer.MAX_VALUE, "the input", name -> true));
        return this;
    }

    public void check(Path output) {
        check(List.of(output));
    }

    /** Throws a {@link BadInputException} if one of the files is an input. */
    public void check(List<Path> outputs) {
        for (Path output : outputs) {
            Optional<Object> identity = identity(output);
            if (identity.isEmpty()) {
                continue;
            }
            while (!unlisted.isEmpty()) {
                unlisted.remove().run();
            }
            String input = inputs.get(identity.get());
            // A list of labels may name images in any folder.
            if (input == null && hasData && Files.isReadable(output) && ImageFile.isImage(output)) {
                input = "an image that may belong to the data";
            }
            if (input != null) {
                throw new BadInputException(output + ": the result would replace " + input + "; write it elsewhere");
            }
        }
    }

    private void add(Path file, String role) {
        identity(file).ifPresent(identity -> inputs.putIfAbsent(identity, role + " (" + file.normalize() + ")"));
    }

    private void addTree(Path root, int depth, String role, Predicate<String> names) {
        add(root, role);
        try {
            Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), depth, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    String name = PathText.name(file);
                    if (names.test(name) && !RESULT.matcher(name).matches()) {
                        add(file, role);
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException loopOrUnreadable) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException fault) {
            throw IoErrors.unreadable(root, fault);
        }
    }

    /** The same for every link to a regular file, and empty for anything else, which has no content to lose. */
    private static Optional<Object> identity(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.isRegularFile()
                    ? Optional.of(attributes.fileKey() != null ? attributes.fileKey() : file.toRealPath())
                    : Optional.empty();
        } catch (IOException absent) {
            return Optional.empty();
        }
    }
}
