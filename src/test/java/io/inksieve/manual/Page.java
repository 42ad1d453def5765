package io.inksieve.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;

/** A Markdown file, with its nodes in reading order. */
record Page(Path file, List<Node> nodes) {
    private static final Set<String> SHELLS = Set.of("", "sh", "bash", "shell", "console");

    static Page read(Path file) {
        try {
            return of(file, Files.readString(file));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    static Page of(Path file, String markdown) {
        List<Node> nodes = new ArrayList<>();
        collect(Parser.builder().build().parse(markdown), nodes);
        return new Page(file, nodes);
    }

    static List<Page> under(String folder) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            return files.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .map(Page::read)
                    .toList();
        }
    }

    /** The targets of its links and pictures, other than those on the web. */
    List<String> links() {
        return Stream.concat(
                        all(Link.class).map(Link::getDestination),
                        all(Image.class).map(Image::getDestination))
                .filter(link -> !link.matches("[a-z]+:.*"))
                .toList();
    }

    /** The file that one of its links leads to. */
    Path target(String link) {
        String path = link.replaceFirst("#.*", "");
        return path.isEmpty() ? file : file.resolveSibling(path).normalize();
    }

    /** Its links that lead to no file, or to no heading in that file. */
    List<String> brokenLinks() {
        return links().stream().filter(link -> !resolves(link)).toList();
    }

    /** Indented code blocks, and fenced ones of a shell or of no language. */
    List<String> shellBlocks() {
        List<String> blocks = new ArrayList<>();
        for (Node node : nodes) {
            if (node instanceof IndentedCodeBlock block) {
                blocks.add(block.getLiteral());
            } else if (node instanceof FencedCodeBlock block
                    && SHELLS.contains(Objects.toString(block.getInfo(), ""))) {
                blocks.add(block.getLiteral());
            }
        }
        return blocks;
    }

    List<String> yamlBlocks() {
        return all(FencedCodeBlock.class)
                .filter(block -> "yaml".equals(block.getInfo()))
                .map(FencedCodeBlock::getLiteral)
                .toList();
    }

    private boolean resolves(String link) {
        Path target = target(link);
        int hash = link.indexOf('#');
        if (hash < 0) {
            return Files.exists(target);
        }
        String anchor = link.substring(hash + 1);
        return target.equals(file)
                ? anchors().contains(anchor)
                : Files.isRegularFile(target) && read(target).anchors().contains(anchor);
    }

    /** As GitHub derives them from the headings. */
    private List<String> anchors() {
        IdGenerator ids = IdGenerator.builder().build();
        TextContentRenderer text = TextContentRenderer.builder().build();
        return all(Heading.class)
                .map(heading -> ids.generateId(text.render(heading).strip()))
                .toList();
    }

    private <T extends Node> Stream<T> all(Class<T> type) {
        return nodes.stream().filter(type::isInstance).map(type::cast);
    }

    private static void collect(Node node, List<Node> nodes) {
        nodes.add(node);
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            collect(child, nodes);
        }
    }
}
