package io.inksieve.expert.mlp;

import io.inksieve.math.MathKernels;

/**
 * How a three-layer network's weights lie in memory on either device: an {@code inputRows} by {@code hiddenWidth}
 * matrix, then a {@code hiddenWidth} by {@code outputWidth} one. Biases are the weights of a constant 1 that follows the
 * last input and the last hidden unit, so a layer is a single product. The rest is padding.
 *
 * <p>The <em>compact</em> form, which models store, is the same two matrices without the padding.
 */
public record MlpLayout(int inputs, int hidden, int classes, int inputRows) {
    /** Padded no more than the CPU's four-row tiles need. */
    public static MlpLayout tight(int inputs, int hidden, int classes) {
        return new MlpLayout(inputs, hidden, classes, (inputs + 4) & ~3);
    }

    public int hiddenWidth() {
        return MathKernels.padded(hidden + 1);
    }

    public int outputWidth() {
        return MathKernels.padded(classes);
    }

    /** Where the second matrix starts. */
    public int outputOffset() {
        return inputRows * hiddenWidth();
    }

    public int paddedSize() {
        return outputOffset() + hiddenWidth() * outputWidth();
    }

    public int compactSize() {
        return (inputs + 1) * hidden + (hidden + 1) * classes;
    }

    public void pad(float[] compact, float[] padded, int offset) {
        copy(compact, padded, offset, true);
    }

    public float[] compact(float[] padded, int offset) {
        float[] compact = new float[compactSize()];
        copy(compact, padded, offset, false);
        return compact;
    }

    /** From compact weights, those of a network that has only the first {@code units}, and its bias in the next. */
    public float[] narrowed(float[] compact, int units) {
        float[] kept = new float[(inputs + 1) * units + (units + 1) * classes];
        for (int row = 0; row <= inputs; row++) {
            System.arraycopy(compact, row * hidden, kept, row * units, units);
        }
        System.arraycopy(compact, (inputs + 1) * hidden, kept, (inputs + 1) * units, (units + 1) * classes);
        return kept;
    }

    private void copy(float[] compact, float[] padded, int offset, boolean toPadded) {
        int at = 0;
        for (int row = 0; row < inputs + 1 + hidden + 1; row++) {
            boolean first = row <= inputs;
            int width = first ? hidden : classes;
            int spread = offset + (first ? row * hiddenWidth() : outputOffset() + (row - inputs - 1) * outputWidth());
            if (toPadded) {
                System.arraycopy(compact, at, padded, spread, width);
            } else {
                System.arraycopy(padded, spread, compact, at, width);
            }
            at += width;
        }
    }
}
