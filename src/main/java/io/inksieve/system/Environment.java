package io.inksieve.system;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/**
 * What the environment variables say.
 *
 * @param cache the user's own folder for compiled kernels and native libraries: {@code INKSIEVE_CACHE}
 * @param data the folder that holds named data sets: {@code INKSIEVE_DATA}
 * @param offline whether downloads are forbidden: {@code INKSIEVE_OFFLINE}
 */
public record Environment(Path cache, Path data, boolean offline) {
    public static Environment current() {
        Path cache = variable("INKSIEVE_CACHE").map(Path::of).orElseGet(Environment::platformCache);
        Path data = variable("INKSIEVE_DATA").map(Path::of).orElse(cache.resolve("data"));
        return new Environment(cache, data, isOn("INKSIEVE_OFFLINE"));
    }

    private static Path platformCache() {
        String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        // Java's own idea of the home is the account's, which for a service or in a container may not exist.
        Path home = Path.of(variable("HOME").orElse(System.getProperty("user.home", ".")));
        Path base;
        if (system.startsWith("windows")) {
            base = variable("LOCALAPPDATA").map(Path::of).orElse(home.resolve("AppData/Local"));
        } else if (system.startsWith("mac")) {
            base = home.resolve("Library/Caches");
        } else {
            base = variable("XDG_CACHE_HOME").map(Path::of).orElse(home.resolve(".cache"));
        }
        return base.resolve("inksieve");
    }

    /** Whether a variable is set, to anything but 0 or false. */
    public static boolean isOn(String name) {
        return variable(name)
                .map(value -> !value.equals("0") && !value.equalsIgnoreCase("false"))
                .orElse(false);
    }

    /** A variable's value, unless it is unset or blank. */
    public static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
    }
}
