package io.inksieve.feature;

import io.inksieve.image.Glyph;

/** A 3x3 neighbourhood of a binary glyph as 9 bits, for table look-ups. Outside the glyph is paper. */
final class Neighbourhood {
    static final int COUNT = 512;

    private Neighbourhood() {}

    /** Row {@code y} moved up a bit, so that bits x to x + 2 are the columns around x. */
    static long line(int[] bits, int y) {
        return Integer.toUnsignedLong(row(bits, y)) << 1;
    }

    static int row(int[] bits, int y) {
        return y < 0 || y >= Glyph.SIDE ? 0 : bits[y];
    }

    static int at(long above, long level, long below, int x) {
        return (int) ((above >>> x & 7) | (level >>> x & 7) << 3 | (below >>> x & 7) << 6);
    }

    /** The pixel at an offset from the centre; y grows downwards. */
    static int pixel(int neighbourhood, int dx, int dy) {
        return neighbourhood >> (3 * (dy + 1) + dx + 1) & 1;
    }

    /** The columns whose neighbourhood is neither all ink nor all paper. No other has an edge. */
    static int mixed(long above, long level, long below) {
        long any = above | level | below;
        long all = above & level & below;
        return (int) ((any | any >>> 1 | any >>> 2) & ~(all & all >>> 1 & all >>> 2));
    }
}
