package io.inksieve.image.scan;

import io.inksieve.image.Images;
import java.awt.image.BufferedImage;

/**
 * The handwriting in a scan or photo, as one image in MNIST's style. Training and recognition both come this way.
 *
 * @param image 28x28; empty for a blank, and the most prominent writing if there are several characters
 */
public record Scan(Images image, Status status) {
    public enum Status {
        CHARACTER,
        BLANK,
        SEVERAL
    }

    /** Thread-safe. */
    public static Scan of(BufferedImage picture) {
        ForegroundMap ink = ForegroundMap.of(Channels.of(picture));
        if (!ink.isVisible()) {
            return blank();
        }
        FloatImage strokes = FloatImage.blank(ink.map().width(), ink.map().height());
        for (int i = 0; i < strokes.values().length; i++) {
            strokes.values()[i] = ink.map().values()[i] / ink.level();
        }
        float grain = 3 * ink.noise() / ink.level();
        FloatImage writing = FormLines.erase(strokes, grain);
        ComponentGrouper grouper = ComponentGrouper.of(ConnectedComponent.findAll(writing, grain), writing);
        return grouper.components().isEmpty()
                ? blank()
                : new Scan(MnistRenderer.of(grouper.components(), writing), grouper.status());
    }

    private static Scan blank() {
        return new Scan(
                new Images(
                        MnistRenderer.FIELD, MnistRenderer.FIELD, new byte[MnistRenderer.FIELD * MnistRenderer.FIELD]),
                Status.BLANK);
    }
}
