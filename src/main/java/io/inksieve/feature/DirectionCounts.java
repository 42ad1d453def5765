package io.inksieve.feature;

import static io.inksieve.image.Glyph.SIDE;

import java.util.Arrays;

/**
 * Feature sets II, IV and V (thesis 4.1.2, 4.1.4, 4.1.5): how many pixels of each 8x8 cell have a gradient in each of
 * eight directions. Feature {@code 8 * cell + d} counts direction d, at 45 d degrees anticlockwise from the gradient's
 * first axis. A count is at most 64, so a cell's eight are the bytes of one long, and a pixel costs one look-up and one
 * addition. CUDA counterpart: {@code kernels/gradients.cuh}.
 */
final class DirectionCounts {
    private static final int STRIDE = SIDE + 2;

    /** No gradient component is larger: smoothed pixels run to 16, and neighbours' depths differ by at most 1. */
    private static final int REACH = 16;

    private static final long[] BY_GRADIENT = new long[(2 * REACH + 1) * (2 * REACH + 1)];
    private static final long[] SOBEL_BY_NEIGHBOURHOOD = new long[Neighbourhood.COUNT];
    private static final int[] SMOOTHED_BY_NEIGHBOURHOOD = new int[Neighbourhood.COUNT];

    static {
        for (int gy = -REACH; gy <= REACH; gy++) {
            for (int gx = -REACH; gx <= REACH; gx++) {
                long direction = Math.round(StrictMath.atan2(gy, gx) / (Math.PI / 4)) & 7;
                BY_GRADIENT[index(gx, gy)] = gx == 0 && gy == 0 ? 0 : 1L << (8 * direction);
            }
        }
        int[] pixels = new int[9];
        for (int neighbourhood = 0; neighbourhood < Neighbourhood.COUNT; neighbourhood++) {
            for (int i = 0; i < 9; i++) {
                int dx = i % 3 - 1;
                int dy = i / 3 - 1;
                pixels[i] = Neighbourhood.pixel(neighbourhood, dx, dy);
                SMOOTHED_BY_NEIGHBOURHOOD[neighbourhood] += pixels[i] * (2 - Math.abs(dx)) * (2 - Math.abs(dy));
            }
            SOBEL_BY_NEIGHBOURHOOD[neighbourhood] =
                    BY_GRADIENT[index(Sobel.rightward(pixels, 0, 3), Sobel.upward(pixels, 0, 3))];
        }
    }

    private final long[] cells = new long[16];
    private final int[] plane = new int[STRIDE * STRIDE];
    private final int[] eroded = new int[SIDE];

    void ofBinary(int[] bits, float[] out, int at) {
        for (int y = 0; y < SIDE; y++) {
            long above = Neighbourhood.line(bits, y - 1);
            long level = Neighbourhood.line(bits, y);
            long below = Neighbourhood.line(bits, y + 1);
            for (int left = Neighbourhood.mixed(above, level, below); left != 0; left &= left - 1) {
                int x = Integer.numberOfTrailingZeros(left);
                cells[cell(x, y)] += SOBEL_BY_NEIGHBOURHOOD[Neighbourhood.at(above, level, below, x)];
            }
        }
        flush(out, at);
    }

    /** Each pixel's depth is the number of 3x3 erosions that remove it. Directions do not depend on its scale. */
    void ofMedialAxis(int[] bits, float[] out, int at) {
        Arrays.fill(plane, 0);
        System.arraycopy(bits, 0, eroded, 0, SIDE);
        for (int depth = 1, remaining = 1; remaining != 0; depth++) {
            remaining = 0;
            int above = 0;
            for (int y = 0; y < SIDE; y++) {
                int level = eroded[y];
                int column = above & level & Neighbourhood.row(eroded, y + 1);
                eroded[y] = column & column << 1 & column >>> 1;
                for (int left = level & ~eroded[y]; left != 0; left &= left - 1) {
                    plane[(y + 1) * STRIDE + Integer.numberOfTrailingZeros(left) + 1] = depth;
                }
                remaining |= eroded[y];
                above = level;
            }
        }
        for (int y = 0; y < SIDE; y++) {
            for (int left = nearInk(bits, y); left != 0; left &= left - 1) {
                int x = Integer.numberOfTrailingZeros(left);
                int corner = y * STRIDE + x;
                int gx = Sobel.rightward(plane, corner, STRIDE);
                cells[cell(x, y)] += BY_GRADIENT[index(gx, Sobel.upward(plane, corner, STRIDE))];
            }
        }
        flush(out, at);
    }

    /** The binomial kernel of table 4.3, then the Roberts cross of tables 4.4 and 4.5. */
    void ofSmoothed(int[] bits, float[] out, int at) {
        Arrays.fill(plane, 0);
        for (int y = 0; y < SIDE; y++) {
            long above = Neighbourhood.line(bits, y - 1);
            long level = Neighbourhood.line(bits, y);
            long below = Neighbourhood.line(bits, y + 1);
            for (int left = nearInk(bits, y); left != 0; left &= left - 1) {
                int x = Integer.numberOfTrailingZeros(left);
                plane[y * STRIDE + x] = SMOOTHED_BY_NEIGHBOURHOOD[Neighbourhood.at(above, level, below, x)];
            }
        }
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x += 8) {
                long sum = 0;
                for (int i = y * STRIDE + x; i < y * STRIDE + x + 8; i++) {
                    sum += BY_GRADIENT[index(plane[i] - plane[i + STRIDE + 1], plane[i + 1] - plane[i + STRIDE])];
                }
                cells[cell(x, y)] += sum;
            }
        }
        flush(out, at);
    }

    private static int nearInk(int[] bits, int y) {
        int any = Neighbourhood.row(bits, y - 1) | bits[y] | Neighbourhood.row(bits, y + 1);
        return any | any << 1 | any >>> 1;
    }

    private static int cell(int x, int y) {
        return (y >> 3) * 4 + (x >> 3);
    }

    private static int index(int gx, int gy) {
        return (gy + REACH) * (2 * REACH + 1) + gx + REACH;
    }

    private void flush(float[] out, int at) {
        for (int i = 0; i < 128; i++) {
            out[at + i] = (int) (cells[i >> 3] >>> (8 * (i & 7))) & 0xFF;
        }
        Arrays.fill(cells, 0);
    }
}
