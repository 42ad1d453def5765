package io.inksieve.expert.ctc;

import io.inksieve.expert.cnn.Axis;
import io.inksieve.expert.cnn.Filters;
import io.inksieve.image.Images;
import java.util.List;
import java.util.Random;

/** Untrained networks and noise for them to read. */
public final class CtcNetworks {
    public static final int HEIGHT = 32;

    private CtcNetworks() {}

    /** Every kind of layer, with one that suits Winograd, maps that are padded, and one that needs 3 columns. */
    public static CtcNetwork random(int classes, int seed) {
        Random random = new Random(seed);
        Axis three = new Axis(3, 1, 1, 1);
        return new CtcNetwork(
                HEIGHT,
                List.of(
                        convolution(new Filters.Shape(new Axis(5, 2, 1, 2), new Axis(3, 2, 2, 2), 1, 17, true), random),
                        new CtcLayer.MaxPool(2, 1),
                        convolution(new Filters.Shape(three, three, 17, 5, true), random),
                        new CtcLayer.MaxPool(1, 2),
                        convolution(new Filters.Shape(new Axis(3, 2, 2, 1), new Axis(3, 1, 1, 0), 5, 9, true), random),
                        convolution(new Filters.Shape(Axis.whole(1), new Axis(3, 1, 2, 2), 9, 6, true), random),
                        convolution(new Filters.Shape(Axis.whole(3), Axis.whole(1), 6, classes, false), random)));
    }

    public static Images noise(int count, int width) {
        byte[] pixels = new byte[count * HEIGHT * width];
        new Random(width).nextBytes(pixels);
        return new Images(width, HEIGHT, pixels);
    }

    private static CtcLayer convolution(Filters.Shape shape, Random random) {
        float[] weights = new float[(shape.fanIn() + 1) * shape.outputs()];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = (float) (random.nextGaussian() * Math.sqrt(2.0 / shape.fanIn()));
        }
        return new CtcLayer.Convolution(new Filters(shape, weights));
    }
}
