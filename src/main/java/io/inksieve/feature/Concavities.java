package io.inksieve.feature;

import static io.inksieve.image.Glyph.SIDE;

import java.util.Arrays;

/**
 * Concavity measurement (Cruz, 3.3). The glyph is sampled to 18 rows of 15, and each pixel of paper is classed by the
 * directions in which it sees ink. Each of 3 rows of 2 zones counts its pixels of each class:
 *
 * <pre>
 *  0-3   ink on two sides only: above and right, right and below, below and left, left and above
 *  4-7   ink on three sides, and open above, to the right, below, to the left
 *  8     ink on all sides and all diagonals
 *  9-12  ink on all sides, and the first open diagonal is up left, up right, down left, down right
 * </pre>
 *
 * CUDA counterpart: {@code kernels/concavities.cuh}.
 */
final class Concavities {
    private static final int HEIGHT = 18;
    private static final int WIDTH = 15;
    private static final int CLASSES = 13;
    private static final int ZONE_HEIGHT = 6;
    private static final int LEFT_ZONE = Bitmap.span(0, 8);
    private static final int RIGHT_ZONE = Bitmap.span(8, WIDTH);

    private final int[] rows = new int[HEIGHT];

    // By row, the pixels that see ink in one direction.
    private final int[] above = new int[HEIGHT];
    private final int[] upLeft = new int[HEIGHT];
    private final int[] upRight = new int[HEIGHT];

    private final int[] counts = new int[6 * CLASSES];

    void extract(int[] bits, float[] out, int at) {
        sample(bits);
        for (int y = 1; y < HEIGHT; y++) {
            above[y] = above[y - 1] | rows[y - 1];
            upLeft[y] = (upLeft[y - 1] | rows[y - 1]) << 1;
            upRight[y] = (upRight[y - 1] | rows[y - 1]) >>> 1;
        }
        Arrays.fill(counts, 0);
        int below = 0;
        int downLeft = 0;
        int downRight = 0;
        for (int y = HEIGHT - 1; y >= 0; y--) {
            classify(y, below, downLeft, downRight);
            below |= rows[y];
            downLeft = (downLeft | rows[y]) << 1;
            downRight = (downRight | rows[y]) >>> 1;
        }
        for (int i = 0; i < counts.length; i++) {
            out[at + i] = counts[i];
        }
    }

    /** Takes the pixel under the middle of each cell. */
    private void sample(int[] bits) {
        for (int y = 0; y < HEIGHT; y++) {
            int line = bits[(2 * y + 1) * SIDE / (2 * HEIGHT)];
            int row = 0;
            for (int x = 0; x < WIDTH; x++) {
                row |= (line >>> ((2 * x + 1) * SIDE / (2 * WIDTH)) & 1) << x;
            }
            rows[y] = row;
        }
    }

    private void classify(int y, int below, int downLeft, int downRight) {
        int n = above[y];
        int e = rows[y] == 0 ? 0 : Integer.highestOneBit(rows[y]) - 1;
        int s = below;
        int w = -Integer.lowestOneBit(rows[y]);
        count(y, 0, n & e & ~s & ~w);
        count(y, 1, ~n & e & s & ~w);
        count(y, 2, ~n & ~e & s & w);
        count(y, 3, n & ~e & ~s & w);
        count(y, 4, ~n & e & s & w);
        count(y, 5, n & ~e & s & w);
        count(y, 6, n & e & ~s & w);
        count(y, 7, n & e & s & ~w);
        int walled = n & e & s & w;
        int roofed = walled & upLeft[y] & upRight[y];
        count(y, 8, roofed & downLeft & downRight);
        count(y, 9, walled & ~upLeft[y]);
        count(y, 10, walled & upLeft[y] & ~upRight[y]);
        count(y, 11, roofed & ~downLeft);
        count(y, 12, roofed & downLeft & ~downRight);
    }

    private void count(int y, int kind, int pixels) {
        int paper = pixels & ~rows[y];
        int index = y / ZONE_HEIGHT * 2 * CLASSES + kind;
        counts[index] += Integer.bitCount(paper & LEFT_ZONE);
        counts[index + CLASSES] += Integer.bitCount(paper & RIGHT_ZONE);
    }
}
