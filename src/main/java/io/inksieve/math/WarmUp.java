package io.inksieve.math;

/**
 * Until the JIT has compiled it, Vector API code runs hundreds of times too slowly, and the JIT waits for a number of
 * calls. Many tiny calls get there in a fraction of the time that real ones take.
 */
public final class WarmUp {
    private static final int CALLS = 6000;

    /** Five rows of five vectors, and of one, reach the tiles that MLPs use most. */
    private static final int WIDTH = 5 * MathKernels.PADDING;

    private static final Thread THREAD = new Thread(WarmUp::run, "inksieve-warm-up");

    static {
        THREAD.setDaemon(true);
    }

    private WarmUp() {}

    /** Starts in the background, once, and returns at once. */
    public static synchronized void start() {
        if (THREAD.getState() == Thread.State.NEW) {
            THREAD.start();
        }
    }

    private static void run() {
        MathKernels kernels = MathKernels.best();
        MatrixView a = MatrixView.rows(new float[10], 2);
        float[] b = new float[2 * WIDTH];
        float[] c = new float[5 * WIDTH];
        float[][] rows = new float[4][2 * MathKernels.PADDING];
        int count = rows[0].length;
        for (int call = 0; call < CALLS; call++) {
            kernels.multiply(5, WIDTH, 2, a, b, 0, c, 0);
            kernels.multiply(5, MathKernels.PADDING, 2, a, b, 0, c, 0);
            kernels.sigmoid(rows[0], count);
            kernels.relu(rows[0], count);
            kernels.sigmoidSlope(rows[0], rows[1], count);
            kernels.reluSlope(rows[0], rows[1], count);
            kernels.adam(rows[0], rows[1], rows[2], rows[3], 0, 1);
            kernels.sgd(rows[0], rows[1], rows[2], 0, 0, 1);
        }
    }
}
