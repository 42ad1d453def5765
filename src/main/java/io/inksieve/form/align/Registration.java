package io.inksieve.form.align;

import boofcv.struct.geo.AssociatedPair;
import georegression.struct.point.Point2D_F64;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A map from the reference to a page, and the landmarks that bear it out.
 *
 * @param found for each landmark, how far it is from where the map puts it; paper is never quite flat
 */
record Registration(Reference reference, Homography toPage, List<Sighting> found) {
    private static final double LEAST_CORRELATION = 0.55;
    private static final int MOST_PASSES = 4;

    /** A rough map that finds a smaller share of the landmarks is not worth refining. */
    private static final double HOPELESS = 0.12;

    /** All in pixels of the reference. */
    private static final double FIT_TOLERANCE = 4;

    private static final double SETTLED = 7;
    private static final double AGREEMENT = 2.5;
    private static final double SMOOTHING = 50;

    /** By how much paper may bend: in pixels of shift for each pixel of distance. */
    private static final double BENDING = 0.035;

    private static final int TRIALS = 30;
    private static final int NEIGHBOURS = 8;

    /** Of the landmarks nearest to a field, this share must be found. Handwriting on either page spoils some. */
    private static final int NEARBY = 12;

    private static final double LEAST_NEARBY = 0.25;

    /** Fewer landmarks on a field's outline may all be hidden by writing that runs over it. */
    private static final int LEAST_OF_OUTLINE = 3;

    record Sighting(Landmark landmark, Patch.Match match) {
        double distanceTo(double x, double y) {
            return Point2D.distance(landmark.x(), landmark.y(), x, y);
        }
    }

    /** Looks for the landmarks where {@code rough} puts them and fits a better map, until that stays where it is. */
    static Registration refine(Reference reference, InkMap page, Homography rough) {
        Rect printed = reference.printed();
        Registration best = new Registration(reference, rough, List.of());
        Homography map = rough;
        for (int pass = 0; pass < MOST_PASSES && map.couldShow(printed); pass++) {
            Registration next = new Registration(reference, map, consistent(sightings(reference, page, map)));
            best = next.found.size() >= 0.95 * best.found.size() ? next : best;
            List<AssociatedPair> inliers =
                    next.share() < HOPELESS ? List.of() : Homography.inliers(next.pairs(), FIT_TOLERANCE, TRIALS);
            if (inliers.size() < 4) {
                break;
            }
            Homography correction = Homography.fit(inliers);
            if (correction.distanceTo(Homography.of(1, 1, 0, 0), printed) < SETTLED) {
                break;
            }
            map = correction.then(map);
        }
        return best;
    }

    /** Of the landmarks, the share that was found. */
    double share() {
        return (double) found.size() / Math.max(1, reference.landmarks().size());
    }

    /** The same, of those that the page's picture reaches to. */
    double shareOfVisible(InkMap page) {
        long visible = reference.landmarks().stream()
                .filter(each -> page.area()
                        .contains(toPage.bounds(new Rect(each.x(), each.y(), 0, 0).grown(Landmark.RADIUS / 2.0))))
                .count();
        return Math.min(1, (double) found.size() / Math.max(1, visible));
    }

    /** Whether the print around {@code box} was found, and some of its own outline if that has landmarks. */
    boolean isSureOf(Rect box) {
        double[] all = reference.landmarks().stream()
                .mapToDouble(each -> box.distanceTo(each.x(), each.y()))
                .sorted()
                .toArray();
        double[] seen = found.stream()
                .mapToDouble(each -> box.distanceTo(each.landmark.x(), each.landmark.y()))
                .toArray();
        double reach = all[Math.min(NEARBY, all.length) - 1];
        return within(seen, reach) >= LEAST_NEARBY * within(all, reach)
                && (within(all, Landmark.RADIUS) < LEAST_OF_OUTLINE || within(seen, Landmark.RADIUS) > 0);
    }

    private static int within(double[] distances, double reach) {
        return (int)
                Arrays.stream(distances).filter(distance -> distance <= reach).count();
    }

    /** The corners of {@code box} on the page, each moved as the landmarks near it are, by inverse distance weighting. */
    List<Point2D_F64> corners(Rect box) {
        List<Point2D_F64> corners = new ArrayList<>();
        for (Point2D_F64 corner : box.corners()) {
            double right = 0;
            double down = 0;
            double total = Double.MIN_NORMAL;
            for (Sighting each : found) {
                double distance = each.distanceTo(corner.x, corner.y) / SMOOTHING;
                double closeness = 1 / (1 + distance * distance);
                double weight = closeness * closeness;
                right += weight * each.match.right();
                down += weight * each.match.down();
                total += weight;
            }
            corners.add(toPage.apply(corner.x + right / total, corner.y + down / total));
        }
        return corners;
    }

    private List<AssociatedPair> pairs() {
        return found.stream()
                .map(each -> new AssociatedPair(
                        each.landmark.x(),
                        each.landmark.y(),
                        each.landmark.x() + each.match.right(),
                        each.landmark.y() + each.match.down()))
                .toList();
    }

    private static List<Sighting> sightings(Reference reference, InkMap page, Homography map) {
        InkMap warped = page.warped(
                        map, reference.ink().width(), reference.ink().height())
                .smoothed()
                .saturated();
        InkMap half = warped.halved();
        return reference.landmarks().stream()
                .map(landmark -> new Sighting(landmark, landmark.find(warped, half)))
                .filter(each -> each.match.correlation() >= LEAST_CORRELATION)
                .toList();
    }

    /** Any text resembles any other somewhere nearby. Only true sightings are shifted as their neighbours are. */
    private static List<Sighting> consistent(List<Sighting> all) {
        return all.size() < 4
                ? List.of()
                : all.stream().filter(each -> agrees(each, all)).toList();
    }

    private static boolean agrees(Sighting one, List<Sighting> all) {
        double[] distances = all.stream()
                .mapToDouble(each -> one.distanceTo(each.landmark.x(), each.landmark.y()))
                .toArray();
        double reach = Arrays.stream(distances).sorted().toArray()[Math.min(NEIGHBOURS, all.size() - 1)];
        int near = 0;
        int agreeing = 0;
        for (int i = 0; i < distances.length; i++) {
            if (distances[i] > 0 && distances[i] <= reach) {
                Patch.Match other = all.get(i).match;
                near++;
                agreeing += Point2D.distance(one.match.right(), one.match.down(), other.right(), other.down())
                                < AGREEMENT + BENDING * distances[i]
                        ? 1
                        : 0;
            }
        }
        return 2 * agreeing >= near;
    }
}
