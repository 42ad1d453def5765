package io.inksieve.math;

/** A matrix whose entry (i, j) is {@code values[offset + i * rowStride + j * columnStride]}. */
public record MatrixView(float[] values, int offset, int rowStride, int columnStride) {
    /** Rows of {@code width} values, end to end. */
    public static MatrixView rows(float[] values, int width) {
        return new MatrixView(values, 0, width, 1);
    }

    public MatrixView transposed() {
        return new MatrixView(values, offset, columnStride, rowStride);
    }
}
