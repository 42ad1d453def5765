package io.inksieve.image.scan;

import java.util.List;
import java.util.function.Predicate;

/**
 * The components of some writing.
 *
 * @param ink scaled so that a typical stroke is 1
 * @param components the heaviest first
 * @param darkness that of a typical stroke, before the scaling
 */
record Strokes(FloatImage ink, List<ConnectedComponent> components, float darkness) {
    /** Only the heaviest components are weighed up, however dirty the picture. */
    static final int MOST_COMPONENTS = 64;

    /** Without specks: components far smaller than the heaviest, or than {@code least} pixels. */
    Strokes larger(double least) {
        return where(component -> component.box().size()
                >= Math.max(least, 0.25 * components.get(0).box().size()));
    }

    Strokes where(Predicate<ConnectedComponent> test) {
        return new Strokes(ink, components.stream().filter(test).toList(), darkness);
    }

    boolean isEmpty() {
        return components.isEmpty();
    }

    Box box() {
        return components.stream()
                .map(ConnectedComponent::box)
                .reduce(Box::union)
                .orElseThrow();
    }

    /** The width of the heaviest component's strokes. */
    double pen() {
        return components.get(0).strokeWidth(ink);
    }

    /** From the edge of a line to the nearest ink. */
    double distanceTo(Line line) {
        double nearest = Double.MAX_VALUE;
        for (ConnectedComponent component : components) {
            for (int pixel : component.pixels()) {
                int along = line.level() ? pixel % ink.width() : pixel / ink.width();
                int across = line.level() ? pixel / ink.width() : pixel % ink.width();
                double beyond = Math.max(line.from() - along, along - line.to());
                nearest = Math.min(nearest, Math.max(beyond, Math.abs(across - line.at(along)) - line.thickness() / 2));
            }
        }
        return nearest;
    }

    /** Whether the pen that wrote these may have drawn the line too. */
    boolean mayHaveDrawn(Line line) {
        double ratio = line.thickness() * Math.min(1, line.darkness() / darkness) / pen();
        return ratio > 0.55 && ratio < 1.8 && line.darkness() < 1.5 * darkness;
    }
}
