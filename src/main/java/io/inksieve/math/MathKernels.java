package io.inksieve.math;

/**
 * The dense loops that training and recognition spend their time in. Matrices are row-major in flat arrays. Widths and
 * element counts are multiples of {@link #PADDING}, so no loop has a tail. Every result is a fixed sequence of
 * operations per element: it depends on neither the vector width nor the number of rows in the call.
 */
public interface MathKernels {
    /** One AVX-512 vector, one cache line, and a whole number of tensor-core tiles. */
    int PADDING = 16;

    /** Added to each gradient so that the moments of an idle weight never decay into slow denormal numbers. */
    float GRADIENT_FLOOR = 1e-15f;

    static int padded(int count) {
        return (count + PADDING - 1) / PADDING * PADDING;
    }

    /** The Vector API where this JVM offers it, else plain loops. */
    static MathKernels best() {
        return Backend.CHOSEN.kernels();
    }

    /** What {@link #best} is, and why. */
    static String describeBest() {
        return Backend.CHOSEN.description();
    }

    static MathKernels plain() {
        return new PlainKernels();
    }

    /** Whether products use fused multiply-adds, which is the only way in which two back ends round differently. */
    boolean fuses();

    /** C (m by n) = A (m by k) times B (k by n). B and C have rows of n; A may have any strides. */
    void multiply(int m, int n, int k, MatrixView a, float[] b, int bOffset, float[] c, int cOffset);

    /**
     * B' d of Winograd's F(4, 3): from six runs of {@code width} values, {@code step} apart, to six runs of terms,
     * {@code stride} apart. A point's row of B' is the polynomial whose roots are the other {@link WinogradPoints}.
     */
    void winogradInputs(int width, float[] values, int from, int step, float[] terms, int to, int stride);

    /**
     * The way back, A' m plus the biases: from six runs of terms to four of values, each as long as {@code biases}. Row i
     * of A' is the i-th powers of the {@link WinogradPoints}; infinity counts in the last row only.
     */
    void winogradOutputs(float[] biases, float[] terms, int from, int stride, float[] values, int to, int step);

    /** The largest of 2x2 positions in each of {@code width} maps. Positions are adjacent, in rows {@code down} apart. */
    void maxPool(int width, float[] maps, int from, int down, float[] pooled, int to);

    /** Replaces each value by {@link Exp#of} of it. */
    void exp(float[] values, int count);

    void sigmoid(float[] values, int count);

    void relu(float[] values, int count);

    /** Multiplies each gradient by the sigmoid's slope, given its outputs. */
    void sigmoidSlope(float[] outputs, float[] gradients, int count);

    /** Zeroes each gradient whose ReLU was off, given its outputs. */
    void reluSlope(float[] outputs, float[] gradients, int count);

    /**
     * One step of Adam.
     *
     * @param rate the learning rate with the bias correction folded in
     * @param keep what weight decay leaves of each weight
     */
    void adam(float[] weights, float[] gradients, float[] mean, float[] square, float rate, float keep);

    /** One step of gradient descent with momentum. */
    void sgd(float[] weights, float[] gradients, float[] velocity, float momentum, float rate, float keep);

    /**
     * Winograd's convolution evaluates polynomials at 0, NEAR, -NEAR, FAR, -FAR and infinity. The usual 1 and 2 give
     * larger powers, and so round worse. All of these are exact as floats.
     */
    interface WinogradPoints {
        float NEAR = 0.625f;
        float FAR = 1.5f;
        float NEAR_SQUARED = NEAR * NEAR;
        float FAR_SQUARED = FAR * FAR;
    }

    /** Adam's constants, as Kingma and Ba give them. */
    interface Adam {
        float MEAN_DECAY = 0.9f;
        float SQUARE_DECAY = 0.999f;
        float EPSILON = 1e-8f;
    }
}
