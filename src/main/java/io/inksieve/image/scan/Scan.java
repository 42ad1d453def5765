package io.inksieve.image.scan;

import io.inksieve.image.Images;
import java.awt.image.BufferedImage;

/**
 * The handwriting in a scan or photo, as one image in MNIST's style. Training and recognition both come this way.
 *
 * @param image 28x28; empty for a blank, and the most prominent writing if there are several characters, or one with a
 *     sign or a point
 */
public record Scan(Images image, Status status) {
    private static final int SMALLEST_PICTURE = 8;

    public enum Status {
        CHARACTER,
        BLANK,
        SEVERAL
    }

    /** Thread-safe. */
    public static Scan of(BufferedImage picture) {
        ForegroundMap foreground = ForegroundMap.of(Sheet.cropped(Channels.of(picture)));
        if (!foreground.isVisible() || foreground.map().longSide() < SMALLEST_PICTURE) {
            return blank();
        }
        Writing writing = FormLines.erase(Writing.of(foreground), foreground.faintestLine());
        Strokes strokes = BoxRemains.drop(Shading.drop(writing.strokes(), foreground));
        if (strokes.isEmpty()) {
            return blank();
        }
        strokes = Circles.inside(writing, strokes).orElse(strokes);
        ComponentGrouper grouper = ComponentGrouper.of(strokes);
        return grouper.components().isEmpty()
                ? blank()
                : new Scan(MnistRenderer.of(grouper.components(), strokes.ink()), grouper.status());
    }

    private static Scan blank() {
        return new Scan(
                new Images(
                        MnistRenderer.FIELD, MnistRenderer.FIELD, new byte[MnistRenderer.FIELD * MnistRenderer.FIELD]),
                Status.BLANK);
    }
}
