package io.inksieve.image.scan;

import java.util.Arrays;

/** A grid of numbers, row by row, and the filters that finding ink needs. Filters return a new image. */
record FloatImage(int width, int height, float[] values) {
    private static final int STEPS = 4096;

    static FloatImage blank(int width, int height) {
        return new FloatImage(width, height, new float[width * height]);
    }

    /** Zero outside the image. */
    float at(int x, int y) {
        return x < 0 || y < 0 || x >= width || y >= height ? 0 : values[y * width + x];
    }

    int longSide() {
        return Math.max(width, height);
    }

    FloatImage times(float factor) {
        FloatImage result = blank(width, height);
        for (int i = 0; i < values.length; i++) {
            result.values[i] = factor * values[i];
        }
        return result;
    }

    FloatImage transposed() {
        FloatImage result = blank(/* width= */ height, /* height= */ width);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                result.values[x * height + y] = values[y * width + x];
            }
        }
        return result;
    }

    /** One minus each value. */
    FloatImage inverted() {
        FloatImage result = blank(width, height);
        for (int i = 0; i < values.length; i++) {
            result.values[i] = 1 - values[i];
        }
        return result;
    }

    /**
     * Fills every dark shape that a square of this radius cannot fit into, and leaves larger shapes' edges in place.
     */
    FloatImage closed(int radius) {
        FloatImage dilated = rowMaximaTransposed(radius).rowMaximaTransposed(radius);
        return dilated.inverted()
                .rowMaximaTransposed(radius)
                .rowMaximaTransposed(radius)
                .inverted();
    }

    /** Keeps only the bright shapes that hold a rectangle of these radii. */
    FloatImage opened(int across, int down) {
        FloatImage eroded =
                inverted().rowMaximaTransposed(across).rowMaximaTransposed(down).inverted();
        return eroded.rowMaximaTransposed(across).rowMaximaTransposed(down);
    }

    /** With a border of zeros on every side or, for a negative width, with such a border taken off. */
    FloatImage bordered(int border) {
        FloatImage result = blank(width + 2 * border, height + 2 * border);
        for (int y = 0; y < result.height; y++) {
            for (int x = 0; x < result.width; x++) {
                result.values[y * result.width + x] = at(x - border, y - border);
            }
        }
        return result;
    }

    /** A sliding maximum in constant time a pixel: the queue holds the columns that may yet be a window's largest. */
    private FloatImage rowMaximaTransposed(int radius) {
        FloatImage result = blank(/* width= */ height, /* height= */ width);
        int[] queue = new int[width];
        for (int y = 0; y < height; y++) {
            int row = y * width;
            int head = 0;
            int tail = 0;
            for (int x = 0, next = 0; x < width; x++) {
                for (; next < Math.min(width, x + radius + 1); next++) {
                    while (tail > head && values[row + queue[tail - 1]] <= values[row + next]) {
                        tail--;
                    }
                    queue[tail++] = next;
                }
                head += queue[head] < x - radius ? 1 : 0;
                result.values[x * height + y] = values[row + queue[head]];
            }
        }
        return result;
    }

    /** The 3x3 binomial blur, with the edge repeated. */
    FloatImage smoothed() {
        return rowsBlurredTransposed().rowsBlurredTransposed();
    }

    private FloatImage rowsBlurredTransposed() {
        FloatImage result = blank(/* width= */ height, /* height= */ width);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                float sides = at(Math.max(0, x - 1), y) + at(Math.min(width - 1, x + 1), y);
                result.values[x * height + y] = (sides + 2 * at(x, y)) / 4;
            }
        }
        return result;
    }

    /** The summed size of the steps between neighbours: for a shape of ones, about the length of its outline. */
    double variation() {
        double sum = 0;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                float across = at(Math.min(width - 1, x + 1), y) - at(x, y);
                float down = at(x, Math.min(height - 1, y + 1)) - at(x, y);
                sum += Math.sqrt(across * across + down * down);
            }
        }
        return sum;
    }

    double sum() {
        double sum = 0;
        for (float value : values) {
            sum += value;
        }
        return sum;
    }

    /** The values in order, by a counting sort: each is rounded to one of 4,096 steps from 0 to 1. */
    float[] sorted() {
        int[] counts = new int[STEPS + 1];
        for (float value : values) {
            counts[Math.max(0, Math.min(STEPS, (int) (value * STEPS + 0.5f)))]++;
        }
        float[] sorted = new float[values.length];
        for (int step = 0, from = 0; step <= STEPS; from += counts[step++]) {
            Arrays.fill(sorted, from, from + counts[step], (float) step / STEPS);
        }
        return sorted;
    }

    /** Bilinear, with pixel centres at whole numbers. */
    float interpolated(double x, double y) {
        int left = (int) Math.floor(x);
        int top = (int) Math.floor(y);
        double right = x - left;
        double upper = at(left, top) * (1 - right) + at(left + 1, top) * right;
        double lower = at(left, top + 1) * (1 - right) + at(left + 1, top + 1) * right;
        return (float) (upper + (lower - upper) * (y - top));
    }
}
