package io.inksieve.expert.cnn;

import io.inksieve.image.Glyph;
import io.inksieve.math.MathKernels;

/** One step of a CNN. Activations lie by glyph, row, column and then map. */
public sealed interface CnnLayer permits Convolution, MaxPool {
    /** The shape that comes out; throws {@link IllegalArgumentException} if the layer does not fit {@code input}. */
    Maps output(Maps input);

    int weightCount();

    /** Returns one of {@code scratch}'s arrays. */
    float[] apply(float[] values, Maps input, int glyphs, Scratch scratch);

    /** {@code count} square maps. */
    record Maps(int side, int count) {
        public static final Maps GLYPH = new Maps(Glyph.SIDE, 1);

        /** Floats from one position to the next. Products come out padded; the glyph itself is not. */
        int pitch() {
            return count == 1 ? 1 : MathKernels.padded(count);
        }
    }

    /** One thread's working arrays, which grow as needed. */
    final class Scratch {
        private final float[][] activations = {new float[0], new float[0]};
        private float[] patches = new float[0];
        private int turn;

        /** An array other than the one returned last. */
        float[] next(int size) {
            turn ^= 1;
            if (activations[turn].length < size) {
                activations[turn] = new float[size];
            }
            return activations[turn];
        }

        float[] patches(int size) {
            if (patches.length < size) {
                patches = new float[size];
            }
            return patches;
        }
    }
}
