package io.inksieve.yaml;

import static java.util.stream.Collectors.joining;

import io.inksieve.system.BadInputException;
import io.inksieve.system.NameSuggester;
import io.inksieve.system.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Reads YAML into records whose components are {@link io.inksieve.setting.Setting settings}. Thread-safe.
 *
 * <pre>{@code
 * Config config = ConfigReader.read(Config.class, "cascade", List.of("experts.net.epochs=5"));
 * }</pre>
 *
 * <p>A config may {@code extends} another, and overrides go on top. Mappings merge key by key unless their {@code type}
 * differs, lists and scalars replace, and {@code null} removes. Any mistake is a {@link BadInputException} that gives
 * file and line.
 */
public final class ConfigReader {
    private static final String EXTENDS = "extends";
    private static final int LONGEST_CHAIN = 32;

    private ConfigReader() {}

    /** Reads the file at {@code pathOrStockName} or, if there is none, the stock config of that name. */
    public static <T extends Record> T read(Class<T> type, String pathOrStockName, List<String> overrides) {
        ConfigSource origin = ConfigSource.find(pathOrStockName)
                .orElseThrow(() -> new SourceLocation(pathOrStockName, 0)
                        .error("no such file or stock config" + hint(pathOrStockName)));
        return bind(type, load(origin, new LinkedHashMap<>()), overrides);
    }

    /** The config's own file and those that it extends. Stock configs have none, and a pipe cannot be read twice. */
    public static List<Path> files(String pathOrStockName) {
        Map<String, ConfigSource> chain = new LinkedHashMap<>();
        ConfigSource.find(pathOrStockName)
                .filter(origin -> origin instanceof ConfigSource.OnDisk disk && Files.isRegularFile(disk.file()))
                .ifPresent(origin -> load(origin, chain));
        return chain.values().stream()
                .flatMap(each -> each instanceof ConfigSource.OnDisk disk ? Stream.of(disk.file()) : Stream.empty())
                .toList();
    }

    /** Whether there is such a config, and it or one that it extends has this key at its top. */
    public static boolean hasKey(String pathOrStockName, String key) {
        return ConfigSource.find(pathOrStockName)
                .filter(origin -> load(origin, new LinkedHashMap<>()) instanceof YamlNode.Mapping top
                        && top.entries().containsKey(key))
                .isPresent();
    }

    public static boolean exists(String pathOrStockName) {
        return ConfigSource.find(pathOrStockName).isPresent();
    }

    /** Reads {@code yamlText}, which errors call {@code sourceName}. It extends files from the working folder. */
    public static <T extends Record> T parse(
            Class<T> type, String sourceName, String yamlText, List<String> overrides) {
        return bind(
                type,
                inherit(YamlParser.document(sourceName, yamlText), ConfigSource::findParent, new LinkedHashMap<>()),
                overrides);
    }

    /** Reads a file that is no config: it has no stock, and extends nothing. */
    public static <T extends Record> T readAlone(Class<T> type, Path file) {
        return parseAlone(type, file.toString(), TextFile.read(file, YamlParser.MAX_BYTES));
    }

    /** The same for {@code yamlText}, which errors call {@code sourceName}. */
    public static <T extends Record> T parseAlone(Class<T> type, String sourceName, String yamlText) {
        return bind(type, YamlParser.document(sourceName, yamlText), List.of());
    }

    private static <T extends Record> T bind(Class<T> type, YamlNode config, List<String> overrides) {
        YamlNode merged = config;
        for (String override : overrides) {
            merged = Merge.over(merged, Merge.override(override));
        }
        return Binder.bind(type, merged);
    }

    /** {@code chain} holds the configs that led here, by their identities. */
    private static YamlNode load(ConfigSource origin, Map<String, ConfigSource> chain) {
        chain.put(origin.identity(), origin);
        String text = origin.text();
        if (text.isBlank()) {
            throw new SourceLocation(origin.name(), 0).error("the file is empty");
        }
        return inherit(YamlParser.document(origin.name(), text), origin::parent, chain);
    }

    private static YamlNode inherit(
            YamlNode.Mapping own, Function<String, Optional<ConfigSource>> parents, Map<String, ConfigSource> chain) {
        YamlNode reference = own.entries().get(EXTENDS);
        if (reference == null || reference instanceof YamlNode.Removal) {
            return own.without(EXTENDS);
        }
        SourceLocation place = reference.place();
        if (!(reference instanceof YamlNode.Scalar name)) {
            throw place.error("extends must be the name of one config, found " + reference.describe());
        }
        ConfigSource parent = parents.apply(name.text())
                .orElseThrow(() -> place.error(
                        "cannot extend " + name.describe() + ": no such file or stock config" + hint(name.text())));
        if (chain.containsKey(parent.identity())) {
            throw place.error("extends goes in a circle: "
                    + chain.values().stream().map(ConfigSource::name).collect(joining(" -> ")) + " -> "
                    + parent.name());
        } else if (chain.size() >= LONGEST_CHAIN) {
            throw place.error("more than " + LONGEST_CHAIN + " configs extend one another");
        }
        return Merge.over(load(parent, chain), own.without(EXTENDS));
    }

    private static String hint(String name) {
        return NameSuggester.hint(StockConfigs.withoutSuffix(name), StockConfigs.names());
    }
}
