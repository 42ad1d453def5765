package io.inksieve.form.align;

import boofcv.abst.feature.detdesc.DetectDescribePoint;
import boofcv.abst.feature.detect.interest.ConfigFastHessian;
import boofcv.factory.feature.detdesc.FactoryDetectDescribe;
import boofcv.struct.feature.TupleDesc_F64;
import boofcv.struct.geo.AssociatedPair;
import boofcv.struct.image.GrayF32;
import georegression.struct.point.Point2D_F64;
import io.inksieve.math.MathKernels;
import io.inksieve.math.MatrixView;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The SURF features of a page, which look the same at any rotation and scale, and so give a first, rough map.
 * @param descriptors a row of unit length for each place */
record Keypoints(List<Point2D_F64> places, float[] descriptors) {
    private static final int DESCRIPTOR_LENGTH = 64;

    /** Of the determinant of the Hessian, for ink from 0 to 1: paper grain stays below it. */
    private static final float LEAST_RESPONSE = 1e-4f;

    /** Lowe's test, on squared distances. It also discards what a form repeats. */
    private static final double MOST_RATIO = 0.8;

    private static final double TOLERANCE = 6;
    private static final int TRIALS = 500;
    private static final int LEAST_INLIERS = 8;
    private static final int MOST_MAPS = 3;

    /** The {@code most} strongest, found at {@code longSide} and given in the coordinates of {@code ink}. */
    static Keypoints of(InkMap ink, int longSide, int most) {
        InkMap small = ink.shrunk(longSide);
        ConfigFastHessian detection = new ConfigFastHessian(LEAST_RESPONSE, 2, -1, 1, 9, 4, 3);
        detection.maxFeaturesAll = most;
        DetectDescribePoint<GrayF32, TupleDesc_F64> surf =
                FactoryDetectDescribe.surfFast(detection, null, null, GrayF32.class);
        surf.detect(small.image());
        Homography enlarged = small.scaledTo(ink.width(), ink.height());
        List<Point2D_F64> places = new ArrayList<>();
        float[] descriptors = new float[surf.getNumberOfFeatures() * DESCRIPTOR_LENGTH];
        for (int i = 0; i < surf.getNumberOfFeatures(); i++) {
            places.add(enlarged.apply(surf.getLocation(i).x + 0.5, surf.getLocation(i).y + 0.5));
            for (int k = 0; k < DESCRIPTOR_LENGTH; k++) {
                descriptors[i * DESCRIPTOR_LENGTH + k] =
                        (float) surf.getDescription(i).get(k);
            }
        }
        return new Keypoints(places, descriptors);
    }

    /** Maps from this page to the other, the best supported first. A watermark or a repeated block can outvote the true one. */
    Stream<Homography> mapsTo(Keypoints other) {
        List<AssociatedPair> unexplained = pairs(other);
        return Stream.generate(() -> {
                    List<AssociatedPair> inliers = Homography.inliers(unexplained, TOLERANCE, TRIALS);
                    unexplained.removeAll(inliers);
                    return inliers;
                })
                .limit(MOST_MAPS)
                .takeWhile(inliers -> inliers.size() >= LEAST_INLIERS)
                .map(Homography::fit);
    }

    /**
     * Those that are each other's nearest, and clearly so. A squared distance is 2 - 2 times the dot product, so one matrix
     * product does what BoofCV's association does in a tenth of a page's whole time.
     */
    private List<AssociatedPair> pairs(Keypoints other) {
        int width = MathKernels.padded(other.places.size());
        float[] columns = new float[DESCRIPTOR_LENGTH * width];
        for (int i = 0; i < other.descriptors.length; i++) {
            columns[i % DESCRIPTOR_LENGTH * width + i / DESCRIPTOR_LENGTH] = other.descriptors[i];
        }
        float[] products = new float[places.size() * width];
        List<AssociatedPair> pairs = new ArrayList<>();
        if (products.length == 0) {
            return pairs;
        }
        MathKernels.best()
                .multiply(
                        places.size(),
                        width,
                        DESCRIPTOR_LENGTH,
                        MatrixView.rows(descriptors, DESCRIPTOR_LENGTH),
                        columns,
                        0,
                        products,
                        0);
        for (int own = 0; own < places.size(); own++) {
            int nearest = largest(products, own * width, 1, other.places.size(), -1);
            int second = largest(products, own * width, 1, other.places.size(), nearest);
            if (second >= 0
                    && 1 - products[own * width + nearest] < MOST_RATIO * (1 - products[own * width + second])
                    && largest(products, nearest, width, places.size(), -1) == own) {
                pairs.add(new AssociatedPair(places.get(own), other.places.get(nearest)));
            }
        }
        return pairs;
    }

    /** The index of the largest of {@code count} values but number {@code except}, or -1. */
    private static int largest(float[] values, int first, int stride, int count, int except) {
        int best = -1;
        float most = Float.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            if (values[first + i * stride] > most && i != except) {
                most = values[first + i * stride];
                best = i;
            }
        }
        return best;
    }
}
