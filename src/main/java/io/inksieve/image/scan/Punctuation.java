package io.inksieve.image.scan;

import java.util.List;

/** Notices a sign, a dash or a decimal separator beside a character. Without it, the character is another number. */
final class Punctuation {
    /** A character in so many pieces is in pencil or a dry pen, and a piece close by is one more of its own. */
    private static final int GRAINY = 4;

    private Punctuation() {}

    static boolean isBeside(List<ConnectedComponent> character, Strokes all) {
        int height = new Strokes(all.ink(), character, all.darkness()).box().height();
        List<ConnectedComponent> body = character.stream()
                .filter(component ->
                        component.equals(character.get(0)) || component.box().height() > 0.45 * height)
                .toList();
        Strokes strokes = new Strokes(all.ink(), body, all.darkness());
        double pen = strokes.pen();
        List<ConnectedComponent> marks = all.components().stream()
                .filter(mark -> !body.contains(mark) && isFirm(mark, pen, all.ink()))
                .filter(mark -> character.size() < GRAINY || mark.box().gapAcross(strokes.box()) > 0.15 * height)
                .toList();
        return marks.stream().anyMatch(mark -> isSign(mark, strokes, pen) || isPoint(mark, strokes, pen));
    }

    /** Made with a pen, unlike dust. */
    private static boolean isFirm(ConnectedComponent mark, double pen, FloatImage ink) {
        double sum = 0;
        double darkest = 0;
        for (int pixel : mark.pixels()) {
            sum += Math.min(1, ink.values()[pixel]);
            darkest = Math.max(darkest, ink.values()[pixel]);
        }
        return darkest > 0.6 && sum > 0.35 * pen * pen;
    }

    private static boolean isSign(ConnectedComponent mark, Strokes body, double pen) {
        Box box = mark.box();
        Box character = body.box();
        double depth = depth(box, character);
        boolean before = box.left() + box.right() < 2 * character.left();
        boolean after = box.left() > character.right();
        // The bar of a 5 may stand apart, high on the right.
        return ((before && depth > 0.25) || (after && depth > 0.38))
                && depth < 0.85
                && box.width() > Math.max(0.15 * character.height(), (isCutOff(box, body) ? 2 : 0.8) * box.height())
                && box.height() < 0.55 * character.height()
                && isNear(mark, body, pen);
    }

    private static boolean isPoint(ConnectedComponent mark, Strokes body, double pen) {
        Box box = mark.box();
        Box character = body.box();
        double depth = depth(box, character);
        double fromMiddle = Math.abs(box.left() + box.right() - character.left() - character.right()) / 2.0;
        return !isCutOff(box, body)
                && depth > 0.75
                && depth < 1.2
                && fromMiddle > 0.3 * character.width()
                && box.size() > 0.055 * character.height()
                && box.size() < 0.45 * character.height()
                && isNear(mark, body, pen);
    }

    /** What the picture's edge cuts off may belong to the next box. */
    private static boolean isCutOff(Box mark, Strokes body) {
        return mark.clearance(body.ink()) == 0;
    }

    /** From 0 at the character's top to 1 at its bottom. */
    private static double depth(Box mark, Box character) {
        return ((mark.top() + mark.bottom()) / 2.0 - character.top()) / character.height();
    }

    /** But not so near as a piece of a broken stroke is. */
    private static boolean isNear(ConnectedComponent mark, Strokes body, double pen) {
        double least =
                mark.box().size() / 2.0 + Math.max(0.6 * pen, 0.06 * body.box().height());
        return mark.box().gap(body.box()) < body.box().height()
                && (mark.box().gapAcross(body.box()) > 1 + 0.02 * body.box().height()
                        || body.components().stream()
                                .allMatch(part -> part.distanceFrom(mark.box(), body.ink()) > least));
    }
}
