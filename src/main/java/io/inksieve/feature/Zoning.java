package io.inksieve.feature;

import static io.inksieve.image.Glyph.SIDE;

/** The ink in rectangular zones, which are listed row by row. CUDA counterpart: {@code kernels/zoning.cuh}. */
final class Zoning {
    /** Rows and columns of each grid. */
    private static final int[][] GRIDS = {
        {3, 1}, {1, 3}, {2, 3}, {3, 2}, {3, 3}, {1, 4}, {4, 1}, {4, 4}, {6, 1}, {1, 6}, {6, 2}, {2, 6}, {6, 6}
    };

    /** An overlapping cell is 8 pixels and one more on either side. */
    private static final int CELL = 10;

    private static final int CUBE = CELL * CELL * CELL;

    private final int[] columns = new int[SIDE];

    /** Cruz, 3.8.1: the share of each zone of 13 grids that is ink. */
    static void densities(int[] bits, float[] out, int at) {
        int next = at;
        for (int[] grid : GRIDS) {
            for (int row = 0; row < grid[0]; row++) {
                int top = Bitmap.cut(row, grid[0]);
                int end = Bitmap.cut(row + 1, grid[0]);
                for (int column = 0; column < grid[1]; column++) {
                    int mask = Bitmap.span(Bitmap.cut(column, grid[1]), Bitmap.cut(column + 1, grid[1]));
                    out[next++] =
                            Bitmap.share(Bitmap.count(bits, mask, top, end), (end - top) * Integer.bitCount(mask));
                }
            }
        }
    }

    /**
     * Cruz, 3.7: the share of all ink in each of 4x4 overlapping cells; how level each cell's ink lies, from 0 to 1;
     * the ink's width over its height; and the share of it that is below the middle of its box.
     */
    void operators(int[] bits, float[] out, int at) {
        Bitmap.transpose(bits, columns);
        int area = Bitmap.area(bits);
        for (int cell = 0; cell < 16; cell++) {
            int row = cell / 4;
            int column = cell % 4;
            int ink = Bitmap.count(bits, Bitmap.span(start(column), end(column)), start(row), end(row));
            out[at + cell] = Bitmap.share(ink, area);
            int excess = squaredCounts(bits, row, column) - squaredCounts(columns, column, row);
            out[at + 16 + cell] = Bitmap.share(CUBE + excess, 2 * CUBE);
        }
        int inkedRows = Bitmap.shadow(columns);
        int height = extent(inkedRows);
        int top = Integer.numberOfTrailingZeros(inkedRows);
        out[at + 32] = Bitmap.share(extent(Bitmap.shadow(bits)), height);
        out[at + 33] = Bitmap.share(Bitmap.count(bits, -1, top + (height + 1) / 2, SIDE), area);
    }

    /** Squares make a few full lines count for more than the same ink spread over all of them. */
    private static int squaredCounts(int[] lines, int band, int across) {
        int mask = Bitmap.span(start(across), end(across));
        int sum = 0;
        for (int i = start(band); i < end(band); i++) {
            int count = Integer.bitCount(lines[i] & mask);
            sum += count * count;
        }
        return sum;
    }

    private static int start(int cell) {
        return Math.max(0, 8 * cell - 1);
    }

    private static int end(int cell) {
        return Math.min(SIDE, 8 * cell - 1 + CELL);
    }

    private static int extent(int line) {
        return Math.max(0, SIDE - Integer.numberOfLeadingZeros(line) - Integer.numberOfTrailingZeros(line));
    }
}
