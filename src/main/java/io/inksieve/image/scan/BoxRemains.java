package io.inksieve.image.scan;

/** Drops components that are a box, or parts of one, too crooked or too short to have been erased as lines. */
final class BoxRemains {
    private BoxRemains() {}

    static Strokes drop(Strokes all) {
        FloatImage ink = all.ink();
        Strokes unframed =
                all.where(component -> all.components().stream().noneMatch(inner -> isFrame(component, inner, ink)));
        Strokes writing = unframed.where(component -> !isInRim(component, ink));
        if (writing.isEmpty()
                || writing.components().get(0).box().size()
                        < 0.15 * unframed.components().get(0).box().size()) {
            // All of a tightly cropped character may lie in the rim, but then it fills the picture.
            return !unframed.isEmpty() && isTight(unframed.components().get(0).box(), ink) ? unframed : writing;
        }
        Box main = writing.components().get(0).box();
        // A box leaves room around the writing. In a close crop, the writing is as near the edge as its own loose
        // strokes.
        return unframed.where(component -> !isInRim(component, ink)
                || (component.box().clearance(ink) > 1 && component.box().size() < 0.4 * main.size())
                || main.sidesWithin(component.box().clearance(ink) + 0.05 * ink.longSide(), ink) >= 2);
    }

    private static boolean isTight(Box box, FloatImage ink) {
        return box.width() > 0.7 * ink.width() && box.height() > 0.7 * ink.height();
    }

    private static boolean isInRim(ConnectedComponent component, FloatImage ink) {
        Box picture = new Box(0, 0, ink.width(), ink.height());
        return component.box().clearance(ink) <= 0.08 * ink.longSide()
                && shareAlong(component, picture, 0.12, ink) > 0.97;
    }

    /** Whether a component is a whole box around {@code inner}. Unlike a 0, a box keeps to its own four sides. */
    private static boolean isFrame(ConnectedComponent component, ConnectedComponent inner, FloatImage ink) {
        return component.box().encloses(inner.box())
                && inner.box().size() > 0.25 * component.box().size()
                && shareAlong(component, component.box(), 0.1, ink) > 0.95;
    }

    /** The share of the component that lies within {@code rim} of the box's sides. */
    static double shareAlong(ConnectedComponent component, Box box, double rim, FloatImage ink) {
        int along = 0;
        for (int pixel : component.pixels()) {
            int x = pixel % ink.width();
            int y = pixel / ink.width();
            boolean near = Math.min(x - box.left(), box.right() - 1 - x) < rim * box.width()
                    || Math.min(y - box.top(), box.bottom() - 1 - y) < rim * box.height();
            along += near ? 1 : 0;
        }
        return (double) along / component.area();
    }
}
