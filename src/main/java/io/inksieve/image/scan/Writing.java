package io.inksieve.image.scan;

import java.util.Comparator;
import java.util.List;

/**
 * The ink that is left of a picture as its lines are erased.
 *
 * @param ink as in {@link ForegroundMap}
 * @param erased the pixels over which a line ran
 * @param noise the spread of the paper's own grain
 */
record Writing(FloatImage ink, boolean[] erased, float noise) {
    static Writing of(ForegroundMap foreground) {
        return new Writing(foreground.map(), new boolean[foreground.map().values().length], foreground.noise());
    }

    Writing copy() {
        return new Writing(
                new FloatImage(ink.width(), ink.height(), ink.values().clone()), erased.clone(), noise);
    }

    Writing without(List<Line> lines) {
        Writing rest = this;
        for (Line line : lines) {
            rest = LineEraser.erase(rest, line.curve());
        }
        return rest;
    }

    /** The level of ink is measured away from the lines, which may be far darker or lighter than the pen. */
    Strokes strokes() {
        FloatImage clear = FloatImage.blank(ink.width(), ink.height());
        for (int i = 0; i < erased.length; i++) {
            clear.values()[i] = erased[i] ? 0 : ink.values()[i];
        }
        ForegroundMap foreground = ForegroundMap.of(clear, noise);
        if (!foreground.isVisible()) {
            return new Strokes(ink, List.of(), 0);
        }
        FloatImage scaled = ink.times(1 / foreground.level());
        return new Strokes(
                scaled,
                ConnectedComponent.findAll(scaled, 3 * noise / foreground.level()).stream()
                        .filter(component -> erasedShare(component) < 0.75)
                        .sorted(Comparator.comparingDouble(ConnectedComponent::weight)
                                .reversed())
                        .limit(Strokes.MOST_COMPONENTS)
                        .toList(),
                foreground.level());
    }

    double erasedShare(ConnectedComponent component) {
        int count = 0;
        for (int pixel : component.pixels()) {
            count += erased[pixel] ? 1 : 0;
        }
        return (double) count / component.area();
    }
}
