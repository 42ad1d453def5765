package io.inksieve.image.file;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** How stored pixels are set upright: first mirrored, then transposed. The constants are EXIF's values 1 to 8. */
public enum Orientation implements UnaryOperator<BufferedImage> {
    UPRIGHT(false, false, false),
    MIRRORED(true, false, false),
    HALF_TURN(true, true, false),
    FLIPPED(false, true, false),
    TRANSPOSED(false, false, true),
    TURN_RIGHT(false, true, true),
    TRANSVERSE(true, true, true),
    TURN_LEFT(true, false, true);

    private final boolean reversesX;
    private final boolean reversesY;
    private final boolean transposes;

    Orientation(boolean reversesX, boolean reversesY, boolean transposes) {
        this.reversesX = reversesX;
        this.reversesY = reversesY;
        this.transposes = transposes;
    }

    /** Some cameras write 0, which viewers show as stored. */
    static Orientation ofExif(long value) {
        return value >= 1 && value <= values().length ? values()[(int) value - 1] : UPRIGHT;
    }

    /** The one that does what {@code toUpright} does, which keeps the axes or swaps them. Both have y downwards. */
    public static Orientation of(AffineTransform toUpright) {
        boolean swaps = Math.abs(toUpright.getShearX()) > Math.abs(toUpright.getScaleX());
        boolean backX = (swaps ? toUpright.getShearY() : toUpright.getScaleX()) < 0;
        boolean backY = (swaps ? toUpright.getShearX() : toUpright.getScaleY()) < 0;
        return Arrays.stream(values())
                .filter(each -> each.transposes == swaps && each.reversesX == backX && each.reversesY == backY)
                .findFirst()
                .orElseThrow();
    }

    /** The upright size of what is stored in this size. */
    public PageSize size(double width, double height) {
        return transposes ? new PageSize(height, width) : new PageSize(width, height);
    }

    /** Moves raw samples, because drawing would convert their colours and cut 16 bits to 8. */
    @Override
    public BufferedImage apply(BufferedImage stored) {
        if (this == UPRIGHT) {
            return stored;
        }
        Raster from = stored.getRaster();
        int width = from.getWidth();
        int height = from.getHeight();
        WritableRaster to = transposes
                ? from.createCompatibleWritableRaster(height, width)
                : from.createCompatibleWritableRaster(width, height);
        Object pixel = null;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                pixel = from.getDataElements(reversesX ? width - 1 - x : x, reversesY ? height - 1 - y : y, pixel);
                to.setDataElements(transposes ? y : x, transposes ? x : y, pixel);
            }
        }
        return new BufferedImage(stored.getColorModel(), to, stored.isAlphaPremultiplied(), null);
    }
}
