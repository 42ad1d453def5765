package io.inksieve.math;

/**
 * Where a 5x5 mesh over a 32x32 square lies in a source image: its nodes row by row, with 10 fractional bits, counted
 * from the source's border. It is a buffer.
 */
public final class Mesh {
    public static final int NODES = 5;

    /** Pixels from one node to the next. Interpolating over a cell adds 6 fractional bits. */
    public static final int CELL = 8;

    private final int[] x = new int[NODES * NODES];
    private final int[] y = new int[NODES * NODES];

    public int[] x() {
        return x;
    }

    public int[] y() {
        return y;
    }
}
