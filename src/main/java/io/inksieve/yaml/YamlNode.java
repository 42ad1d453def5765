package io.inksieve.yaml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** YAML that knows where it was written, but not yet what it means. Nobody changes one once it is made. */
sealed interface YamlNode {
    /** The key that chooses among the records of a sealed interface. */
    String TYPE = "type";

    /** Where the value's key is, or the value itself if it has no key. */
    SourceLocation place();

    /** What the value is, for an error that expected something else. */
    default String describe() {
        if (this instanceof Scalar scalar) {
            return SourceLocation.quote(scalar.text());
        }
        return this instanceof Sequence ? "a list" : this instanceof Mapping ? "a mapping" : "null";
    }

    /** The keys of a mapping, or of the mapping that a bare type name is short for. */
    static Map<String, YamlNode> entriesOf(@Nullable YamlNode value) {
        if (value instanceof Mapping mapping) {
            return mapping.entries();
        }
        return value instanceof Scalar ? Map.of(TYPE, value) : Map.of();
    }

    static @Nullable String typeOf(@Nullable YamlNode value) {
        return entriesOf(value).get(TYPE) instanceof Scalar type ? type.text() : null;
    }

    record Scalar(SourceLocation place, String text) implements YamlNode {}

    record Sequence(SourceLocation place, List<YamlNode> items) implements YamlNode {}

    /**
     * Keys in the order they were written.
     *
     * @param step whether this only stands for a dot in an override's path, and so may index a list
     */
    record Mapping(SourceLocation place, Map<String, YamlNode> entries, boolean step) implements YamlNode {
        Mapping without(String key) {
            Map<String, YamlNode> rest = new LinkedHashMap<>(entries);
            rest.remove(key);
            return new Mapping(place, rest, step);
        }
    }

    /**
     * An explicit null. It stays in the tree, so that a misspelt one is noticed.
     *
     * @param found whether it has removed an inherited value
     */
    record Removal(SourceLocation place, boolean found) implements YamlNode {}
}
