package io.inksieve.feature;

import static io.inksieve.image.Glyph.SIDE;

/** How much ink lies along straight lines, and where it starts. CUDA counterpart: {@code kernels/profiles.cuh}. */
final class Profiles {
    private static final int RAYS = SineTable.STEPS;
    private static final int SAMPLES = 17;

    private final int[] columns = new int[SIDE];

    /**
     * Cruz, 3.1: the ink in each row, in each column and on each of 72 rays from the centroid, then where each ray
     * first meets ink, and where last. Rays go anticlockwise from east. The centroid is place 1, and 0 stands for no
     * ink.
     */
    void structural(int[] bits, float[] out, int at) {
        Bitmap.transpose(bits, columns);
        for (int i = 0; i < SIDE; i++) {
            out[at + i] = Integer.bitCount(bits[i]);
            out[at + SIDE + i] = Integer.bitCount(columns[i]);
        }
        int centreX = Bitmap.centre(columns);
        int centreY = Bitmap.centre(bits);
        for (int ray = 0; ray < RAYS; ray++) {
            long ink = inkOnRay(bits, centreX, centreY, ray);
            int first = at + 2 * SIDE + ray;
            out[first] = Long.bitCount(ink);
            out[first + RAYS] = ink == 0 ? 0 : Long.numberOfTrailingZeros(ink) + 1;
            out[first + 2 * RAYS] = Long.SIZE - Long.numberOfLeadingZeros(ink);
        }
    }

    /** Niu, 4.1: the paper before the first ink on 17 lines each from the left, right, top and bottom; 32 if all is. */
    void borderDistances(int[] bits, float[] out, int at) {
        Bitmap.transpose(bits, columns);
        for (int i = 0; i < SAMPLES; i++) {
            int line = ((SIDE - 1) * i + (SAMPLES - 1) / 2) / (SAMPLES - 1);
            out[at + i] = Integer.numberOfTrailingZeros(bits[line]);
            out[at + SAMPLES + i] = Integer.numberOfLeadingZeros(bits[line]);
            out[at + 2 * SAMPLES + i] = Integer.numberOfTrailingZeros(columns[line]);
            out[at + 3 * SAMPLES + i] = Integer.numberOfLeadingZeros(columns[line]);
        }
    }

    /** Bit r is the pixel nearest to the point r pixels out. No ray is longer than the diagonal, 45. */
    private static long inkOnRay(int[] bits, int centreX, int centreY, int ray) {
        int dx = SineTable.cosine(ray);
        int dy = -SineTable.sine(ray);
        int x = centreX * SineTable.UNIT + SineTable.UNIT / 2;
        int y = centreY * SineTable.UNIT + SineTable.UNIT / 2;
        long ink = 0;
        for (int r = 0; (x | y) >= 0 && (x | y) < SIDE * SineTable.UNIT; r++) {
            ink |= (long) (bits[y / SineTable.UNIT] >>> (x / SineTable.UNIT) & 1) << r;
            x += dx;
            y += dy;
        }
        return ink;
    }
}
