package io.inksieve.expert.cnn;

import io.inksieve.image.Glyph;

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

        int pitch() {
            return Filters.pitch(count);
        }
    }

    /** One thread's working arrays, which grow as needed. */
    final class Scratch {
        private final float[][] activations = {new float[0], new float[0]};
        private float[] patches = new float[0];
        private float[] bordered = new float[0];
        private float[] products = new float[0];
        private float[] tile = new float[0];
        private int turn;

        /** An array other than the one returned last. */
        public float[] next(int size) {
            turn ^= 1;
            activations[turn] = atLeast(size, activations[turn]);
            return activations[turn];
        }

        float[] bordered(int size) {
            bordered = atLeast(size, bordered);
            return bordered;
        }

        float[] patches(int size) {
            patches = atLeast(size, patches);
            return patches;
        }

        float[] products(int size) {
            products = atLeast(size, products);
            return products;
        }

        float[] tile(int size) {
            tile = atLeast(size, tile);
            return tile;
        }

        private static float[] atLeast(int size, float[] array) {
            return array.length < size ? new float[size] : array;
        }
    }
}
