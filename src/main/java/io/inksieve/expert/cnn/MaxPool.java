package io.inksieve.expert.cnn;

import io.inksieve.math.MathKernels;

/** Keeps the largest of each 2x2 values. An odd last row and column are dropped. */
public record MaxPool() implements CnnLayer {
    @Override
    public Maps output(Maps input) {
        if (input.side() < 2) {
            throw new IllegalArgumentException("there is nothing left to pool");
        }
        return new Maps(input.side() / 2, input.count());
    }

    @Override
    public int weightCount() {
        return 0;
    }

    @Override
    public float[] apply(float[] values, Maps input, int glyphs, Scratch scratch) {
        int side = input.side() / 2;
        int pitch = input.pitch();
        int down = input.side() * pitch;
        float[] pooled = scratch.next(glyphs * side * side * pitch);
        // The glyph alone is not padded to whole vectors.
        MathKernels kernels = pitch == 1 ? MathKernels.plain() : MathKernels.best();
        for (int position = 0; position < glyphs * side * side; position++) {
            int glyph = position / (side * side);
            int from = (glyph * input.side() + 2 * (position / side % side)) * down + 2 * (position % side) * pitch;
            kernels.maxPool(pitch, values, from, down, pooled, position * pitch);
        }
        return pooled;
    }
}
