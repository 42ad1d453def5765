package io.inksieve.feature;

import io.inksieve.image.Glyph;
import java.util.Arrays;

/**
 * An {@link Outline} of any length as a fixed number of values, from points equally many steps apart (Cho, II.C).
 * Without an outline all are 0. CUDA counterpart: {@code kernels/outline_shape.cuh}.
 */
final class OutlineShape {
    private static final int HIGHEST_FREQUENCY = 7;
    private static final int STRETCHES = 32;

    /** A point for each of the circle's angles, so that the transform needs no others. */
    private static final int POINTS = SineTable.STEPS;

    /** The real and the imaginary part of each descriptor. */
    static final int FOURIER_WIDTH = 2 * (2 * HIGHEST_FREQUENCY + 1);

    private final Outline outline = new Outline();
    private final int[] xs = new int[POINTS];
    private final int[] ys = new int[POINTS];

    /** The mean step, rightward and then upward, in each of 32 stretches. */
    void directions(int[] bits, float[] out, int at) {
        int length = outline.follow(bits);
        if (length == 0) {
            Arrays.fill(out, at, at + 2 * STRETCHES, 0);
            return;
        }
        for (int i = 0; i < STRETCHES; i++) {
            out[at + 2 * i] = Bitmap.share(outline.x(i + 1, STRETCHES) - outline.x(i, STRETCHES), length);
            out[at + 2 * i + 1] = Bitmap.share(outline.y(i, STRETCHES) - outline.y(i + 1, STRETCHES), length);
        }
    }

    /** For k from -7 to 7, the mean of z(t) exp(-2 pi i k t). z is x + iy from the glyph's middle, with y upward. */
    void descriptors(int[] bits, float[] out, int at) {
        if (outline.follow(bits) == 0) {
            Arrays.fill(out, at, at + FOURIER_WIDTH, 0);
            return;
        }
        int middle = POINTS * (Glyph.SIDE - 1) / 2;
        for (int i = 0; i < POINTS; i++) {
            xs[i] = outline.x(i, POINTS) - middle;
            ys[i] = middle - outline.y(i, POINTS);
        }
        for (int k = -HIGHEST_FREQUENCY; k <= HIGHEST_FREQUENCY; k++) {
            int real = 0;
            int imaginary = 0;
            for (int i = 0; i < POINTS; i++) {
                int cosine = SineTable.cosine((k + POINTS) * i);
                int sine = SineTable.sine((k + POINTS) * i);
                real += xs[i] * cosine + ys[i] * sine;
                imaginary += ys[i] * cosine - xs[i] * sine;
            }
            out[at + 2 * (k + HIGHEST_FREQUENCY)] = Bitmap.share(real, POINTS * POINTS * SineTable.UNIT);
            out[at + 2 * (k + HIGHEST_FREQUENCY) + 1] = Bitmap.share(imaginary, POINTS * POINTS * SineTable.UNIT);
        }
    }
}
