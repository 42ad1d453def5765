package io.inksieve.device.cuda;

/** A strided-batched product of row-major matrices on the device: cuBLAS's, or our own. */
interface MatrixProduct {
    /**
     * Row-major matrices, {@code stride} floats apart, with rows of {@code width} as they are stored. Both are multiples
     * of 4, and the first is aligned to 16 bytes. A row may be read up to the next multiple of 4.
     */
    record Matrices(Buffer first, int width, long stride, boolean transposed) {
        Matrices transpose() {
            return new Matrices(first, width, stride, !transposed);
        }
    }

    /** Queues C (m by n) = A (m by k) times B (k by n), {@code count} times, as one launch. C is not transposed. */
    void multiply(int m, int n, int k, Matrices a, Matrices b, Matrices c, int count);
}
