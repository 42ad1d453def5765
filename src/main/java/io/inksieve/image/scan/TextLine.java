package io.inksieve.image.scan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The line of writing in a loose crop or a photo. Printed rules are left out of the search, but stay in the strip.
 *
 * @param middle the row of its middle, at column 0
 * @param slope the rows by which it falls with each column
 * @param height of its characters
 */
record TextLine(int left, int right, double middle, double slope, double height) {
    /** A first, quick search has this many rows. It settles a crop that is tight already. */
    private static final int FIRST_ROWS = 32;

    private static final int MOST_ROWS = 200;
    private static final int MOST_PIXELS = 100_000;

    /** A mark less high than this, in pixels of the search, is a speck, a stop or a dash. */
    private static final int LEAST_HEIGHT = 6;

    private static final float FAINTEST_INK = 0.15f;
    private static final double STEEPEST = 0.35;

    /**
     * In the picture's pixels, if there is writing that fills less than this share of its height. The writing is darker than the paper.
     */
    static Optional<TextLine> smallerThan(double share, FloatImage picture) {
        Predicate<TextLine> isSmall = line -> line.height < share * picture.height();
        if (in(picture, Math.min(1, (double) FIRST_ROWS / picture.height()))
                .filter(isSmall.negate())
                .isPresent()) {
            return Optional.empty();
        }
        double scale = Math.min(
                (double) MOST_ROWS / picture.height(), Math.sqrt((double) MOST_PIXELS / picture.values().length));
        return in(picture, Math.min(1, scale)).filter(isSmall);
    }

    private static Optional<TextLine> in(FloatImage picture, double scale) {
        FloatImage small = scale == 1
                ? picture
                : Resampler.of(picture, Math.max(1, (int) (scale * picture.width())), Math.max(1, (int)
                        (scale * picture.height())));
        FloatImage ink = writing(small);
        List<ConnectedComponent> marks = ConnectedComponent.findAll(ink, 0);
        List<ConnectedComponent> characters =
                marks.stream().filter(mark -> isCharacter(mark.box(), ink)).toList();
        List<ConnectedComponent> seeds = characters.stream()
                .filter(mark -> !isInRim(mark.box(), ink))
                .sorted(Comparator.comparingDouble(mark -> -prominence(List.of(mark), ink)))
                .limit(8)
                .toList();
        return seeds.stream()
                .map(seed -> row(seed, characters))
                .max(Comparator.comparingDouble(row -> prominence(row, ink)))
                .map(row -> through(row, marks, ink).scaled(1 / scale));
    }

