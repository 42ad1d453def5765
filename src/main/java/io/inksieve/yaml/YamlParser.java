package io.inksieve.yaml;

import io.inksieve.system.BadInputException;
import io.inksieve.system.TextFile;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.StreamReader;

/** Parses one piece of YAML into located values. Scalars stay text, so YAML 1.1's guesses at types never apply. */
final class YamlParser {
    static final int MAX_BYTES = 1 << 20;
    static final int MAX_DEPTH = 40;
    /** Counted with aliases expanded, which is what stops a few lines from unfolding into billions of values. */
    private static final int MAX_VALUES = 100_000;

    private static final Set<Tag> PLAIN_TAGS =
            Set.of(Tag.MAP, Tag.SEQ, Tag.STR, Tag.INT, Tag.FLOAT, Tag.BOOL, Tag.NULL, Tag.TIMESTAMP, Tag.MERGE);
    private static final Pattern TAB_INDENT = Pattern.compile("^ *+\t");
    /** Text pasted from a web page is full of these, and YAML would take them for letters. */
    private static final char NO_BREAK_SPACE = 0xA0;

    private static final Pattern ODD_SPACE = Pattern.compile("^[\\p{Z}\\p{Cf}&&[^ ]]");

    private final String source;
    private final String text;
    private final boolean numbered;
    private int values;

    private YamlParser(String source, String text, boolean numbered) {
        this.source = source;
        this.text = text.replace(NO_BREAK_SPACE, ' ');
        this.numbered = numbered;
    }

    /** The mapping that a config file holds; an empty one if there are only comments. */
    static YamlNode.Mapping document(String source, String text) {
        YamlNode root = new YamlParser(source, text, true).parse();
        if (root == null) {
            return new YamlNode.Mapping(new SourceLocation(source, 1), Map.of(), false);
        } else if (root instanceof YamlNode.Mapping mapping) {
            return mapping;
        }
        throw root.place().error("expected lines of 'key: value', found " + root.describe());
    }

    /** A value on its own, as in an override or a default. */
    static YamlNode fragment(String source, String text) {
        YamlNode value = new YamlParser(source, text, false).parse();
        if (value == null) {
            throw new SourceLocation(source, 0).error("no value; write null to remove the key, or \"\" for empty text");
        }
        return value;
    }

    private @Nullable YamlNode parse() {
        requirePrintable();
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(MAX_BYTES);
        options.setNestingDepthLimit(MAX_DEPTH);
        options.setMaxAliasesForCollections(MAX_VALUES);
        YamlNode root = null;
        try {
            for (Node node : new Yaml(options).composeAll(new StringReader(text))) {
                if (isBlank(node)) {
                    continue;
                } else if (root != null) {
                    throw place(node).error("a second YAML document starts here; remove the '---' above it");
                }
                root = convert(node, place(node), 0);
            }
        } catch (MarkedYAMLException fault) {
            throw syntaxError(fault);
        } catch (YAMLException | NumberFormatException fault) {
            throw new SourceLocation(source, 0).error("not readable as YAML: " + fault.getMessage());
        }
        return root;
    }

    private void requirePrintable() {
        int line = 1;
        for (int letter : text.codePoints().toArray()) {
            if (!StreamReader.isPrintable(letter)) {
                throw place(line).error(String.format(Locale.ROOT, "control character U+%04X; remove it", letter));
            }
            line += letter == '\n' ? 1 : 0;
        }
    }

    private BadInputException syntaxError(MarkedYAMLException fault) {
        Mark mark = fault.getProblemMark();
        Mark context = fault.getContextMark();
        int line = mark == null ? 0 : mark.getLine() + 1;
        String written = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
        String problem = Objects.requireNonNullElse(fault.getProblem(), "");
        if (TAB_INDENT.matcher(written).find() || problem.contains("(TAB)")) {
            return place(line).error("YAML does not allow a tab here; use spaces");
        }
        String during = numbered && context != null && fault.getContext() != null
                ? " (" + fault.getContext() + " from line " + (context.getLine() + 1) + ")"
                : "";
        return place(line).error("invalid YAML: " + problem + during);
    }

    private YamlNode convert(Node node, SourceLocation place, int depth) {
        if (depth > MAX_DEPTH) {
            throw place.error("nested more than " + MAX_DEPTH + " deep, or an alias contains itself");
        } else if (++values > MAX_VALUES) {
            throw place.error("more than " + MAX_VALUES + " values, counting those that aliases repeat");
        } else if (!PLAIN_TAGS.contains(node.getTag())) {
            throw place.error(
                    "YAML tags such as " + SourceLocation.quote(node.getTag().getValue()) + " are not supported");
        }
        if (node instanceof MappingNode mapping) {
            return new YamlNode.Mapping(place, entries(mapping, depth), false);
        } else if (node instanceof SequenceNode sequence) {
            List<YamlNode> items = new ArrayList<>();
            for (Node item : sequence.getValue()) {
                items.add(convert(item, place(item), depth + 1));
            }
            return new YamlNode.Sequence(place, items);
        }
        return node.getTag().equals(Tag.NULL)
                ? new YamlNode.Removal(place, false)
                : new YamlNode.Scalar(place, text(node));
    }

    private Map<String, YamlNode> entries(MappingNode mapping, int depth) {
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        Map<String, SourceLocation> written = new LinkedHashMap<>();
        for (NodeTuple tuple : mapping.getValue()) {
            SourceLocation place = place(tuple.getKeyNode());
            String key = text(tuple.getKeyNode());
            SourceLocation first = written.putIfAbsent(key, place);
            if (first != null) {
                throw place.error("duplicate key " + SourceLocation.quote(key)
                        + (numbered ? ", first given on line " + first.line() : ""));
            } else if (isBlank(tuple.getValueNode())) {
                throw place.error(
                        SourceLocation.quote(key) + " has no value; give one, or write null to remove the key");
            }
            YamlNode value = convert(tuple.getValueNode(), place, depth + 1);
            if (tuple.getKeyNode().getTag().equals(Tag.MERGE)) {
                include(value, entries);
            } else {
                entries.put(key, value);
            }
        }
        return entries;
    }

    /** YAML's {@code <<: *anchor}: a mapping's own keys win, then those of the earlier anchor. */
    private static void include(YamlNode included, Map<String, YamlNode> entries) {
        if (included instanceof YamlNode.Mapping mapping) {
            mapping.entries().forEach(entries::putIfAbsent);
        } else if (included instanceof YamlNode.Sequence several) {
            several.items().forEach(item -> include(item, entries));
        } else {
            throw included.place().error("'<<' takes a mapping, found " + included.describe());
        }
    }

    private String text(Node node) {
        if (!(node instanceof ScalarNode scalar)) {
            throw place(node).error("a key must be plain text");
        } else if (TextFile.isGarbled(scalar.getValue())) {
            throw place(node).error(SourceLocation.quote(scalar.getValue()) + " " + TextFile.GARBLED);
        } else if (scalar.isPlain() && ODD_SPACE.matcher(scalar.getValue()).find()) {
            throw place(node).error("an unusual or invisible space is here; use ordinary spaces");
        }
        return scalar.getValue();
    }

    private static boolean isBlank(Node node) {
        return node instanceof ScalarNode scalar
                && scalar.isPlain()
                && scalar.getValue().isEmpty();
    }

    private SourceLocation place(Node node) {
        return place(node.getStartMark().getLine() + 1);
    }

    private SourceLocation place(int line) {
        return new SourceLocation(source, numbered ? line : 0);
    }
}
