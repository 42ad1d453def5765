package io.inksieve.yaml;

import io.inksieve.system.IoErrors;
import io.inksieve.system.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** A config that can be read: a file, or one of the stock configs. */
sealed interface ConfigSource {
    /** The file at {@code name}, or else the stock config of that name. */
    static Optional<ConfigSource> find(String name) {
        return OnDisk.from(Path.of(""), name).or(() -> Stock.named(name));
    }

    /** What {@code extends: name} means in a config that is no file. */
    static Optional<ConfigSource> findParent(String name) {
        return OnDisk.from(Path.of(""), name).or(() -> Stock.asParent(name));
    }

    /** What errors call it. */
    String name();

    /** The same for every way of reaching one config. */
    String identity();

    String text();

    /** What {@code extends: name} means in this config. */
    Optional<ConfigSource> parent(String name);

    record OnDisk(Path file) implements ConfigSource {
        private static Optional<ConfigSource> from(Path sibling, String name) {
            try {
                Path file = sibling.resolveSibling(name);
                // Not isRegularFile: a pipe will do.
                return Files.exists(file) && !Files.isDirectory(file)
                        ? Optional.of(new OnDisk(file))
                        : Optional.empty();
            } catch (InvalidPathException noPath) {
                return Optional.empty();
            }
        }

        @Override
        public String name() {
            return file.toString();
        }

        @Override
        public String identity() {
            try {
                return Files.isRegularFile(file) ? file.toRealPath().toString() : name();
            } catch (IOException fault) {
                throw IoErrors.unreadable(file, fault);
            }
        }

        @Override
        public String text() {
            return TextFile.read(file, YamlParser.MAX_BYTES);
        }

        @Override
        public Optional<ConfigSource> parent(String name) {
            return from(file, name.replace('\\', '/')).or(() -> Stock.asParent(name));
        }
    }

    /** A config in the jar, by its name without {@code .yaml}. */
    record Stock(String id) implements ConfigSource {
        private static Optional<ConfigSource> named(String name) {
            return StockConfigs.find(name).map(Stock::new);
        }

        private static Optional<ConfigSource> asParent(String name) {
            return StockConfigs.findParent(name).map(Stock::new);
        }

        @Override
        public String name() {
            return id + StockConfigs.SUFFIX;
        }

        @Override
        public String identity() {
            return "stock:" + id;
        }

        @Override
        public String text() {
            return StockConfigs.text(id);
        }

        /** As on disk, only a name with its suffix is relative. */
        @Override
        public Optional<ConfigSource> parent(String name) {
            String folder = name.endsWith(StockConfigs.SUFFIX) ? id.substring(0, id.lastIndexOf('/') + 1) : "";
            return named(folder + name).or(() -> named(name));
        }
    }
}
