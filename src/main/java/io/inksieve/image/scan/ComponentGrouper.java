package io.inksieve.image.scan;

import java.util.ArrayList;
import java.util.List;

/** Decides which components make up the character, and whether there is just one. */
record ComponentGrouper(List<ConnectedComponent> components, Scan.Status status) {
    /** A character spans at least this share of the picture, and this many pixels; anything less is a speck. */
    private static final double SMALLEST = 0.035;

    private static final int FEWEST_PIXELS = 5;

    private static final ComponentGrouper NOTHING = new ComponentGrouper(List.of(), Scan.Status.BLANK);

    static ComponentGrouper of(Strokes all) {
        FloatImage ink = all.ink();
        List<ConnectedComponent> components = all.components();
        if (components.isEmpty()) {
            return NOTHING;
        }
        List<ConnectedComponent> kept = new ArrayList<>(components.subList(0, 1));
        List<ConnectedComponent> others = new ArrayList<>(components.subList(1, components.size()));
        Box box = kept.get(0).box();
        for (int i = 0; i < others.size(); i++) {
            if (belongs(others.get(i), kept, box, ink)) {
                box = box.union(others.get(i).box());
                kept.add(others.remove(i));
                // The character has grown, so what was too far may now be near.
                i = -1;
            }
        }
        if (box.size() < Math.max(FEWEST_PIXELS, SMALLEST * ink.longSide())) {
            return NOTHING;
        }
        Box whole = box;
        boolean several = others.stream().anyMatch(component -> isRival(component, kept.get(0), whole, ink))
                || kept.stream().anyMatch(a -> kept.stream().anyMatch(b -> standApart(a.box(), b.box(), whole)))
                || Punctuation.isBeside(kept, all);
        return new ComponentGrouper(kept, several ? Scan.Status.SEVERAL : Scan.Status.CHARACTER);
    }

    /** A second stroke, as of a 4 or a 5, may be well apart. A small fragment must all but touch. */
    private static boolean belongs(
            ConnectedComponent component, List<ConnectedComponent> kept, Box character, FloatImage ink) {
        int gap = component.box().gap(character);
        boolean intruding =
                component.box().clearance(ink) == 0 && character.clearance(ink) > 0 && gap > 0.08 * character.size();
        if (intruding) {
            return false;
        }
        if (component.box().size() >= 0.25 * character.size()) {
            return gap <= 0.4 * character.size();
        }
        double reach = 0.08 * character.size() + 2 + component.box().size() / 2.0;
        return component.area() >= 0.01 * kept.get(0).area()
                && gap <= reach
                && kept.stream().anyMatch(other -> other.distanceFrom(component.box(), ink) <= reach);
    }

    /**
     * Another character, far from the first. One that the picture's edge cuts off is the next box's, unless the crop is
     * tight.
     */
    private static boolean isRival(
            ConnectedComponent component, ConnectedComponent main, Box character, FloatImage ink) {
        return component.box().height() >= 0.6 * character.height()
                && component.weight() >= 0.35 * main.weight()
                && (component.box().clearance(ink) > 0 || character.clearance(ink) == 0);
    }

    /** Side by side with paper between them, and each nearly as tall as the whole. The two strokes of a 4 are not. */
    private static boolean standApart(Box a, Box b, Box whole) {
        return a.gapAcross(b) > 0.04 * whole.height() && Math.min(a.height(), b.height()) >= 0.72 * whole.height();
    }
}
