package io.inksieve.yaml;

import io.inksieve.setting.InvalidSettingException;
import io.inksieve.system.BadInputException;
import io.inksieve.system.NameSuggester;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns the merged value at one path into Java objects.
 *
 * @param fallback the default at this path; a record takes from it the keys that {@code value} leaves out
 */
record Binder(String path, YamlNode value, @Nullable YamlNode fallback, Range range) {
    static <T extends Record> T bind(Class<T> type, YamlNode config) {
        return type.cast(new Binder("", config, null, Range.ANY).as(new Schema.Group(type)));
    }

    private Object as(Schema schema) {
        if (schema instanceof Schema.Scalar scalar) {
            return ScalarParser.read(scalar, value, range, path);
        } else if (schema instanceof Schema.ListOf list) {
            return list(list.item());
        } else if (schema instanceof Schema.MapOf map) {
            return map(map.item());
        } else if (schema instanceof Schema.Choice choice) {
            return choose(choice.kinds());
        }
        return group((Schema.Group) schema, mapping(value), fallback);
    }

    /** An override may reach into a list or map that only the default has. */
    private YamlNode collection() {
        return value instanceof YamlNode.Mapping mapping && mapping.step() ? Merge.over(fallback, value) : value;
    }

    private List<Object> list(Schema item) {
        YamlNode given = collection();
        if (!(given instanceof YamlNode.Sequence || given instanceof YamlNode.Scalar)) {
            throw mismatch("a list");
        }
        List<Object> items = new ArrayList<>();
        for (YamlNode each : given instanceof YamlNode.Sequence list ? list.items() : List.of(given)) {
            items.add(new Binder(below(String.valueOf(items.size())), each, null, range).as(item));
        }
        return List.copyOf(items);
    }

    private Map<String, Object> map(Schema item) {
        YamlNode.Mapping given = mapping(collection());
        Map<String, Object> entries = new LinkedHashMap<>();
        given.entries().forEach((name, each) -> {
            if (!(each instanceof YamlNode.Removal removal)) {
                entries.put(name, new Binder(below(name), each, null, range).as(item));
            } else if (!removal.found()) {
                throw each.place()
                        .error("no " + SourceLocation.quote(name) + within() + " to remove"
                                + NameSuggester.hint(
                                        name, given.without(name).entries().keySet()));
            }
        });
        return Collections.unmodifiableMap(entries);
    }

    private Object choose(Map<String, Schema.Group> kinds) {
        YamlNode.Mapping given = value instanceof YamlNode.Scalar
                ? new YamlNode.Mapping(value.place(), YamlNode.entriesOf(value), false)
                : mapping(value);
        YamlNode written = given.entries().get(YamlNode.TYPE);
        if (written instanceof YamlNode.Mapping || written instanceof YamlNode.Sequence) {
            throw written.place().error(below(YamlNode.TYPE) + " must be a name, found " + written.describe());
        }
        String type = written instanceof YamlNode.Scalar name ? name.text() : YamlNode.typeOf(fallback);
        if (type == null) {
            for (Map.Entry<String, YamlNode> entry :
                    given.without(YamlNode.TYPE).entries().entrySet()) {
                if (NameSuggester.to(entry.getKey(), List.of(YamlNode.TYPE)).isPresent()) {
                    throw unknown("key", entry.getKey(), entry.getValue(), List.of(YamlNode.TYPE));
                }
            }
            throw value.place().error("missing key 'type'" + within() + NameSuggester.choices(kinds.keySet()));
        }
        Schema.Group kind = kinds.get(type);
        if (kind == null) {
            throw unknown("type", type, Objects.requireNonNullElse(written, value), List.copyOf(kinds.keySet()));
        }
        return group(kind, given.without(YamlNode.TYPE), type.equals(YamlNode.typeOf(fallback)) ? fallback : null);
    }

    private Object group(Schema.Group group, YamlNode.Mapping given, @Nullable YamlNode defaults) {
        List<Key> keys = group.keys();
        List<String> names = keys.stream().map(Key::name).toList();
        given.entries().forEach((name, each) -> {
            if (!names.contains(name)) {
                throw unknown("key", name, each, names);
            }
        });
        @Nullable Object[] arguments = new Object[keys.size()];
        for (int i = 0; i < arguments.length; i++) {
            Key key = keys.get(i);
            arguments[i] = argument(key, given.entries().get(key.name()), key.fallback(defaults));
        }
        try {
            Constructor<?> constructor = group.type()
                    .getDeclaredConstructor(
                            keys.stream().map(key -> key.component().getType()).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException fault) {
            if (fault instanceof InvocationTargetException && fault.getCause() instanceof InvalidSettingException bad) {
                throw locate(bad);
            }
            throw new IllegalStateException("cannot make a " + group.type().getName(), fault);
        }
    }

    private @Nullable Object argument(Key key, @Nullable YamlNode written, @Nullable YamlNode byDefault) {
        boolean removed = written instanceof YamlNode.Removal;
        YamlNode chosen = written == null || removed ? byDefault : written;
        if (key.optional() && (removed || chosen == null)) {
            return null;
        } else if (chosen == null) {
            throw Objects.requireNonNullElse(written, value)
                    .place()
                    .error("missing key '" + key.name() + "'" + within());
        }
        return new Binder(below(key.name()), chosen, byDefault, Range.of(key.setting())).as(key.schema());
    }

    /** Follows the blamed path as far as it was written down: the rest of it came from defaults. */
    private BadInputException locate(InvalidSettingException bad) {
        YamlNode blamed = value;
        for (String step : bad.path()) {
            YamlNode next = blamed instanceof YamlNode.Mapping mapping
                    ? mapping.entries().get(step)
                    : null;
            if (blamed instanceof YamlNode.Sequence list && step.matches("[0-9]{1,9}")) {
                next = list.items().stream()
                        .skip(Integer.parseInt(step))
                        .findFirst()
                        .orElse(null);
            }
            if (next == null) {
                break;
            }
            blamed = next;
        }
        String where = bad.path().isEmpty() ? path : below(String.join(".", bad.path()));
        if (bad.unknownName().isEmpty()) {
            return blamed.place().error((where.isEmpty() ? "" : where + ": ") + bad.getMessage());
        }
        return blamed.place()
                .error(bad.getMessage()
                        + (where.isEmpty() ? "" : " in " + where)
                        + NameSuggester.hint(bad.unknownName(), bad.knownNames()));
    }

    private YamlNode.Mapping mapping(YamlNode given) {
        if (given instanceof YamlNode.Mapping mapping) {
            return mapping;
        }
        throw mismatch("a mapping of 'key: value'");
    }

    private BadInputException mismatch(String expected) {
        return value.place().error(path + " must be " + expected + ", found " + value.describe());
    }

    private BadInputException unknown(String what, String name, YamlNode at, List<String> known) {
        return at.place()
                .error("unknown " + what + " " + SourceLocation.quote(name) + within()
                        + NameSuggester.hint(name, known));
    }

    private String within() {
        return path.isEmpty() ? "" : " in " + path;
    }

    private String below(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }
}
