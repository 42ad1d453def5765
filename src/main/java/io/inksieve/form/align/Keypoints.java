package io.inksieve.form.align;

import boofcv.abst.feature.associate.AssociateDescription;
import boofcv.abst.feature.detdesc.DetectDescribePoint;
import boofcv.abst.feature.detect.interest.ConfigFastHessian;
import boofcv.factory.feature.associate.ConfigAssociateGreedy;
import boofcv.factory.feature.associate.FactoryAssociation;
import boofcv.factory.feature.detdesc.FactoryDetectDescribe;
import boofcv.struct.feature.AssociatedIndex;
import boofcv.struct.feature.TupleDesc_F64;
import boofcv.struct.geo.AssociatedPair;
import boofcv.struct.image.GrayF32;
import georegression.struct.point.Point2D_F64;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ddogleg.struct.DogArray;

/** The SURF features of a page, which look the same at any rotation and scale, and so give a first, rough map. */
record Keypoints(List<Point2D_F64> places, DogArray<TupleDesc_F64> descriptors) {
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
        Keypoints found = new Keypoints(new ArrayList<>(), new DogArray<>(() -> new TupleDesc_F64(DESCRIPTOR_LENGTH)));
        for (int i = 0; i < surf.getNumberOfFeatures(); i++) {
            found.places.add(enlarged.apply(surf.getLocation(i).x + 0.5, surf.getLocation(i).y + 0.5));
            found.descriptors.grow().setTo(surf.getDescription(i));
        }
        return found;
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

    private List<AssociatedPair> pairs(Keypoints other) {
        AssociateDescription<TupleDesc_F64> association = FactoryAssociation.greedy(
                new ConfigAssociateGreedy(true, MOST_RATIO),
                FactoryAssociation.scoreEuclidean(TupleDesc_F64.class, true));
        association.setSource(descriptors);
        association.setDestination(other.descriptors);
        association.associate();
        List<AssociatedPair> pairs = new ArrayList<>();
        for (AssociatedIndex match : association.getMatches().toList()) {
            pairs.add(new AssociatedPair(places.get(match.src), other.places.get(match.dst)));
        }
        return pairs;
    }
}
