package io.inksieve.yaml;

import io.inksieve.system.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The configs that ship on the class path. */
final class StockConfigs {
    static final String SUFFIX = ".yaml";

    private static final String FOLDER = "io/inksieve/configs/";
    private static final ClassLoader LOADER = StockConfigs.class.getClassLoader();

    private StockConfigs() {}

    /** The plain name of the config at {@code path}, which may have the suffix and steps of {@code ..}. */
    static Optional<String> find(String path) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : withoutSuffix(path).split("[/\\\\]", -1)) {
            if (step.isEmpty() || (step.equals("..") && steps.pollLast() == null)) {
                return Optional.empty();
            } else if (!step.equals(".") && !step.equals("..")) {
                steps.add(step);
            }
        }
        return Optional.of(String.join("/", steps)).filter(id -> LOADER.getResource(FOLDER + id + SUFFIX) != null);
    }

    static String text(String id) {
        try (InputStream in = Objects.requireNonNull(LOADER.getResourceAsStream(FOLDER + id + SUFFIX))) {
            return TextFile.read(in, id + SUFFIX, YamlParser.MAX_BYTES);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    static SortedSet<String> names() {
        SortedSet<String> names = new TreeSet<>();
        try {
            for (URL folder : Collections.list(LOADER.getResources(FOLDER))) {
                files(folder).stream()
                        .filter(file -> file.endsWith(SUFFIX))
                        .forEach(file -> names.add(withoutSuffix(file)));
            }
        } catch (IOException | URISyntaxException fault) {
            throw new IllegalStateException("cannot list the stock configs", fault);
        }
        return names;
    }

    static String withoutSuffix(String name) {
        return name.endsWith(SUFFIX) ? name.substring(0, name.length() - SUFFIX.length()) : name;
    }

    private static List<String> files(URL folder) throws IOException, URISyntaxException {
        if (folder.openConnection() instanceof JarURLConnection connection) {
            connection.setUseCaches(false);
            try (JarFile jar = connection.getJarFile()) {
                return jar.stream()
                        .map(JarEntry::getName)
                        .filter(name -> name.startsWith(FOLDER))
                        .map(name -> name.substring(FOLDER.length()))
                        .toList();
            }
        }
        Path root = Path.of(folder.toURI());
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> root.relativize(file).toString().replace('\\', '/'))
                    .toList();
        }
    }
}
