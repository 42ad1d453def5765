package io.inksieve.feature;

import static io.inksieve.image.Glyph.SIDE;

/** Measurements of a binary glyph that is held as a word a row. CUDA counterpart: {@code kernels/bitmap.cuh}. */
final class Bitmap {
    private Bitmap() {}

    /** Writes a word a column, by swapping ever smaller off-diagonal blocks. */
    static void transpose(int[] bits, int[] columns) {
        System.arraycopy(bits, 0, columns, 0, SIDE);
        for (int size = SIDE / 2, mask = 0xFFFF; size > 0; size /= 2, mask ^= mask << size) {
            for (int i = 0; i < SIDE; i = (i + size + 1) & ~size) {
                int swapped = (columns[i] >>> size ^ columns[i + size]) & mask;
                columns[i] ^= swapped << size;
                columns[i + size] ^= swapped;
            }
        }
    }

    /** The bits from {@code from} up to, but without, {@code to}. */
    static int span(int from, int to) {
        return (int) ((1L << to) - (1L << from));
    }

    /** Where part {@code index} starts when a side is cut into {@code parts}, to the nearest pixel. */
    static int cut(int index, int parts) {
        return (SIDE * index + parts / 2) / parts;
    }

    /** The ink in the columns of {@code mask}, from row {@code top} up to, but without, {@code end}. */
    static int count(int[] bits, int mask, int top, int end) {
        int count = 0;
        for (int y = top; y < end; y++) {
            count += Integer.bitCount(bits[y] & mask);
        }
        return count;
    }

    static int area(int[] bits) {
        return count(bits, -1, 0, SIDE);
    }

    /** A bit for each position at which any line has ink. */
    static int shadow(int[] lines) {
        int any = 0;
        for (int line : lines) {
            any |= line;
        }
        return any;
    }

    /** The sum of y over the ink, or of x if the lines are columns. */
    static int moment(int[] lines) {
        int sum = 0;
        for (int i = 0; i < SIDE; i++) {
            sum += i * Integer.bitCount(lines[i]);
        }
        return sum;
    }

    /** The line nearest to the centroid, or 0 without ink. */
    static int centre(int[] lines) {
        int area = area(lines);
        return area == 0 ? 0 : (2 * moment(lines) + area) / (2 * area);
    }

    /** One division, which both devices round alike. A share of nothing is 0. */
    static float share(int part, int whole) {
        return whole == 0 ? 0 : (float) part / (float) whole;
    }

    /** Writes counts {@code from} up to {@code to} as shares of their largest, count i to {@code out[at + i]}. */
    static void writeShares(int[] counts, int from, int to, float[] out, int at) {
        int largest = 0;
        for (int i = from; i < to; i++) {
            largest = Math.max(largest, counts[i]);
        }
        for (int i = from; i < to; i++) {
            out[at + i] = share(counts[i], largest);
        }
    }
}
