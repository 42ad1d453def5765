package io.inksieve.yaml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lays one value over another, as {@code extends} and {@code --set} both do. */
final class Merge {
    private static final Pattern INDEX = Pattern.compile("[0-9]{1,9}");

    private Merge() {}

    /** The value that the override {@code a.b.c=value} lays over a whole config. */
    static YamlNode override(String assignment) {
        int equals = assignment.indexOf('=');
        String path = (equals < 0 ? assignment : assignment.substring(0, equals)).strip();
        SourceLocation place = new SourceLocation("--set " + path, 0);
        List<String> keys = List.of(path.split("\\.", -1));
        if (equals < 0 || keys.contains("")) {
            throw place.error("expected key=value, with dots between nested keys");
        } else if (keys.size() > YamlParser.MAX_DEPTH) {
            throw place.error("nested more than " + YamlParser.MAX_DEPTH + " deep");
        }
        YamlNode value = YamlParser.fragment(place.source(), assignment.substring(equals + 1));
        for (int i = keys.size() - 1; i >= 0; i--) {
            value = new YamlNode.Mapping(place, Map.of(keys.get(i), value), true);
        }
        return value;
    }

    static YamlNode over(@Nullable YamlNode inherited, YamlNode own) {
        if (inherited == null) {
            return own;
        } else if (own instanceof YamlNode.Removal) {
            return new YamlNode.Removal(own.place(), true);
        } else if (own instanceof YamlNode.Mapping step && step.step() && indexes(step, inherited)) {
            return items(inherited, step);
        }
        String type = YamlNode.typeOf(own);
        String inheritedType = YamlNode.typeOf(inherited);
        boolean retyped = type != null && inheritedType != null && !type.equals(inheritedType);
        boolean merges = own instanceof YamlNode.Mapping
                ? inherited instanceof YamlNode.Mapping || inherited instanceof YamlNode.Scalar
                : inherited instanceof YamlNode.Mapping && type != null && type.equals(inheritedType);
        return merges && !retyped ? keys(inherited, own) : own;
    }

    private static YamlNode keys(YamlNode inherited, YamlNode own) {
        Map<String, YamlNode> entries = new LinkedHashMap<>(YamlNode.entriesOf(inherited));
        YamlNode.entriesOf(own).forEach((key, value) -> entries.put(key, over(entries.get(key), value)));
        boolean step = inherited instanceof YamlNode.Mapping first
                && first.step()
                && own instanceof YamlNode.Mapping second
                && second.step();
        // The mapping keeps the place that defined it; each key has its own.
        return new YamlNode.Mapping(inherited.place(), entries, step);
    }

    /** A lone scalar may be a list of one. */
    private static boolean indexes(YamlNode.Mapping step, YamlNode inherited) {
        return inherited instanceof YamlNode.Sequence
                || (inherited instanceof YamlNode.Scalar
                        && step.entries().keySet().stream().allMatch(INDEX.asMatchPredicate()));
    }

    private static YamlNode items(YamlNode inherited, YamlNode.Mapping step) {
        List<YamlNode> items =
                new ArrayList<>(inherited instanceof YamlNode.Sequence list ? list.items() : List.of(inherited));
        step.entries().forEach((key, value) -> {
            int index = INDEX.matcher(key).matches() ? Integer.parseInt(key) : items.size();
            if (index >= items.size()) {
                throw value.place()
                        .error("no entry " + SourceLocation.quote(key) + " in a list of " + items.size()
                                + "; entries are numbered from 0");
            } else if (value instanceof YamlNode.Removal) {
                items.remove(index);
            } else {
                items.set(index, over(items.get(index), value));
            }
        });
        return new YamlNode.Sequence(inherited.place(), items);
    }
}
