package io.inksieve.form.align;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * A template's page at the size at which pages are compared with it.
 *
 * @param fromTemplate takes the template's units to the pixels of {@code ink}
 * @param region the part that has the landmarks
 */
record Reference(InkMap ink, Homography fromTemplate, Rect region, List<Landmark> landmarks) {
    private static final int LONG_SIDE = 1000;

    /** Room to search for the landmarks at the page's edge. */
    private static final int BORDER = 32;

    /** A box is drawn on a field's printed lines or near them, so this much of its rim is left unmasked. */
    private static final double RIM = 6;

    private static final float RULE_WIDTH = 3;

    /** With landmarks only in {@code region}, which is in the template's units. */
    static Reference of(InkMap page, Layout layout, Rect region) {
        double scale = scale(region);
        Homography toTemplate =
                Homography.of(1 / scale, 1 / scale, region.left() - BORDER / scale, region.top() - BORDER / scale);
        InkMap source = page.shrunk((int) Math.ceil(
                1.4 * scale * Math.max(layout.page().width(), layout.page().height())));
        Homography toSource = Homography.of(
                source.width() / layout.page().width(),
                source.height() / layout.page().height(),
                0,
                0);
        return prepared(
                source.warped(toTemplate.then(toSource), side(scale * region.width()), side(scale * region.height())),
                layout,
                region);
    }

    /** For a template without a page: the frame and the fields' boxes are taken to be ruled. */
    static Reference ruled(Layout layout, Rect frame) {
        double scale = scale(frame);
        BufferedImage drawing = new BufferedImage(
                side(scale * frame.width()), side(scale * frame.height()), BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D canvas = drawing.createGraphics();
        canvas.setBackground(Color.WHITE);
        canvas.clearRect(0, 0, drawing.getWidth(), drawing.getHeight());
        canvas.setColor(Color.BLACK);
        canvas.setStroke(new BasicStroke(RULE_WIDTH));
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        Stream.concat(Stream.of(frame), layout.fields().stream())
                .map(fromTemplate(frame)::bounds)
                .forEach(box -> canvas.draw(new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height())));
        canvas.dispose();
        return prepared(InkMap.of(drawing, Integer.MAX_VALUE), layout, frame);
    }

    private static Reference prepared(InkMap sharp, Layout layout, Rect region) {
        InkMap ink = sharp.smoothed();
        Homography fromTemplate = fromTemplate(region);
        BitSet written = new BitSet();
        for (Rect field : layout.fields()) {
            Rect box = fromTemplate.bounds(field);
            Rect inside = box.grown(-Math.min(RIM, Math.min(box.width(), box.height()) / 5));
            int left = (int) Math.max(0, Math.min(ink.width(), inside.left()));
            int right = (int) Math.max(left, Math.min(ink.width(), inside.right()));
            for (int y = (int) Math.max(0, inside.top()); y < Math.min(ink.height(), inside.bottom()); y++) {
                written.set(y * ink.width() + left, y * ink.width() + right);
            }
        }
        Rect within = fromTemplate.bounds(region);
        return new Reference(
                ink,
                fromTemplate,
                within,
                Landmark.all(ink, within.grown(RIM), (x, y) -> written.get(y * ink.width() + x)));
    }

    private static double scale(Rect region) {
        return LONG_SIDE / Math.max(region.width(), region.height());
    }

    private static Homography fromTemplate(Rect region) {
        double scale = scale(region);
        return Homography.of(scale, scale, BORDER - scale * region.left(), BORDER - scale * region.top());
    }

    private static int side(double inner) {
        return (int) Math.ceil(inner) + 2 * BORDER;
    }

    /** The smallest rectangle that holds all landmarks. */
    Rect printed() {
        return landmarks.stream()
                .map(each -> new Rect(each.x(), each.y(), 0, 0))
                .reduce(Rect::union)
                .orElse(region)
                .grown(1);
    }
}
