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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The configs that ship on the class path. */
final class StockConfigs {
    static final String SUFFIX = ".yaml";

    private static final String FOLDER = "io/inksieve/configs/";
    private static final String REVISIONS = "revisions/";
    private static final Pattern REVISION = Pattern.compile("([^/@]+)@([1-9][0-9]{0,2})");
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
        String id = String.join("/", steps);
        Matcher revision = REVISION.matcher(id);
        return revision.matches() ? revision(revision.group(1), Integer.parseInt(revision.group(2))) : existing(id);
    }

    /** What a user's {@code extends} means by it. Stock configs improve, so a name without a number is its first revision. */
    static Optional<String> findParent(String path) {
        return find(path)
                .map(id -> path.contains("@")
                        ? id
                        : existing(REVISIONS + id + "@1").orElse(id));
    }

    /** Earlier revisions are kept in a folder of their own. The one after the last of those is the config itself. */
    private static Optional<String> revision(String name, int number) {
        boolean follows =
                number == 1 || existing(REVISIONS + name + "@" + (number - 1)).isPresent();
        return existing(REVISIONS + name + "@" + number).or(() -> follows ? existing(name) : Optional.empty());
    }

    private static Optional<String> existing(String id) {
        return Optional.of(id).filter(each -> LOADER.getResource(FOLDER + each + SUFFIX) != null);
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
