package io.inksieve.expert.cnn;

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
        for (int position = 0; position < glyphs * side * side; position++) {
            int glyph = position / (side * side);
            int from = (glyph * input.side() + 2 * (position / side % side)) * down + 2 * (position % side) * pitch;
            for (int i = 0; i < pitch; i++) {
                float upper = Math.max(values[from + i], values[from + pitch + i]);
                float lower = Math.max(values[from + down + i], values[from + down + pitch + i]);
                pooled[position * pitch + i] = Math.max(upper, lower);
            }
        }
        return pooled;
    }
}
