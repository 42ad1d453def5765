package io.inksieve.data.synthetic;

import io.inksieve.system.Resources;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The ways to write each digit, from {@code digit-strokes.txt}, which explains its own format. */
public final class Templates {
    private static final Map<Integer, List<List<Stroke>>> STYLES = load("digit-strokes.txt");
    private static final Map<Integer, List<List<Stroke>>> SYMBOLS = load("symbol-strokes.txt");

    private static final Map<Integer, List<List<Stroke>>> CURSIVE = load("cursive-strokes.txt");

    private Templates() {}

    /** Each style of {@code digit}, as its strokes. */
    public static List<List<Stroke>> of(int digit) {
        return Objects.requireNonNull(STYLES.get(digit));
    }

    /** Likewise, from {@code cursive-strokes.txt}. */
    static List<List<Stroke>> cursive(int digit) {
        return Objects.requireNonNull(CURSIVE.get(digit));
    }

    /** Marks that are no digit. */
    public static List<List<Stroke>> symbols() {
        return Objects.requireNonNull(SYMBOLS.get(0));
    }

    private static Map<Integer, List<List<Stroke>>> load(String name) {
        return Resources.text("data/" + name)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .collect(Collectors.groupingBy(
                        line -> line.charAt(0) - '0',
                        Collectors.mapping(line -> strokes(line.substring(2)), Collectors.toList())));
    }

    private static List<Stroke> strokes(String text) {
        return Arrays.stream(text.split("\\|"))
                .map(stroke -> new Stroke(Arrays.stream(stroke.strip().split(" +"))
                        .map(point -> point.split(","))
                        .map(xy -> new Stroke.Point(Integer.parseInt(xy[0]), Integer.parseInt(xy[1])))
                        .toList()))
                .toList();
    }
}
