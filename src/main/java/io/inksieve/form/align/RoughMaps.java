package io.inksieve.form.align;

import java.util.function.Predicate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.TreeMap;
import java.util.Map;
import georegression.struct.point.Point2D_F64;
/** Proposes maps from the reference to a page, the likeliest and cheapest first. Thread-safe. */
final class RoughMaps {
    /** Features are sought on a small picture, and on a large one only if that fails. So many are kept as its side has pixels. */
    private static final int SMALL_SIDE = 520;

    private static final int LARGE_SIDE = 1200;

    /** A photo has a desk around the page, so more of its features are kept than of the reference's. */
    private static final double SURPLUS = 1.5;

    private final Map<Integer, Keypoints> keypointsBySide;
    private final List<Point2D_F64> frame;

    private RoughMaps(Map<Integer, Keypoints> keypointsBySide, List<Point2D_F64> frame) {
        this.keypointsBySide = keypointsBySide;
        this.frame = frame;
    }

    /** The largest frame on the page, if it has one, is the last resort. */
    static RoughMaps byFeatures(Reference reference) {
        Map<Integer, Keypoints> keypoints = new TreeMap<>();
        IntStream.of(SMALL_SIDE, LARGE_SIDE).forEach(side -> keypoints.put(side, Keypoints.of(reference.ink(), side, side)));
        return new RoughMaps(keypoints, FrameFinder.in(reference.ink()).stream().findFirst().orElse(List.of()));
    }

    static RoughMaps byFrame(Reference reference) {
        return new RoughMaps(Map.of(), reference.region().corners());
    }

    /** Offers maps until one is taken. */
    void propose(InkMap page, Predicate<Homography> taken) {
        for (Map.Entry<Integer, Keypoints> own : keypointsBySide.entrySet()) {
            int side = own.getKey();
            if (own.getValue().mapsTo(Keypoints.of(page, side, (int) (SURPLUS * side))).anyMatch(taken)) {
                return;
            }
        }
        for (List<Point2D_F64> corners : frame.isEmpty() ? List.<List<Point2D_F64>>of() : FrameFinder.in(page)) {
            if (IntStream.range(0, 4).mapToObj(turn -> Homography.of(frame, corners, turn)).anyMatch(taken)) {
                return;
            }
        }
    }
}
