package io.inksieve.feature;

import static io.inksieve.image.Glyph.SIDE;

import java.util.Arrays;

/**
 * Niu's gradient feature (4.1): the rightward, upward, leftward and downward parts of the binary glyph's Sobel
 * gradient, summed in each of 6 rows of 4 zones and divided by the largest sum. A sum is at most 192, so a zone's four
 * are bytes of one long. CUDA counterpart: {@code kernels/zone_gradient.cuh}.
 */
final class ZoneGradient {
    private static final int BANDS = 6;
    private static final long[] BY_NEIGHBOURHOOD = new long[Neighbourhood.COUNT];

    static {
        int[] pixels = new int[9];
        for (int neighbourhood = 0; neighbourhood < Neighbourhood.COUNT; neighbourhood++) {
            for (int i = 0; i < 9; i++) {
                pixels[i] = neighbourhood >> i & 1;
            }
            long gx = Sobel.rightward(pixels, 0, 3);
            long gy = Sobel.upward(pixels, 0, 3);
            BY_NEIGHBOURHOOD[neighbourhood] = (gx > 0 ? gx : -gx << 16) | (gy > 0 ? gy << 8 : -gy << 24);
        }
    }

    private final long[] zones = new long[BANDS * 4];
    private final int[] sums = new int[BANDS * 4 * 4];

    void extract(int[] bits, float[] out, int at) {
        Arrays.fill(zones, 0);
        for (int band = 0; band < BANDS; band++) {
            for (int y = Bitmap.cut(band, BANDS); y < Bitmap.cut(band + 1, BANDS); y++) {
                long above = Neighbourhood.line(bits, y - 1);
                long level = Neighbourhood.line(bits, y);
                long below = Neighbourhood.line(bits, y + 1);
                for (int left = Neighbourhood.mixed(above, level, below); left != 0; left &= left - 1) {
                    int x = Integer.numberOfTrailingZeros(left);
                    zones[4 * band + x / (SIDE / 4)] += BY_NEIGHBOURHOOD[Neighbourhood.at(above, level, below, x)];
                }
            }
        }
        for (int i = 0; i < sums.length; i++) {
            sums[i] = (int) (zones[i / 4] >>> (8 * (i % 4))) & 0xFF;
        }
        Bitmap.writeShares(sums, 0, sums.length, out, at);
    }
}
