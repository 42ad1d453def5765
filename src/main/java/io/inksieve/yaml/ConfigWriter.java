package io.inksieve.yaml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a config as YAML. The text depends on neither locale nor JDK. Thread-safe. */
public final class ConfigWriter {
    private static final SourceLocation NOWHERE = new SourceLocation("", 0);

    private ConfigWriter() {}

    /** YAML that {@link ConfigReader#parse} reads back to a record equal to {@code config}, with every default filled in. */
    public static String yaml(Record config) {
        return YamlEmitter.document(value(new Schema.Group(config.getClass()), config, null));
    }

    /** The same as a person would write it, without the keys that have their own defaults. */
    public static String brief(Record config) {
        Schema.Group schema = new Schema.Group(config.getClass());
        return YamlEmitter.document(shortened(schema, value(schema, config, null)));
    }

    private static YamlNode shortened(Schema schema, YamlNode value) {
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        if (value instanceof YamlNode.Scalar scalar) {
            return new YamlNode.Scalar(NOWHERE, scalar.text().replaceFirst("^(-?[0-9]+)\\.0$", "$1"));
        } else if (schema instanceof Schema.ListOf list && value instanceof YamlNode.Sequence items) {
            return new YamlNode.Sequence(
                    NOWHERE,
                    items.items().stream()
                            .map(item -> shortened(list.item(), item))
                            .toList());
        } else if (schema instanceof Schema.MapOf map) {
            YamlNode.entriesOf(value).forEach((name, item) -> entries.put(name, shortened(map.item(), item)));
        } else if (schema instanceof Schema.Group group) {
            for (Key key : group.keys()) {
                YamlNode item = YamlNode.entriesOf(value).get(key.name());
                if (item != null && !YamlEmitter.flow(item).equals(key.setting().or())) {
                    entries.put(key.name(), shortened(key.schema(), item));
                }
            }
        } else {
            return value;
        }
        return new YamlNode.Mapping(NOWHERE, entries, false);
    }

    /** The scalars of the result are spelt as YAML, quotes included. */
    private static YamlNode value(Schema schema, Object content, @Nullable YamlNode fallback) {
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        if (schema instanceof Schema.Scalar) {
            return new YamlNode.Scalar(NOWHERE, scalar(content));
        } else if (schema instanceof Schema.ListOf list) {
            List<YamlNode> items = new ArrayList<>();
            ((List<?>) content).forEach(item -> items.add(value(list.item(), item, null)));
            return new YamlNode.Sequence(NOWHERE, items);
        } else if (schema instanceof Schema.MapOf map) {
            ((Map<?, ?>) content).forEach((name, item) -> entries.put((String) name, value(map.item(), item, null)));
        } else if (schema instanceof Schema.Group group) {
            entries.putAll(keys(group, content, fallback));
        } else {
            Schema.Group kind = new Schema.Group(content.getClass());
            String type = kind.tag().name();
            YamlNode name = new YamlNode.Scalar(NOWHERE, YamlEmitter.text(type));
            Map<String, YamlNode> keys = keys(kind, content, type.equals(YamlNode.typeOf(fallback)) ? fallback : null);
            if (keys.isEmpty()) {
                return name;
            }
            entries.put(YamlNode.TYPE, name);
            entries.putAll(keys);
        }
        return new YamlNode.Mapping(NOWHERE, entries, false);
    }

    private static Map<String, YamlNode> keys(Schema.Group group, Object owner, @Nullable YamlNode defaults) {
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        for (Key key : group.keys()) {
            Object content = key.valueIn(owner);
            YamlNode fallback = key.fallback(defaults);
            if (content != null) {
                entries.put(key.name(), value(key.schema(), content, fallback));
            } else if (fallback != null) {
                entries.put(key.name(), new YamlNode.Scalar(NOWHERE, "null"));
            }
        }
        return entries;
    }

    private static String scalar(Object content) {
        if (content instanceof Double number) {
            return Decimals.of(number.doubleValue());
        } else if (content instanceof Float number) {
            return Decimals.of(number.floatValue());
        } else if (content instanceof Enum<?> constant) {
            return YamlEmitter.text(Schema.kebab(constant.name()));
        }
        return content instanceof String text ? YamlEmitter.text(text) : content.toString();
    }
}
