package io.inksieve.image.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The middle of a printed line or a drawn circle, as points no more than a pixel apart. */
record Curve(List<Point> points, double thickness) {
    /** A position, and the unit vector across the curve there. */
    record Point(double x, double y, double acrossX, double acrossY) {
        Point moved(double across) {
            return new Point(x + across * acrossX, y + across * acrossY, acrossX, acrossY);
        }

        float ink(FloatImage image, double across) {
            return image.interpolated(x + across * acrossX, y + across * acrossY);
        }
    }

    /** How far to each side the curve's ink may reach. */
    int reach() {
        return (int) Math.ceil(0.9 * thickness + 3);
    }

    /** Moved onto the ink, since paper bends and a hand wavers. Where a stroke crosses, its neighbours decide. */
    Curve centred(FloatImage ink) {
        int count = points.size();
        double[] mass = new double[count];
        double[] offset = new double[count];
        for (int i = 0; i < count; i++) {
            for (int across = -reach(); across <= reach(); across++) {
                float value = points.get(i).ink(ink, across);
                mass[i] += value;
                offset[i] += value * across;
            }
        }
        double[] sorted = mass.clone();
        Arrays.sort(sorted);
        double usual = sorted[count * 2 / 5];
        double[] masses = new double[count + 1];
        double[] offsets = new double[count + 1];
        for (int i = 0; i < count; i++) {
            boolean alone = mass[i] <= 1.2 * usual;
            masses[i + 1] = masses[i] + (alone ? mass[i] : 0);
            offsets[i + 1] = offsets[i] + (alone ? offset[i] : 0);
        }
        List<Point> moved = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int from = Math.max(0, i - 2 - count / 20);
            int to = Math.min(count, i + 3 + count / 20);
            moved.add(points.get(i).moved((offsets[to] - offsets[from]) / (masses[to] - masses[from] + usual + 1e-6)));
        }
        return new Curve(moved, thickness);
    }

    /** The ink at each distance from {@code -reach()} to {@code reach()}, where no stroke adds to it. */
    float[] profile(FloatImage ink) {
        int step = 1 + points.size() / 100;
        List<float[]> sections = new ArrayList<>();
        for (int i = 0; i < points.size(); i += step) {
            float[] section = new float[2 * reach() + 1];
            for (int at = 0; at < section.length; at++) {
                // Interpolation alone would understate a line that is one pixel wide.
                Point point = points.get(i).moved(at - reach());
                section[at] = Math.max(point.ink(ink, 0), ink.at((int) Math.round(point.x), (int) Math.round(point.y)));
            }
            sections.add(section);
        }
        sections.sort(Comparator.comparingDouble(section -> new FloatImage(section.length, 1, section).sum()));
        // The lightest sections are gaps, and the heaviest are crossings.
        List<float[]> plain = sections.subList(sections.size() / 5, sections.size() * 13 / 20 + 1);
        float[] profile = new float[2 * reach() + 1];
        float[] column = new float[plain.size()];
        for (int at = 0; at < profile.length; at++) {
            for (int i = 0; i < column.length; i++) {
                column[i] = plain.get(i)[at];
            }
            Arrays.sort(column);
            profile[at] = column[column.length * 7 / 10];
        }
        return profile;
    }
}
