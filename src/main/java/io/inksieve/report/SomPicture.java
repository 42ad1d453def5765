package io.inksieve.report;

import io.inksieve.model.Cascade;
import io.inksieve.model.Som;
import io.inksieve.model.Stage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A self-organising map as its squares, each with the colour and, where there is room, the name of its class. */
public record SomPicture(String stage, List<String> classes, List<Som.Node> nodes) {
    /** In hundredths of the map; a name in a smaller square could not be read. */
    private static final double LEAST_NAMED = 1.5;
    /** Classes that follow each other are this far apart on the colour wheel, which no number of them fills evenly. */
    private static final int HUE_STEP = 137;

    /** Every map once, under the first stage that slots it. */
    static List<SomPicture> of(Cascade cascade) {
        Set<Integer> seen = new HashSet<>();
        List<SomPicture> maps = new ArrayList<>();
        for (Stage stage : cascade.stages()) {
            maps.addAll(of(
                    cascade, stage, stage.members().stream().filter(seen::add).toList()));
        }
        return maps;
    }

    public static List<SomPicture> of(Cascade cascade, Stage stage) {
        return of(cascade, stage, stage.members());
    }

    private static List<SomPicture> of(Cascade cascade, Stage stage, List<Integer> members) {
        List<String> classes = new ArrayList<>(cascade.classes());
        classes.add("outlier");
        return members.stream()
                .flatMap(member -> cascade.members().get(member).expert() instanceof Som som
                        ? Stream.of(new SomPicture(stage.name(), classes, som.nodes()))
                        : Stream.empty())
                .toList();
    }

    Html html(String title) {
        return Html.section(
                title,
                false,
                "The " + Formats.count(nodes.size()) + " nodes of the map of " + stage
                        + ", by class. Small squares lie where classes meet; gaps are deleted nodes.",
                Html.of(
                        "<svg role='img' aria-label='{}' viewBox='0 0 100 100' width='100%' text-anchor='middle'>{}</svg>",
                        title, nodes.stream().map(this::square).toList()));
    }

    private Html square(Som.Node node) {
        double left = 100.0 * node.left();
        double top = 100.0 * node.top();
        double side = 100.0 * node.side();
        String name = classes.get(node.label());
        Html text = side < LEAST_NAMED
                ? Html.EMPTY
                : Html.of(
                        "<text x='{}' y='{}' style='font-size:{}px;fill:#222'>{}</text>",
                        left + side / 2,
                        top + 0.72 * side,
                        0.65 * side / Math.max(1, name.length() / 2.0),
                        name);
        return Html.of(
                "<rect x='{}' y='{}' width='{}' height='{}' style='--hue:hsl({} 65% 75%)' stroke='#fff' stroke-width='{}'><title>{}</title></rect>{}\n",
                left, top, side, side, node.label() * HUE_STEP % 360, Math.min(0.2, side / 20), name, text);
    }
}
