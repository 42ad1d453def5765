package io.inksieve.form.align;

import java.util.List;
import georegression.struct.point.Point2D_F64;
/** One way in which a template lies on a picture. */
public final class Alignment {
    /** Of a field's shorter side: so much of it may be beyond the picture's edge. */
    private static final double OVERHANG = 0.08;

    private final Registration registration;
    private final Homography toPicture;
    private final Rect picture;

    Alignment(Registration registration, Homography toPicture, Rect picture) {
        this.registration = registration;
        this.toPicture = toPicture;
        this.picture = picture;
    }

    /** The map from the template to the picture, corrected for the paper around {@code box}. */
    public Homography near(Rect box) {
        return Homography.of(box, registration.corners(inReference(box)), 0).then(toPicture);
    }

    /** Whether {@code box} is in the picture, and the print around it is where it belongs. */
    public boolean shows(Rect box) {
        Homography map = near(box);
        return map.couldShow(box)
                && picture.contains(map.bounds(box.grown(-OVERHANG * Math.min(box.width(), box.height()))))
                && registration.isSureOf(inReference(box));
    }

    /** Whether the form's top is towards the picture's. */
    public boolean isUpright() {
        List<Point2D_F64> corners = registration.toPage().corners(registration.reference().printed());
        return corners.get(1).x - corners.get(0).x > Math.abs(corners.get(1).y - corners.get(0).y);
    }



    private Rect inReference(Rect box) {
        return registration.reference().fromTemplate().bounds(box);
    }
}
