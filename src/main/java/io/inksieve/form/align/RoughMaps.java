package io.inksieve.form.align;

import georegression.struct.point.Point2D_F64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Proposes maps from the reference to a page, the likeliest and cheapest first. Thread-safe. */
final class RoughMaps {
    /** Features are sought on a small picture, and on a large one only if that fails. So many are kept as its side has pixels. */
    private static final int SMALL_SIDE = 520;

    private static final int LARGE_SIDE = 1200;

    /** A photo has a desk around the page, so more of its features are kept than of the reference's. */
    private static final double SURPLUS = 1.5;

    private final Reference reference;
    private final boolean byFeatures;

    /** Found when they are first needed, which for the large size is seldom. */
    private final Map<Integer, Keypoints> keypointsBySide = new ConcurrentHashMap<>();

    /** By the frame alone, or by features with the page's largest frame as the last resort. */
    RoughMaps(Reference reference, boolean byFeatures) {
        this.reference = reference;
        this.byFeatures = byFeatures;
    }

    /** Offers maps until one is taken. */
    void propose(InkMap page, Predicate<Homography> taken) {
        for (int side : byFeatures ? List.of(SMALL_SIDE, LARGE_SIDE) : List.<Integer>of()) {
            Keypoints own = keypointsBySide.computeIfAbsent(side, key -> Keypoints.of(reference.ink(), side, side));
            if (own.mapsTo(Keypoints.of(page, side, (int) (SURPLUS * side))).anyMatch(taken)) {
                return;
            }
        }
        List<List<Point2D_F64>> frames = byFeatures
                ? FrameFinder.in(reference.ink())
                : List.of(reference.region().corners());
        for (List<Point2D_F64> corners : frames.isEmpty() ? frames : FrameFinder.in(page)) {
            if (IntStream.range(0, 4)
                    .mapToObj(turn -> Homography.of(frames.get(0), corners, turn))
                    .anyMatch(taken)) {
                return;
            }
        }
    }
}
