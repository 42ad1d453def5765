package io.inksieve.math;

import static io.inksieve.math.PixelKernels.SIDE;

/** Has the JIT compile the best {@link PixelKernels} while the data load, for the reason that {@link WarmUp} gives. */
public final class PixelWarmUp {
    /** HotSpot fully compiles a method with long loops after 600 calls. */
    private static final int CALLS = 700;

    /** Not a whole number of vectors, so that the loops' tails are compiled too. */
    private static final int LENGTH = 25;

    private static final Thread THREAD = new Thread(PixelWarmUp::run, "inksieve-pixel-warm-up");

    static {
        THREAD.setDaemon(true);
    }

    private PixelWarmUp() {}

    /** Starts in the background, once, and returns at once. */
    public static synchronized void start() {
        if (THREAD.getState() == Thread.State.NEW) {
            THREAD.start();
        }
    }

    private static void run() {
        PixelKernels kernels = PixelKernels.best();
        int[] ink = new int[(LENGTH + 2) * (LENGTH + 2)];
        Mesh mesh = new Mesh();
        byte[] grey = new byte[SIDE * SIDE];
        int[] bits = new int[SIDE];
        float[] filters = new float[PixelKernels.PADDED_POOLS * SIDE];
        float[] pooled = new float[PixelKernels.DIRECTIONS * filters.length];
        for (int call = 0; call < CALLS; call++) {
            kernels.resample(ink, LENGTH, LENGTH, mesh, 0, grey, bits);
            kernels.poolGradient(grey, filters, pooled);
        }
    }
}