    /** A typical stroke is 1. Straight lines that are too long for a character are gone. */
    private static FloatImage writing(FloatImage picture) {
        FloatImage ink = picture.closed(Math.max(3, Math.min(picture.width(), picture.height()) / 14));
        float[] values = ink.values();
        float[] sorted = picture.sorted();
        // Noise in a black margin is no writing.
        float darkestPaper = Math.max(0.05f, 0.6f * sorted[sorted.length * 9 / 10]);
        for (int i = 0; i < values.length; i++) {
            values[i] = (values[i] - picture.values()[i]) / Math.max(darkestPaper, values[i]);
        }
        FloatImage rules = ink.opened(picture.height() / 3, 0);
        FloatImage columns = ink.opened(0, Math.round(0.45f * picture.height()));
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.max(0, values[i] - Math.max(rules.values()[i], columns.values()[i]));
        }
        sorted = ink.sorted();
        float paper = sorted[sorted.length / 2];
        float level = Math.max(FAINTEST_INK, sorted[Math.max(0, sorted.length - 30)] - paper);
        for (int i = 0; i < values.length; i++) {
            values[i] = (values[i] - paper) / level;
        }
        return ink;
    }

    private static boolean isCharacter(Box box, FloatImage ink) {
        boolean thin = box.size() > 3 * Math.min(box.width(), box.height());
        boolean rule = (thin && box.clearance(ink) <= 0.06 * ink.height())
                || (box.height() > 0.3 * ink.height() && box.height() > 7 * box.width());
        return box.height() >= Math.max(LEAST_HEIGHT, ink.height() / 25) && box.width() < 8 * box.height() && !rule;
    }

    /** What lies wholly along an edge is a corner of a box, or a neighbour's writing. */
    private static boolean isInRim(Box box, FloatImage ink) {
        double rim = 0.18 * Math.min(ink.width(), ink.height());
        return box.right() < rim
                || box.left() > ink.width() - rim
                || box.bottom() < rim
                || box.top() > ink.height() - rim;
    }

    /** The marks that stand beside the seed, and beside those in turn. */
    private static List<ConnectedComponent> row(ConnectedComponent seed, List<ConnectedComponent> characters) {
        List<ConnectedComponent> row = new ArrayList<>(List.of(seed));
        List<ConnectedComponent> rest = characters.stream()
                .filter(mark -> !mark.equals(seed)
                        && mark.box().height() > 0.4 * seed.box().height()
                        && mark.box().height() < 2.5 * seed.box().height())
                .collect(Collectors.toCollection(ArrayList::new));
        for (int i = 0; i < row.size(); i++) {
            Box box = row.get(i).box();
            Predicate<ConnectedComponent> isBeside = mark -> {
                int shared = Math.min(box.bottom(), mark.box().bottom())
                        - Math.max(box.top(), mark.box().top());
                return shared > 0.55 * Math.min(box.height(), mark.box().height());
            };
            rest.stream().filter(isBeside).forEach(row::add);
            rest.removeIf(isBeside);
        }
        return row;
    }

    /** Much ink, near the middle, and not cut off by an edge as a neighbour's writing is. */
    private static double prominence(List<ConnectedComponent> marks, FloatImage ink) {
        Box all = marks.stream().map(ConnectedComponent::box).reduce(Box::union).orElseThrow();
        double offset = (all.top() + all.bottom()) / (2.0 * ink.height()) - 0.42;
        double size = marks.stream()
                .mapToDouble(mark -> mark.box().height() * Math.sqrt(mark.area()))
                .sum();
        return Math.sqrt(size) * (all.clearance(ink) <= 1 ? 0.5 : 1) / (1 + 20 * offset * offset);
    }

    private static TextLine through(List<ConnectedComponent> row, List<ConnectedComponent> marks, FloatImage ink) {
        double slope = slope(row, ink.width());
        double[] levels = row.stream()
                .flatMapToInt(mark -> IntStream.of(mark.pixels()))
                .mapToDouble(pixel -> level(pixel, slope, ink.width()))
                .sorted()
                .toArray();
        double top = levels[levels.length / 100];
        double bottom = levels[levels.length - 1 - levels.length / 100] + 1;
        // Any mark in the band counts, however small or far: a sign or a last digit must not be cut off.
        Box all = marks.stream()
                .filter(mark -> row.contains(mark)
                        || IntStream.of(mark.pixels())
                                .mapToDouble(pixel -> level(pixel, slope, ink.width()))
                                .average()
                                .stream()
                                .anyMatch(level -> level > top && level < bottom + 0.2 * (bottom - top)))
                .map(ConnectedComponent::box)
                .reduce(Box::union)
                .orElseThrow();
        return new TextLine(all.left(), all.right(), (top + bottom) / 2, slope, bottom - top);
    }

    private static double level(int pixel, double slope, int width) {
        int row = pixel / width;
        return row - slope * (pixel % width);
    }

    /** By least squares through the ink. A short number has none: its shapes would decide it. */
    private static double slope(List<ConnectedComponent> row, int width) {
        int[] pixels =
                row.stream().flatMapToInt(mark -> IntStream.of(mark.pixels())).toArray();
        double meanX =
                IntStream.of(pixels).map(pixel -> pixel % width).average().orElseThrow();
        double meanY =
                IntStream.of(pixels).map(pixel -> pixel / width).average().orElseThrow();
        double across = 0;
        double mixed = 0;
        double down = 0;
        for (int pixel : pixels) {
            int y = pixel / width;
            across += (pixel % width - meanX) * (pixel % width - meanX);
            mixed += (pixel % width - meanX) * (y - meanY);
            down += (y - meanY) * (y - meanY);
        }
        return across > 4 * down ? Math.max(-STEEPEST, Math.min(STEEPEST, mixed / across)) : 0;
    }

    private TextLine scaled(double factor) {
        return new TextLine(
                (int) (factor * left), (int) Math.ceil(factor * right), factor * middle, slope, factor * height);
    }
}
