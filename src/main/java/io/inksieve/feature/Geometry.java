package io.inksieve.feature;

import static io.inksieve.image.Glyph.SIDE;

/**
 * Feature set VII. The thesis (4.1.7) only names these, so the definitions are ours. All are whole numbers:
 *
 * <pre>
 *  0-3   area of the concavities in the left, right, top and bottom profile
 *  4-5   strokes that cross the middle row, and the middle column
 *  6-9   largest step between rows in the left profile's upper and lower half, then the right's
 * 10-12  greatest width in the top 5, middle 10 and bottom 5 rows of the ink
 * 13-16  end points of the skeleton by quadrant: top left, top right, bottom left, bottom right
 * 17-18  its junctions in the upper and the lower half
 * 19     loops, as one minus the Euler number, or 0
 * </pre>
 *
 * CUDA counterpart: {@code kernels/geometry.cuh}.
 */
final class Geometry {
    private static final int HALF = SIDE / 2;

    private final int[] columns = new int[SIDE];
    private final int[] profile = new int[SIDE];
    private final int[] rim = new int[SIDE];

    void extract(int[] bits, int[] skeleton, float[] out, int at) {
        Bitmap.transpose(bits, columns);
        for (int side = 0; side < 4; side++) {
            int[] lines = side < 2 ? bits : columns;
            for (int i = 0; i < SIDE; i++) {
                profile[i] = side % 2 == 0
                        ? Integer.numberOfTrailingZeros(lines[i])
                        : Integer.numberOfLeadingZeros(lines[i]);
            }
            out[at + side] = concavity();
            if (side < 2) {
                out[at + 6 + 2 * side] = largestStep(1, HALF);
                out[at + 7 + 2 * side] = largestStep(HALF, SIDE);
            }
        }
        out[at + 4] = runs(bits[HALF]);
        out[at + 5] = runs(columns[HALF]);
        int inkedRows = Bitmap.shadow(columns);
        int top = Integer.numberOfTrailingZeros(inkedRows);
        int end = SIDE - Integer.numberOfLeadingZeros(inkedRows);
        out[at + 10] = greatestWidth(bits, top, top + 5);
        out[at + 11] = greatestWidth(bits, (top + end) / 2 - 5, (top + end) / 2 + 5);
        out[at + 12] = greatestWidth(bits, end - 5, end);
        countNodes(skeleton, 0, out, at);
        countNodes(skeleton, 1, out, at);
        out[at + 19] = inkedRows == 0 ? 0 : Math.max(0, 1 - eulerNumber(bits));
    }

    /** The water that the profile would hold. An empty line has the depth of the whole glyph. */
    private int concavity() {
        int nearest = SIDE;
        for (int i = 0; i < SIDE; i++) {
            nearest = Math.min(nearest, profile[i]);
            rim[i] = nearest;
        }
        int area = 0;
        nearest = SIDE;
        for (int i = SIDE - 1; i >= 0; i--) {
            nearest = Math.min(nearest, profile[i]);
            area += profile[i] - Math.max(nearest, rim[i]);
        }
        return area;
    }

    private int largestStep(int from, int to) {
        int largest = 0;
        for (int y = from; y < to; y++) {
            if (profile[y] < SIDE && profile[y - 1] < SIDE) {
                largest = Math.max(largest, Math.abs(profile[y] - profile[y - 1]));
            }
        }
        return largest;
    }

    private static int runs(int line) {
        return Integer.bitCount(line & ~(line << 1));
    }

    private static int greatestWidth(int[] bits, int from, int to) {
        int greatest = 0;
        for (int y = Math.max(0, from); y < Math.min(SIDE, to); y++) {
            int width = SIDE - Integer.numberOfLeadingZeros(bits[y]) - Integer.numberOfTrailingZeros(bits[y]);
            greatest = Math.max(greatest, width);
        }
        return greatest;
    }

    /** Walking round a pixel enters ink once at an end point, and three times or more at a junction. */
    private static void countNodes(int[] skeleton, int half, float[] out, int at) {
        int leftEnds = 0;
        int rightEnds = 0;
        int junctions = 0;
        for (int y = half * HALF; y < (half + 1) * HALF; y++) {
            int n = Neighbourhood.row(skeleton, y - 1);
            int level = skeleton[y];
            int s = Neighbourhood.row(skeleton, y + 1);
            // Two entries cannot follow each other, so each of these four holds at most one.
            int a = (~n & n >>> 1) | (~(n >>> 1) & level >>> 1);
            int b = (~(level >>> 1) & s >>> 1) | (~(s >>> 1) & s);
            int c = (~s & s << 1) | (~(s << 1) & level << 1);
            int d = (~(level << 1) & n << 1) | (~(n << 1) & n);
            int ends = level & (a ^ b ^ c ^ d) & ~((a & b) | (c & d));
            leftEnds += Integer.bitCount(ends & 0xFFFF);
            rightEnds += Integer.bitCount(ends >>> HALF);
            junctions += Integer.bitCount(level & ((a & b & (c | d)) | (c & d & (a | b))));
        }
        out[at + 13 + 2 * half] = leftEnds;
        out[at + 14 + 2 * half] = rightEnds;
        out[at + 17 + half] = junctions;
    }

    /**
     * Components minus holes, for 8-connected ink: the runs of each two rows together, less those of each row alone.
     */
    private static int eulerNumber(int[] bits) {
        int euler = 0;
        for (int y = 0; y <= SIDE; y++) {
            int above = Neighbourhood.row(bits, y - 1);
            int level = Neighbourhood.row(bits, y);
            euler += runs(above | level) - runs(level);
        }
        return euler;
    }
}
