package io.inksieve.form.align;

import java.util.stream.Stream;
import java.util.stream.IntStream;
import java.util.List;
import georegression.struct.point.Point2D_F64;
import java.util.DoubleSummaryStatistics;
import boofcv.alg.geo.h.HomographyDirectLinearTransform;
import boofcv.factory.geo.ConfigRansac;
import boofcv.factory.geo.FactoryMultiViewRobust;
import boofcv.struct.geo.AssociatedPair;
import georegression.struct.homography.Homography2D_F64;
import georegression.struct.homography.UtilHomography_F64;
import org.ddogleg.fitting.modelset.ransac.Ransac;
import org.ejml.data.DMatrixRMaj;

/** A perspective map from one plane to another. Immutable. */
public final class Homography {
    /** A page at 60 degrees to the camera is foreshortened about twice; nothing legible goes beyond this. */
    private static final double MOST_DISTORTION = 3.5;

    private final Homography2D_F64 matrix;

    private Homography(Homography2D_F64 matrix) {
        this.matrix = matrix;
    }

    /** Scales first, and then shifts. */
    public static Homography of(double scaleX, double scaleY, double right, double down) {
        return new Homography(new Homography2D_F64(scaleX, 0, right, 0, scaleY, down, 0, 0, 1));
    }

    /** Takes the corners of {@code from} to four points, its top left to point number {@code first}. */
    static Homography of(Rect from, List<Point2D_F64> to, int first) {
        return of(from.corners(), to, first);
    }

    static Homography of(List<Point2D_F64> corners, List<Point2D_F64> to, int first) {
        return fit(IntStream.range(0, 4).mapToObj(i -> new AssociatedPair(corners.get(i), to.get((i + first) % 4))).toList());
    }

    /** By least squares. Points that fix no map give one that {@linkplain #couldShow could show} nothing. */
    static Homography fit(List<AssociatedPair> pairs) {
        DMatrixRMaj found = new DMatrixRMaj(3, 3);
        boolean solved = new HomographyDirectLinearTransform(true).process(pairs, found);
        return solved ? new Homography(UtilHomography_F64.convert(found, null)) : of(0, 0, 0, 0);
    }

    /** The most pairs that one map takes to within {@code tolerance} of each other, by RANSAC with a fixed seed. */
    static List<AssociatedPair> inliers(List<AssociatedPair> pairs, double tolerance, int trials) {
        Ransac<Homography2D_F64, AssociatedPair> ransac = FactoryMultiViewRobust.homographyRansac(null, new ConfigRansac(trials, tolerance));
        return ransac.process(pairs) ? List.copyOf(ransac.getMatchSet()) : List.of();
    }

    /** This map, followed by {@code next}. */
    Homography then(Homography next) {
        return new Homography(matrix.concat(next.matrix, null));
    }

    Point2D_F64 apply(double x, double y) {
        Point2D_F64 point = new Point2D_F64();
        apply(x, y, point);
        return point;
    }

    void apply(double x, double y, Point2D_F64 result) {
        double scale = 1 / (matrix.a31 * x + matrix.a32 * y + matrix.a33);
        result.x = (matrix.a11 * x + matrix.a12 * y + matrix.a13) * scale;
        result.y = (matrix.a21 * x + matrix.a22 * y + matrix.a23) * scale;
    }

    List<Point2D_F64> corners(Rect area) {
        return area.corners().stream().map(corner -> apply(corner.x, corner.y)).toList();
    }

    /** The smallest upright rectangle around what {@code area} becomes. */
    public Rect bounds(Rect area) {
        return corners(area).stream().map(corner -> new Rect(corner.x, corner.y, 0, 0)).reduce(Rect::union).orElseThrow();
    }

    /** The x and y of each corner of what {@code area} becomes, clockwise from its top left. */
    public List<Double> outline(Rect area) {
        return corners(area).stream().flatMap(corner -> Stream.of(corner.x, corner.y)).toList();
    }

    /** Whether a camera could show {@code area} so: convex, not mirrored, and not stretched out of shape. */
    boolean couldShow(Rect area) {
        List<Point2D_F64> corners = corners(area);
        DoubleSummaryStatistics scales = new DoubleSummaryStatistics();
        for (int i = 0; i < 4; i++) {
            Point2D_F64 a = corners.get(i);
            Point2D_F64 b = corners.get((i + 1) % 4);
            Point2D_F64 c = corners.get((i + 2) % 4);
            boolean turnsClockwise = (b.x - a.x) * (c.y - b.y) > (b.y - a.y) * (c.x - b.x);
            if (!turnsClockwise) {
                return false;
            }
            scales.accept(a.distance(b) / (i % 2 == 0 ? area.width() : area.height()));
        }
        return scales.getMax() < MOST_DISTORTION * scales.getMin();
    }

    /** How far apart the two maps put a corner of {@code area}, at most. */
    double distanceTo(Homography other, Rect area) {
        return area.corners().stream().mapToDouble(at -> apply(at.x, at.y).distance(other.apply(at.x, at.y))).max().orElseThrow();
    }
}
