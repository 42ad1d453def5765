package io.inksieve.image.scan;

/** Tells writing from what only darkens the paper: shadows, gradients, and print that shows through from the back. */
final class Shading {
    /** Ink that takes less of the paper's light than this must be crisp to count. */
    private static final float FAINT = 0.15f;

    private Shading() {}

    /** The {@code foreground} is that of the whole picture, with its lines. */
    static Strokes drop(Strokes all, ForegroundMap foreground) {
        boolean faint = all.darkness() < FAINT;
        if (faint && all.darkness() < Math.max(0.3 * foreground.level(), 9 * foreground.noise())) {
            return all.where(component -> false);
        }
        return all.where(component ->
                !(faint ? isBlurredOrInRim(component, all.ink()) : isBand(component, all.ink(), foreground.shade())));
    }

    /** Where the light fades towards an edge, the paper's estimate lags behind it, which looks like faint ink. */
    private static boolean isBlurredOrInRim(ConnectedComponent component, FloatImage ink) {
        return component.edgeWidth(ink) > 2.5 + 0.02 * component.box().size()
                || (component.box().clearance(ink) < 0.05 * ink.longSide()
                        && BoxRemains.shareAlong(component, new Box(0, 0, ink.width(), ink.height()), 0.2, ink) > 0.85);
    }

    /** A stripe from one edge to the other, which is very soft or borders on a shadow. A tightly cropped 1 does neither. */
    private static boolean isBand(ConnectedComponent component, FloatImage ink, float shade) {
        double edge = component.edgeWidth(ink);
        return (component.box().height() > 0.95 * ink.height()
                        || component.box().width() > 0.95 * ink.width())
                && ink.width() > 0.6 * ink.height()
                && (edge > 2 + 0.1 * ink.longSide()
                        || (shade > 0.3
                                && component.box().width()
                                        < 0.5 * component.box().height())
                        || (shade > 0.1 && edge > 3 && component.isStraight(ink)));
    }
}
