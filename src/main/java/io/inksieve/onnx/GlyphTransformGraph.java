package io.inksieve.onnx;

import static io.inksieve.onnx.OnnxExport.IMAGE_SIDE;

import io.inksieve.image.Glyph;
import io.inksieve.image.GlyphTransform;
import io.inksieve.image.Normalisation;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * {@link GlyphTransform} for a batch: the same operations on doubles, in the same order, so the same to the last bit.
 */
record GlyphTransformGraph(Tensor centreX, Tensor centreY, Tensor stepX, Tensor stepY, Tensor slant) {
    /**
     * Fits a transform to each row of ink, given as doubles. That of an image with no ink is meaningless, but finite.
     */
    static GlyphTransformGraph of(Normalisation method, Tensor ink) {
        Tensor x = byPixel(ink, pixel -> pixel % IMAGE_SIDE);
        Tensor y = byPixel(ink, pixel -> Math.floorDiv(pixel, IMAGE_SIDE));
        return switch (method) {
            case BOX -> boundingBox(ink.apply("Sign"), x, y);
            case NONE -> whole(ink.rowMax().times(0));
            case MOMENT -> moments(ink, x, y);
        };
    }

    /** Takes a zero for each image. The image is smaller than the glyph, so it is not scaled. */
    private static GlyphTransformGraph whole(Tensor zero) {
        Tensor middle = zero.plus((IMAGE_SIDE - 1) * 0.5);
        return new GlyphTransformGraph(middle, middle, zero.plus(1), zero.plus(1), zero);
    }

    private static GlyphTransformGraph boundingBox(Tensor inked, Tensor x, Tensor y) {
        Tensor left = leastWhere(inked, x);
        Tensor right = inked.times(x).rowMax();
        Tensor top = leastWhere(inked, y);
        Tensor bottom = inked.times(y).rowMax();
        return fit(
                left.plus(right).times(0.5),
                top.plus(bottom).times(0.5),
                right.minus(left).plus(1),
                bottom.minus(top).plus(1),
                inked.scalar(0));
    }

    private static Tensor leastWhere(Tensor inked, Tensor coordinate) {
        Tensor last = inked.scalar(IMAGE_SIDE - 1);
        return last.minus(inked.times(last.minus(coordinate)).rowMax());
    }

    /** The sums are whole numbers far below 2^53, so the order in which a runtime adds them does not matter. */
    private static GlyphTransformGraph moments(Tensor ink, Tensor x, Tensor y) {
        Tensor mass = ink.rowSum().max(ink.scalar(1));
        Tensor inkX = ink.times(x);
        Tensor inkY = ink.times(y);
        Tensor centreX = inkX.rowSum().over(mass);
        Tensor centreY = inkY.rowSum().over(mass);
        Tensor xx =
                inkX.times(x).rowSum().over(mass).minus(centreX.times(centreX)).plus(GlyphTransform.PIXEL_VARIANCE);
        Tensor xy = inkX.times(y).rowSum().over(mass).minus(centreX.times(centreY));
        Tensor yy =
                inkY.times(y).rowSum().over(mass).minus(centreY.times(centreY)).plus(GlyphTransform.PIXEL_VARIANCE);
        Tensor slant = xy.over(yy).clip(-GlyphTransform.MAX_SLANT, GlyphTransform.MAX_SLANT);
        Tensor upright =
                xx.minus(slant.times(2).times(xy)).plus(slant.times(slant).times(yy));
        return fit(
                centreX,
                centreY,
                upright.sqrt().times(GlyphTransform.DEVIATIONS),
                yy.sqrt().times(GlyphTransform.DEVIATIONS),
                slant);
    }

    private static GlyphTransformGraph fit(Tensor centreX, Tensor centreY, Tensor width, Tensor height, Tensor slant) {
        Tensor mean = width.times(height).sqrt();
        return new GlyphTransformGraph(
                centreX,
                centreY,
                width.max(mean).over(Glyph.SIDE),
                height.max(mean).over(Glyph.SIDE),
                slant);
    }

    private static Tensor byPixel(Tensor like, IntToDoubleFunction value) {
        return like.row(
                IntStream.range(0, IMAGE_SIDE * IMAGE_SIDE).mapToDouble(value).toArray());
    }
}
