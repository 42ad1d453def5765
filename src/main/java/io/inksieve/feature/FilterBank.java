package io.inksieve.feature;

import io.inksieve.image.Glyph;
import io.inksieve.math.PixelKernels;

/**
 * Filtering and decimating a line of 32 pixels is linear, so each of our transforms is one small matrix, applied to the
 * columns and then to the rows. This class builds those matrices, for both devices: a row of 32 taps per output.
 */
public final class FilterBank {
    private static final int SIDE = Glyph.SIDE;
    private static final double ROOT3 = Math.sqrt(3);
    private static final double D4_NORM = 4 * Math.sqrt(2);
    private static final double[] DAUBECHIES_4 = {
        (1 + ROOT3) / D4_NORM, (3 + ROOT3) / D4_NORM, (3 - ROOT3) / D4_NORM, (1 - ROOT3) / D4_NORM
    };

    /** Kingsbury's (5, 7)-tap near-symmetric low-pass filter, for the first level of both trees. */
    private static final double[] NEAR_SYMMETRIC = {-0.05, 0.25, 0.6, 0.25, -0.05};

    /** Kingsbury's 10-tap quarter-shift low-pass filter, for later levels. The second tree uses it reversed. */
    private static final double[] QUARTER_SHIFT = {
        0.03516384, 0, -0.08832942, 0.23389032, 0.76027237, 0.58751830, 0, -0.11430184, 0, 0
    };

    /** The grey gradient is pooled to this many points along each axis. */
    public static final int POOLS = PixelKernels.POOLS;

    private FilterBank() {}

    /** Four rows: three levels of Daubechies-4 low-pass filtering, with the line taken as periodic. */
    public static float[] daubechies() {
        double[] taps = refine(refine(DAUBECHIES_4, DAUBECHIES_4, 2), DAUBECHIES_4, 4);
        float[] matrix = new float[4 * SIDE];
        for (int i = 0; i < 4; i++) {
            for (int t = 0; t < taps.length; t++) {
                // The taps' centre of mass is at 4.4, so one step back puts it on the middle of an 8-pixel cell.
                matrix[i * SIDE + Math.floorMod(8 * i + t - 1, SIDE)] = (float) taps[t];
            }
        }
        return matrix;
    }

    /** Sixteen rows, four each: low-pass of trees a and b, then high-pass of a and b. Outside the line is paper. */
    public static float[] dualTree() {
        float[] matrix = new float[16 * SIDE];
        for (int tree = 0; tree < 2; tree++) {
            double[] low = tree == 0 ? QUARTER_SHIFT : reversed(QUARTER_SHIFT);
            double[] high = reversed(low);
            for (int t = 1 - tree; t < high.length; t += 2) {
                high[t] = -high[t];
            }
            double[] twoLevels = refine(NEAR_SYMMETRIC, low, 2);
            for (int band = 0; band < 2; band++) {
                double[] taps = refine(twoLevels, band == 0 ? low : high, 4);
                for (int i = 0; i < 4; i++) {
                    // Tree b takes the odd samples of the first level. The two trees are then centred on tap 29.5.
                    int first = 8 * i - 26 + tree;
                    for (int x = Math.max(0, first); x < Math.min(SIDE, first + taps.length); x++) {
                        matrix[(8 * band + 4 * tree + i) * SIDE + x] = (float) taps[x - first];
                    }
                }
            }
        }
        return matrix;
    }

    /** Eight rows: six Gaussians, as wide as sampling theory asks at their spacing, and two of padding. */
    public static float[] gaussians() {
        double spacing = (double) SIDE / POOLS;
        double sigma = Math.sqrt(2) * spacing / Math.PI;
        float[] matrix = new float[PixelKernels.PADDED_POOLS * SIDE];
        for (int i = 0; i < POOLS; i++) {
            for (int x = 0; x < SIDE; x++) {
                double z = (x + 0.5 - (i + 0.5) * spacing) / sigma;
                // Far taps are dropped: products of two of them would be denormal numbers, which are slow.
                double tap = Math.abs(z) > 4 ? 0 : StrictMath.exp(-z * z / 2) / (sigma * Math.sqrt(2 * Math.PI));
                matrix[i * SIDE + x] = (float) tap;
            }
        }
        return matrix;
    }

    /** The one filter that equals {@code first}, decimation by {@code step}, then {@code next}. */
    private static double[] refine(double[] first, double[] next, int step) {
        double[] taps = new double[first.length + step * (next.length - 1)];
        for (int i = 0; i < first.length; i++) {
            for (int j = 0; j < next.length; j++) {
                taps[i + step * j] += first[i] * next[j];
            }
        }
        return taps;
    }

    private static double[] reversed(double[] taps) {
        double[] reversed = new double[taps.length];
        for (int t = 0; t < taps.length; t++) {
            reversed[t] = taps[taps.length - 1 - t];
        }
        return reversed;
    }
}
