package io.inksieve.image.scan;

import java.util.ArrayList;
import java.util.List;

/** Tells the printed lines of a form from handwriting. When in doubt it keeps the ink: a 1 is a straight line too. */
final class FormLines {
    /** A box's lines lie within this share of the picture's edge. */
    private static final double RIM = 0.18;

    /** A printed line that touches the character is recognised by running nearly the whole way across. */
    private static final double WHOLE_WAY = 0.92;

    private static final float INKED = 0.35f;

    private FormLines() {}

    /** A band of rows, or of columns, that a line fills. */
    private record Band(boolean rows, int from, int to) {}

    /**
     * Erases straight lines that run along the picture's edges. In a tight crop the bar of a 7 is such a line; but then
     * what is left reaches the opposite edge, whereas a character in a box leaves room.
     */
    static FloatImage erase(FloatImage ink, float grain) {
        List<Band> bands = new ArrayList<>();
        findBands(ink, true, bands);
        findBands(ink, false, bands);
        if (bands.isEmpty()) {
            return ink;
        }
        FloatImage cleaned =
                new FloatImage(ink.width(), ink.height(), ink.values().clone());
        bands.forEach(band -> clear(cleaned, band));
        Box rest = ConnectedComponent.findAll(cleaned, grain).stream()
                .filter(component -> component.box().size() > 0.15 * ink.longSide() && !isLine(component, ink))
                .map(ConnectedComponent::box)
                .reduce(Box::union)
                .orElse(null);
        boolean boxed = rest == null
                ? bands.stream().anyMatch(Band::rows) && !bands.stream().allMatch(Band::rows)
                : bands.stream().allMatch(band -> leavesRoom(band, rest, ink));
        return boxed ? cleaned : ink;
    }

    private static void findBands(FloatImage ink, boolean rows, List<Band> bands) {
        int lines = rows ? ink.height() : ink.width();
        for (int from = 0; from < lines; from++) {
            int to = from;
            while (to < lines && (to < RIM * lines || to >= (1 - RIM) * lines) && isFilled(ink, rows, to)) {
                to++;
            }
            if (to > from && to - from < 0.1 * lines + 2) {
                bands.add(new Band(rows, Math.max(0, from - 1), Math.min(lines, to + 1)));
            }
            from = to;
        }
    }

    /** A scan is never quite square, so ink in a neighbouring line counts. */
    private static boolean isFilled(FloatImage ink, boolean rows, int line) {
        int length = rows ? ink.width() : ink.height();
        int slack = length / 80;
        int gaps = 0;
        for (int i = 0; i < length && gaps <= (1 - WHOLE_WAY) * length; i++) {
            float most = 0;
            for (int near = line - slack; near <= line + slack; near++) {
                most = Math.max(most, rows ? ink.at(i, near) : ink.at(near, i));
            }
            gaps += most > INKED ? 0 : 1;
        }
        return gaps <= (1 - WHOLE_WAY) * length;
    }

    private static void clear(FloatImage ink, Band band) {
        for (int line = band.from(); line < band.to(); line++) {
            for (int i = 0; i < (band.rows() ? ink.width() : ink.height()); i++) {
                ink.values()[band.rows() ? line * ink.width() + i : i * ink.width() + line] = 0;
            }
        }
    }

    private static boolean leavesRoom(Band band, Box rest, FloatImage ink) {
        int lines = band.rows() ? ink.height() : ink.width();
        int before = band.rows() ? rest.top() : rest.left();
        int after = lines - (band.rows() ? rest.bottom() : rest.right());
        boolean first = 2 * band.from() < lines;
        boolean apart = first ? before > band.to() : lines - after < band.from();
        // The stem of a tightly cropped 1, 4 or 9 leaves a rest that starts at the top edge.
        boolean inset = band.rows() || (rest.top() > 0.04 * ink.height() && rest.bottom() < 0.96 * ink.height());
        return apart || (inset && (first ? after : before) > 0.1 * lines);
    }

    /** Whether a component is a part of a box's side or corner: all of it lies in the picture's rim. */
    static boolean isLine(ConnectedComponent component, FloatImage ink) {
        Box picture = new Box(0, 0, ink.width(), ink.height());
        return component.box().clearance(ink) <= 0.08 * ink.longSide()
                && shareAlong(component, picture, 0.12, ink) > 0.97;
    }

    /** Whether a component is a whole box around {@code inner}. Unlike a 0, a box keeps to its own four sides. */
    static boolean isFrame(ConnectedComponent component, ConnectedComponent inner, FloatImage ink) {
        return component.box().encloses(inner.box())
                && inner.box().size() > 0.25 * component.box().size()
                && shareAlong(component, component.box(), 0.1, ink) > 0.95;
    }

    /** The share of the component that lies within {@code rim} of the box's sides. */
    private static double shareAlong(ConnectedComponent component, Box box, double rim, FloatImage ink) {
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
