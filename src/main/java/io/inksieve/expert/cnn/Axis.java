package io.inksieve.expert.cnn;

/** A kernel along one axis. {@code padding} zeros are added at each end of the input. */
public record Axis(int size, int stride, int dilation, int padding) {
    /** A kernel that fits once into so many values. */
    public static Axis whole(int length) {
        return new Axis(length, 1, 1, 0);
    }

    /** Windows that neither overlap nor leave gaps. */
    public static Axis tiled(int size) {
        return new Axis(size, size, 1, 0);
    }

    /** From the first value that the kernel reads to the last. */
    public int span() {
        return (size - 1) * dilation + 1;
    }

    /** How often it fits into so many values, which must be at least once. */
    public int positions(int length) {
        int slack = length + 2 * padding - span();
        if (size < 1 || stride < 1 || dilation < 1 || padding < 0 || slack < 0) {
            throw new IllegalArgumentException(this + " does not fit " + length + " values");
        }
        return slack / stride + 1;
    }

    /** The fewest values into which it fits so often. */
    public int length(int positions) {
        return Math.max(1, (positions - 1) * stride + span() - 2 * padding);
    }
}
