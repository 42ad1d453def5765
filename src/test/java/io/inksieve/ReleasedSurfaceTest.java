package io.inksieve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.inksieve.cli.Main;
import io.inksieve.config.Config;
import io.inksieve.config.NumberConfig;
import io.inksieve.config.NumberTuneConfig;
import io.inksieve.config.TuneConfig;
import io.inksieve.feature.FeatureSet;
import io.inksieve.setting.Kinds;
import io.inksieve.setting.Tag;
import io.inksieve.system.Resources;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/**
 * Programs written against a release must keep working, so no name that one had may go. A new name fails here too, until
 * it is added to the list: from then on it is a promise.
 */
class ReleasedSurfaceTest {
    private static final Path RELEASED = Path.of("src/test/resources/released.txt");

    @Test
    void theApiCommandsFlagsConfigKeysAndJsonKeysAreThoseReleased(@TempDir Path folder) throws IOException {
        SortedSet<String> names = new TreeSet<>();
        for (Class<?> type : List.of(
                Recognizer.class,
                Reading.class,
                Trainer.class,
                FormRecognizer.class,
 FormReading.class,
 FormReading.Field.class,
                NumberRecognizer.class,
                NumberReading.class,
                NumberReading.Mark.class,
                NumberReading.RunnerUp.class)) {
            Stream.of(type.getDeclaredMethods())
                    .filter(method -> Modifier.isPublic(method.getModifiers()))
                    .forEach(method -> names.add("api " + method.toGenericString()));
        }
        for (Class<?> command :
                Main.class.getAnnotation(CommandLine.Command.class).subcommands()) {
            addFlags(command.getAnnotation(CommandLine.Command.class).name(), command, names);
        }
        addKeys("config", Config.class, names);
        addKeys("tune", TuneConfig.class, names);
        addKeys("tune --number", NumberTuneConfig.class, names);
        addKeys("number config", NumberConfig.class, names);
        Stream.of(FeatureSet.values()).forEach(set -> names.add("feature set " + set.key()));
        names.addAll(JsonOutputs.keyPaths(folder));
        addRoutes(names);
        Files.write(Path.of("target/released.txt"), names);

        List<String> released = Files.readAllLines(RELEASED);
        assertThat(names).as("released names must stay").containsAll(released);
        assertThat(released).as("copy target/released.txt to %s", RELEASED).containsAll(names);
    }

    /** The server's own tests hold its routes and keys to this description. */
    private static void addRoutes(Set<String> names) throws IOException {
        JsonNode api = new ObjectMapper().readTree(Resources.text("server/openapi.json"));
        api.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> {
                    if (operation.has("responses")) {
                        names.add("route " + method + " " + path);
                    }
                }));
        api.at("/components/schemas")
                .forEachEntry((schema, content) ->
                        content.get("properties").forEachEntry((key, type) -> names.add("http " + schema + " " + key)));
    }

    private static void addFlags(String command, Class<?> holder, Set<String> names) {
        names.add("command " + command);
        for (Field field : holder.getDeclaredFields()) {
            if (field.isAnnotationPresent(CommandLine.Option.class)) {
                Stream.of(field.getAnnotation(CommandLine.Option.class).names())
                        .forEach(flag -> names.add("command " + command + " " + flag));
            } else if (field.isAnnotationPresent(CommandLine.Mixin.class)) {
                addFlags(command, field.getType(), names);
            }
        }
    }

    /** By path, and not by class, so that records may be renamed. */
    private static void addKeys(String path, Type type, Set<String> names) {
        if (type instanceof ParameterizedType container) {
            Stream.of(container.getActualTypeArguments()).forEach(each -> addKeys(path, each, names));
        } else if (type instanceof Class<?> plain && plain.getName().startsWith("io.inksieve")) {
            String own = plain.isAnnotationPresent(Tag.class)
                    ? path + "=" + plain.getAnnotation(Tag.class).name()
                    : path;
            names.add(own);
            if (plain.isEnum()) {
                Stream.of(plain.getEnumConstants()).forEach(constant -> names.add(own + "=" + constant));
            } else if (plain.isRecord()) {
                Stream.of(plain.getRecordComponents())
                        .forEach(key -> addKeys(own + " " + key.getName(), key.getGenericType(), names));
            } else if (plain.isAnnotationPresent(Kinds.class)) {
                Stream.of(plain.getAnnotation(Kinds.class).value()).forEach(kind -> addKeys(path, kind, names));
            } else if (plain.isSealed()) {
                Stream.of(plain.getPermittedSubclasses()).forEach(kind -> addKeys(path, kind, names));
            }
        } else {
            names.add(path);
        }
    }
}
