package io.inksieve.form.align;

import java.util.stream.IntStream;
import java.util.Comparator;
import java.util.Collections;
import java.util.List;
import java.util.ArrayList;
import georegression.struct.point.Point2D_F64;
import boofcv.alg.filter.binary.BinaryImageOps;
import boofcv.alg.filter.binary.Contour;
import boofcv.alg.filter.binary.ThresholdImageOps;
import boofcv.struct.ConnectRule;
import boofcv.struct.image.GrayU8;
import georegression.fitting.polygon.FitPolygon2D_F64;
import georegression.struct.point.Point2D_I32;
import georegression.struct.shapes.Polygon2D_F64;

/** Finds what could be the outer frame of a grid: the quadrilaterals around the largest connected drawings. */
final class FrameFinder {
    /** The first parts a frame from the shadows that touch it, and the second keeps a faint one whole. */
    private static final float[] INK_LEVELS = {0.3f, 0.12f};

    /** Of the picture's area. */
    private static final double LEAST_SHARE = 0.02;

    private static final int MOST_FRAMES = 10;
    private static final int LONG_SIDE = 900;

    /** The outline of the smallest cell, in pixels. The holes of letters are smaller. */
    private static final int LEAST_CELL = 60;

    /** In pixels: frames with corners closer than this are one. */
    private static final double SAME = 8;

    private FrameFinder() {}

    /** The largest first. Each is four corners, clockwise from the one nearest the picture's top left. */
    static List<List<Point2D_F64>> in(InkMap page) {
        InkMap small = page.shrunk(LONG_SIDE);
        Homography enlarged = small.scaledTo(page.width(), page.height());
        return frames(small).stream().map(corners -> corners.stream().map(at -> enlarged.apply(at.x, at.y)).toList()).toList();
    }

    private static List<List<Point2D_F64>> frames(InkMap ink) {
        double leastArea = LEAST_SHARE * ink.width() * ink.height();
        List<List<Point2D_F64>> all = new ArrayList<>();
        for (float level : INK_LEVELS) {
            GrayU8 drawn = BinaryImageOps.dilate8(ThresholdImageOps.threshold(ink.image(), null, level, false), 1, null);
            for (Contour drawing : BinaryImageOps.contour(drawn, ConnectRule.EIGHT, null)) {
                if (drawing.external.size() > 2 * Math.sqrt(leastArea)) {
                    all.add(quadrilateral(drawing.external));
                    // Writing that runs over the frame spoils its outside, but not the cells within.
                    all.add(quadrilateral(drawing.internal.stream().filter(hole -> hole.size() > LEAST_CELL).flatMap(List::stream).toList()));
                }
            }
        }
        all.removeIf(frame -> frame.size() < 4 || area(frame) < leastArea);
        all.sort(Comparator.comparingDouble(frame -> -area(frame)));
        List<List<Point2D_F64>> distinct = new ArrayList<>();
        for (List<Point2D_F64> frame : all) {
            if (distinct.size() < MOST_FRAMES && distinct.stream().noneMatch(other -> areSame(frame, other))) {
                distinct.add(frame);
            }
        }
        return distinct;
    }

    private static boolean areSame(List<Point2D_F64> one, List<Point2D_F64> other) {
        return IntStream.range(0, 4).allMatch(i -> one.get(i).distance(other.get(i)) < SAME);
    }

    /** The convex hull, less the corner that costs the least area, until four are left. */
    private static List<Point2D_F64> quadrilateral(List<Point2D_I32> points) {
        if (points.size() < 4) {
            return List.of();
        }
        Polygon2D_F64 hull = FitPolygon2D_F64.convexHull(points.stream().map(at -> new Point2D_F64(at.x + 0.5, at.y + 0.5)).toList(), null);
        List<Point2D_F64> corners = new ArrayList<>(hull.vertexes.toList());
        if (area(corners) < 0) {
            Collections.reverse(corners);
        }
        while (corners.size() > 4) {
            int count = corners.size();
            int flattest = IntStream.range(0, count).boxed()
                    .min(Comparator.comparingDouble(i -> area(List.of(corners.get((i + count - 1) % count), corners.get(i), corners.get((i + 1) % count)))))
                    .orElseThrow();
            corners.remove(flattest);
        }
        Collections.rotate(corners, -corners.indexOf(Collections.min(corners, Comparator.comparingDouble(at -> at.x + at.y))));
        return corners;
    }

    /** Positive if the corners run clockwise on a picture. */
    private static double area(List<Point2D_F64> corners) {
        double twice = 0;
        for (int i = 0; i < corners.size(); i++) {
            Point2D_F64 next = corners.get((i + 1) % corners.size());
            twice += corners.get(i).x * next.y - next.x * corners.get(i).y;
        }
        return twice / 2;
    }
}
