package io.inksieve.form.align;

import boofcv.alg.filter.blur.BlurImageOps;
import boofcv.struct.image.GrayF32;
import java.awt.Point;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A corner or a piece of text on the template's page, by which a map is refined and put to the test. */
record Landmark(Patch coarse, Patch fine) {
    static final int RADIUS = 14;

    /** There is at most one in each square of this side. */
    private static final int SPACING = 36;

    /** At half size: a rough map may be off by twice this. */
    private static final int COARSE_REACH = 7;

    private static final int FINE_REACH = 1;

    /** With this correlation near its place, a landmark is not sought further. */
    private static final double UNMISTAKABLE = 0.9;

    /** Of the page's darkest print. Fainter marks are watermarks and shading, which copies lose and other forms share. */
    private static final float FAINT = 0.25f;

    /** Of the weaker eigenvalue of the structure tensor: about what the corner of two thin lines has. */
    private static final double LEAST_CORNERNESS = 2e-5;

    /** Of the stronger eigenvalue. With less, a patch can slide along its line. */
    private static final double LEAST_ROUNDNESS = 0.03;

    /** Those within {@code region}, by the criterion of Shi and Tomasi. */
    static List<Landmark> all(InkMap ink, Rect region, Patch.Mask mask) {
        GrayF32 cornerness = cornerness(ink, mask);
        InkMap full = ink.saturated();
        InkMap half = full.halved();
        List<Landmark> found = new ArrayList<>();
        for (int top = 0; top < ink.height(); top += SPACING) {
            for (int left = 0; left < ink.width(); left += SPACING) {
                strongest(cornerness, left, top, region)
                        .filter(at -> found.stream().noneMatch(other -> at.distance(other.x(), other.y()) < RADIUS + 4))
                        .ifPresent(at -> found.add(new Landmark(
                                Patch.of(half, at.x / 2, at.y / 2, RADIUS / 2, (x, y) -> mask.hides(2 * x, 2 * y)),
                                Patch.of(full, at.x, at.y, RADIUS, mask))));
            }
        }
        return List.copyOf(found);
    }

    double x() {
        return fine.x() + 0.5;
    }

    double y() {
        return fine.y() + 0.5;
    }

    /** On a page that has been warped to look like the template's, and on the half of that. */
    Patch.Match find(InkMap page, InkMap half) {
        Patch.Match near = coarse.find(half, 0, 0, FINE_REACH + 1);
        Patch.Match rough = near.correlation() >= UNMISTAKABLE ? near : coarse.find(half, 0, 0, COARSE_REACH);
        return fine.find(page, (int) Math.round(2 * rough.right()), (int) Math.round(2 * rough.down()), FINE_REACH);
    }

    private static Optional<Point> strongest(GrayF32 cornerness, int left, int top, Rect region) {
        Point best = null;
        double most = LEAST_CORNERNESS;
        int edge = RADIUS + 2;
        for (int y = Math.max(edge, top); y < Math.min(cornerness.height - edge, top + SPACING); y++) {
            for (int x = Math.max(edge, left); x < Math.min(cornerness.width - edge, left + SPACING); x++) {
                if (cornerness.unsafe_get(x, y) > most && region.contains(x, y)) {
                    most = cornerness.unsafe_get(x, y);
                    best = new Point(x, y);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private static GrayF32 cornerness(InkMap ink, Patch.Mask mask) {
        float[] values = ink.image().data;
        float darkest = Math.max(0.1f, darkest(values));
        float faint = FAINT * darkest;
        int width = ink.width();
        List<GrayF32> tensor =
                Stream.generate(() -> ink.image().createSameShape()).limit(3).toList();
        for (int y = 1; y < ink.height() - 1; y++) {
            for (int x = 1, i = y * width + 1; x < width - 1; x++, i++) {
                if (!mask.hides(x, y)) {
                    float across = (Math.max(faint, values[i + 1]) - Math.max(faint, values[i - 1])) / (2 * darkest);
                    float down =
                            (Math.max(faint, values[i + width]) - Math.max(faint, values[i - width])) / (2 * darkest);
                    tensor.get(0).data[i] = across * across;
                    tensor.get(1).data[i] = across * down;
                    tensor.get(2).data[i] = down * down;
                }
            }
        }
        List<GrayF32> means = tensor.stream()
                .map(each -> BlurImageOps.gaussian(each, null, RADIUS / 2.5, RADIUS - 3, null))
                .toList();
        GrayF32 result = ink.image().createSameShape();
        for (int i = 0; i < values.length; i++) {
            double middle = (means.get(0).data[i] + means.get(2).data[i]) / 2;
            double spread = Point2D.distance(means.get(0).data[i], means.get(1).data[i], middle, 0);
            result.data[i] = middle - spread > LEAST_ROUNDNESS * (middle + spread) ? (float) (middle - spread) : 0;
        }
        return result;
    }

    /** The ink that one pixel in 500 exceeds, to a hundredth. */
    private static float darkest(float[] values) {
        int[] counts = new int[101];
        for (float value : values) {
            counts[Math.round(100 * value)]++;
        }
        int level = 100;
        for (int darker = counts[level]; level > 0 && darker <= values.length / 500; darker += counts[level]) {
            level--;
        }
        return level / 100f;
    }
}
