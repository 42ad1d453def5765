package io.inksieve.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Sets values out as lines: what is flat and fits goes on one line, the rest is indented. */
final class YamlEmitter {
    private static final int WIDTH = 100;
    private static final String INDENT = "  ";
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z_][A-Za-z0-9_./+-]*");
    /** Quoted also for the sake of other YAML readers, which take these for booleans. */
    private static final Pattern RESERVED = Pattern.compile("(?i)null|true|false|yes|no|on|off");

    private YamlEmitter() {}

    /** The text of {@code root}, whose scalars are already spelt as YAML. */
    static String document(YamlNode root) {
        List<String> lines = block(root, WIDTH);
        return (lines.isEmpty() ? flow(root) : String.join("\n", lines)) + "\n";
    }

    /** Spells any text as a scalar. What is escaped goes by fixed ranges, since Unicode's tables grow with the JDK. */
    static String text(String text) {
        if (PLAIN.matcher(text).matches() && !RESERVED.matcher(text).matches()) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter == '"' || letter == '\\') {
                quoted.append('\\').append(letter);
            } else if ((letter >= ' ' && letter <= '~')
                    || (letter > 0xA0 && letter < 0x2000)
                    || (letter > 0x3000 && letter < 0xD800)) {
                quoted.append(letter);
            } else {
                quoted.append(String.format(Locale.ROOT, "\\u%04X", (int) letter));
            }
        }
        return quoted.append('"').toString();
    }

    private static List<String> block(YamlNode value, int width) {
        List<String> lines = new ArrayList<>();
        if (value instanceof YamlNode.Mapping mapping) {
            mapping.entries().forEach((name, item) -> {
                String key = text(name) + ":";
                if (fits(item, width - key.length() - 1)) {
                    lines.add(key + " " + flow(item));
                } else {
                    lines.add(key);
                    block(item, width - INDENT.length()).forEach(line -> lines.add(INDENT + line));
                }
            });
            return lines;
        }
        for (YamlNode item : children(value)) {
            int room = width - INDENT.length();
            List<String> inner = fits(item, room) ? List.of(flow(item)) : block(item, room);
            for (int i = 0; i < inner.size(); i++) {
                lines.add((i == 0 ? "- " : INDENT) + inner.get(i));
            }
        }
        return lines;
    }

    private static boolean fits(YamlNode value, int room) {
        List<YamlNode> children = children(value);
        return children.isEmpty()
                || (children.stream().allMatch(YamlEmitter::isFlat)
                        && flow(value).length() <= room);
    }

    /** A scalar, a list of scalars, or something empty. */
    private static boolean isFlat(YamlNode value) {
        return children(value).stream()
                .allMatch(child -> value instanceof YamlNode.Sequence && child instanceof YamlNode.Scalar);
    }

    private static List<YamlNode> children(YamlNode value) {
        if (value instanceof YamlNode.Mapping mapping) {
            return List.copyOf(mapping.entries().values());
        }
        return value instanceof YamlNode.Sequence list ? list.items() : List.of();
    }

    static String flow(YamlNode value) {
        if (value instanceof YamlNode.Scalar scalar) {
            return scalar.text();
        } else if (value instanceof YamlNode.Mapping mapping) {
            return mapping.entries().entrySet().stream()
                    .map(entry -> text(entry.getKey()) + ": " + flow(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return children(value).stream().map(YamlEmitter::flow).collect(Collectors.joining(", ", "[", "]"));
    }
}
