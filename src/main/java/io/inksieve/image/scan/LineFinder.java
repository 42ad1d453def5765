package io.inksieve.image.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Finds straight lines by a Hough transform of the middles of the ink's cross-sections. */
final class LineFinder {
    /** About ten degrees. */
    private static final double STEEPEST = 0.18;

    private static final int MOST_TRIES = 100;

    /** Transposed if upright lines are sought, so that here all are level. */
    private final FloatImage ink;

    private final boolean level;
    private final float threshold;
    private final double binSize;
    private final int slopes;
    private final int bins;
    private final int[] votes;
    private final List<Section> sections = new ArrayList<>();

    /** One run of ink in column {@code x}. */
    private record Section(int x, double y, double thickness, double darkness) {}

    private record Fit(double intercept, double slope) {
        /** By least squares. */
        static Fit of(List<Section> sections) {
            double meanX = 0;
            double meanY = 0;
            for (Section section : sections) {
                meanX += (double) section.x / sections.size();
                meanY += section.y / sections.size();
            }
            double covariance = 0;
            double variance = 1e-9;
            for (Section section : sections) {
                covariance += (section.x - meanX) * (section.y - meanY);
                variance += (section.x - meanX) * (section.x - meanX);
            }
            return new Fit(meanY - covariance / variance * meanX, covariance / variance);
        }

        double at(double x) {
            return intercept + slope * x;
        }

        double miss(Section section) {
            return Math.abs(section.y - at(section.x));
        }
    }

    private LineFinder(FloatImage ink, boolean level, float threshold) {
        this.ink = ink;
        this.level = level;
        this.threshold = threshold;
        binSize = Math.max(1, ink.longSide() / 250.0);
        slopes = 2 * (int) Math.ceil(STEEPEST * ink.width() / (2 * binSize)) + 1;
        bins = (int) (ink.height() / binSize) + slopes + 3;
        votes = new int[slopes * bins];
    }

    /** Of both directions, in ink darker than {@code threshold}. */
    static List<Line> findAll(FloatImage ink, float threshold) {
        List<Line> lines = new LineFinder(ink, true, threshold).find();
        lines.addAll(new LineFinder(ink.transposed(), false, threshold).find());
        return lines;
    }

    private List<Line> find() {
        for (int x = 0; x < ink.width(); x++) {
            addSections(x);
        }
        List<Line> lines = new ArrayList<>();
        double shortest = Math.max(7, 0.07 * ink.width());
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            int best = 0;
            for (int i = 1; i < votes.length - 1; i++) {
                best = votes[i] + votes[i + 1] > votes[best] + votes[best + 1] ? i : best;
            }
            if (votes[best] + votes[best + 1] < shortest) {
                break;
            }
            double slope = slope(best / bins);
            double middle = (best % bins + 1 - (slopes + 1) / 2.0) * binSize;
            Line line = follow(new Fit(middle - slope * ink.width() / 2, slope));
            if (line.length() >= Math.max(shortest, 3 * line.thickness()) && Math.abs(line.slope()) <= STEEPEST) {
                lines.add(line);
            }
        }
        return lines;
    }

    private void addSections(int x) {
        for (int y = 0; y < ink.height(); y++) {
            int start = y;
            double sum = 0;
            double moment = 0;
            double peak = 0;
            for (; ink.at(x, y) > threshold; y++) {
                sum += ink.at(x, y);
                moment += y * ink.at(x, y);
                peak = Math.max(peak, ink.at(x, y));
            }
            if (y > start && sum / peak <= 0.16 * ink.width()) {
                Section section = new Section(x, moment / sum, sum / peak, peak);
                sections.add(section);
                vote(section, 1);
            }
        }
    }

    private double slope(int index) {
        return (2 * index - (slopes - 1)) * binSize / ink.width();
    }

    private void vote(Section section, int weight) {
        for (int i = 0; i < slopes; i++) {
            double middle = section.y - slope(i) * (section.x - ink.width() / 2.0);
            votes[i * bins + (int) (middle / binSize + (slopes + 1) / 2.0)] += weight;
        }
    }

    /** Fits the line that a peak suggests, and takes its sections out of the vote. */
    private Line follow(Fit rough) {
        Fit fit = rough;
        List<Section> own = near(fit, 0, ink.width());
        int[] extent = {0, 0};
        for (int round = 0; round < 3; round++) {
            extent = extent(fit, own.get(own.size() / 2).x);
            List<Section> within = near(fit, extent[0], extent[1]);
            own = within.isEmpty() ? own : within;
            fit = Fit.of(own);
        }
        own.forEach(section -> vote(section, -1));
        Set<Section> taken = Collections.newSetFromMap(new IdentityHashMap<>());
        taken.addAll(own);
        sections.removeIf(taken::contains);

        double thickness = median(own, Section::thickness);
        int length = extent[1] - extent[0] + 1;
        List<Section> even = own.stream()
                .filter(section -> Math.abs(section.thickness - thickness) <= 0.6 + 0.12 * thickness)
                .toList();
        fit = 2 * even.size() > own.size() ? Fit.of(even) : fit;
        boolean ruled = even.size() >= 0.55 * length && median(even, fit::miss) <= 0.2 + 0.0015 * length;
        // Ink that is mostly thicker than a line is a shape that the line only happens to cross.
        int to = own.size() >= 0.25 * length ? extent[1] : extent[0];
        return new Line(
                level, extent[0], to, fit.intercept, fit.slope, thickness, median(own, Section::darkness), ruled);
    }

    private List<Section> near(Fit fit, int from, int to) {
        List<Section> near = new ArrayList<>();
        for (Section section : sections) {
            if (section.x >= from && section.x <= to && fit.miss(section) <= 1.3 * binSize) {
                near.add(section);
            }
        }
        return near;
    }

    /** The first and last column of the stretch of ink around {@code seed}; all columns for a dotted line. */
    private int[] extent(Fit fit, int seed) {
        boolean[] inked = new boolean[ink.width()];
        int gaps = 0;
        int longestGap = 0;
        for (int x = 0, gap = 0; x < inked.length; x++) {
            for (int dy = (int) -binSize; dy <= binSize; dy++) {
                inked[x] |= ink.at(x, (int) Math.round(fit.at(x)) + dy) > threshold;
            }
            gap = inked[x] ? 0 : gap + 1;
            gaps += gap == 1 ? 1 : 0;
            longestGap = Math.max(longestGap, gap);
        }
        if (gaps >= 5 && longestGap <= 0.09 * inked.length) {
            return new int[] {0, inked.length - 1};
        }
        return new int[] {end(inked, seed, -1), end(inked, seed, 1)};
    }

    private int end(boolean[] inked, int seed, int step) {
        int end = seed;
        for (int x = seed; x >= 0 && x < inked.length && Math.abs(x - end) <= 2 * binSize; x += step) {
            end = inked[x] ? x : end;
        }
        return end;
    }

    private static double median(List<Section> sections, ToDoubleFunction<Section> measure) {
        double[] values = new double[sections.size()];
        Arrays.setAll(values, i -> measure.applyAsDouble(sections.get(i)));
        Arrays.sort(values);
        return values[values.length / 2];
    }
}
