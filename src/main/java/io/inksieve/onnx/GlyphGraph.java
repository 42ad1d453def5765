package io.inksieve.onnx;

import static ai.onnx.proto.OnnxMl.TensorProto.DataType.DOUBLE;
import static ai.onnx.proto.OnnxMl.TensorProto.DataType.FLOAT;
import static ai.onnx.proto.OnnxMl.TensorProto.DataType.INT32;
import static io.inksieve.image.GlyphNormaliser.CELL;
import static io.inksieve.image.GlyphNormaliser.NODES;
import static io.inksieve.onnx.OnnxExport.IMAGE_SIDE;

import io.inksieve.image.Glyph;
import io.inksieve.image.GlyphNormaliser;
import io.inksieve.image.Normalisation;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * {@link GlyphNormaliser} without distortion, to the bit. Its integers are held in doubles, and in floats from where
 * they stay under 2^24; a right shift is a division and a floor.
 */
final class GlyphGraph {
    /** A sampling point has 8 fractional bits. */
    private static final int PIXEL = 256;

    /** A border of paper, doubled at the far sides so that a point on the border still has four neighbours. */
    private static final int STRIDE = IMAGE_SIDE + 3;

    private static final int HALF_INK = 128;

    private GlyphGraph() {}

    /** A row of grey levels, as floats from 0 to 255, for each image. */
    static Tensor grey(Normalisation method, Tensor images) {
        Tensor ink = images.as(FLOAT).reshape(IMAGE_SIDE * IMAGE_SIDE);
        Tensor peak = ink.rowMax();
        if (method == Normalisation.BOX) {
            ink = ink.times(2).exceeds(peak).as(FLOAT).times(peak);
        }
        GlyphTransformGraph transform = GlyphTransformGraph.of(method, ink.as(DOUBLE));
        Tensor across = mesh(transform.stepX(), node -> node % NODES);
        Tensor down = mesh(transform.stepY(), node -> node / NODES);
        Tensor x =
                points(transform.centreX().plus(across).plus(transform.slant().times(down)));
        Tensor y = points(transform.centreY().plus(down));
        Tensor darkest = peak.max(peak.scalar(1)).as(DOUBLE);
        Tensor gain = darkest.scalar(255 * 256).over(darkest).floor().as(FLOAT);
        Tensor value = sample(ink, x, y).over(PIXEL).floor();
        return value.times(gain).plus(0x8000).over(0x10000).floor();
    }

    /** The grey levels from 0 to 1. */
    static Tensor shades(Tensor grey) {
        return grey.over(255);
    }

    /** One map of ones and zeros. */
    static Tensor bits(Tensor grey) {
        return asMap(grey.atLeast(HALF_INK).as(FLOAT));
    }

    static Tensor asMap(Tensor rows) {
        return rows.reshape(1, Glyph.SIDE, Glyph.SIDE);
    }

    /** A column that is false for each blank. */
    static Tensor inked(Tensor grey) {
        return grey.rowMax().atLeast(HALF_INK);
    }

    /** How far each node lies from the centre along one axis, in the source's pixels. */
    private static Tensor mesh(Tensor step, IntUnaryOperator position) {
        return step.times(step.row(IntStream.range(0, NODES * NODES)
                .mapToDouble(node -> position.applyAsInt(node) * CELL - (Glyph.SIDE - 1) / 2.0)
                .toArray()));
    }

    /**
     * One coordinate of every glyph pixel, from that of the nodes. Points beyond the border move onto it, where they
     * read paper all the same.
     */
    private static Tensor points(Tensor nodes) {
        double[] weights = new double[NODES * Glyph.SIDE];
        for (int pixel = 0; pixel < Glyph.SIDE; pixel++) {
            weights[pixel / CELL * Glyph.SIDE + pixel] = CELL - pixel % CELL;
            weights[(pixel / CELL + 1) * Glyph.SIDE + pixel] = pixel % CELL;
        }
        Tensor spread = nodes.graph().constant(DOUBLE, weights, NODES, Glyph.SIDE);
        Tensor fixed = nodes.plus(1).times(GlyphNormaliser.NODE_UNIT).plus(0.5).floor();
        Tensor all = fixed.downAndAcross(spread, NODES, Glyph.SIDE).reshape(Glyph.AREA);
        return all.over(GlyphNormaliser.NODE_UNIT * CELL * CELL / PIXEL)
                .floor()
                .as(FLOAT)
                .clip(0, (IMAGE_SIDE + 1) * PIXEL);
    }

    /** Bilinear interpolation; the result has 16 fractional bits. */
    private static Tensor sample(Tensor ink, Tensor x, Tensor y) {
        Tensor bordered = ink.reshape(IMAGE_SIDE, IMAGE_SIDE)
                .apply("Pad", ink.graph().indices(0, 1, 1, 0, 2, 2))
                .reshape(STRIDE * STRIDE);
        Tensor column = x.over(PIXEL).floor();
        Tensor line = y.over(PIXEL).floor();
        Tensor right = x.minus(column.times(PIXEL));
        Tensor at = line.times(STRIDE).plus(column).as(INT32);
        Tensor upper = blend(bordered.pick(at), bordered.pick(at.plus(1)), right);
        Tensor lower = blend(bordered.pick(at.plus(STRIDE)), bordered.pick(at.plus(STRIDE + 1)), right);
        return blend(upper, lower, y.minus(line.times(PIXEL)));
    }

    private static Tensor blend(Tensor first, Tensor second, Tensor fraction) {
        return first.times(PIXEL).plus(second.minus(first).times(fraction));
    }
}
