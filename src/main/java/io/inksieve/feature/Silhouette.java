package io.inksieve.feature;

import static io.inksieve.image.Glyph.SIDE;

/**
 * Three views of the 28x28 middle of a glyph, after Zaramian's preprocessing (section 4.1): any ink at all counts,
 * isolated pixels go, and one layer is peeled off every stroke. CUDA counterpart: {@code kernels/silhouette.cuh}.
 */
final class Silhouette {
    static final int FIELD = 28;

    private static final int MARGIN = (SIDE - FIELD) / 2;

    private final int[] inked = new int[SIDE];
    private final int[] bits = new int[SIDE];
    private final Outline outline = new Outline();

    void pixels(byte[] grey, float[] out, int at) {
        prepare(grey);
        for (int i = 0; i < FIELD * FIELD; i++) {
            out[at + i] = bits[i / FIELD + MARGIN] >>> (i % FIELD + MARGIN) & 1;
        }
    }

    /** The distance from the nearest ink in the row: negative to its left, and 0 on it or in an empty row. */
    void horizontalDistances(byte[] grey, float[] out, int at) {
        prepare(grey);
        for (int i = 0; i < FIELD * FIELD; i++) {
            int row = bits[i / FIELD + MARGIN];
            int x = i % FIELD + MARGIN;
            int past = Integer.numberOfLeadingZeros(row << (SIDE - 1 - x));
            int before = Integer.numberOfTrailingZeros(row >>> x);
            out[at + i] = row == 0 ? 0 : past <= before ? past : -before;
        }
    }

    /** The outline of the largest component, anticlockwise from its top left: directions plus 1, then zeros. */
    void chainCodes(byte[] grey, float[] out, int at) {
        prepare(grey);
        int length = outline.follow(bits);
        for (int i = 0; i < FIELD * FIELD; i++) {
            out[at + i] = i < length ? outline.code(i) + 1 : 0;
        }
    }

    private void prepare(byte[] grey) {
        for (int y = 0; y < SIDE; y++) {
            inked[y] = 0;
            for (int x = 0; x < SIDE; x++) {
                inked[y] |= (grey[y * SIDE + x] != 0 ? 1 : 0) << x;
            }
        }
        for (int y = 0; y < SIDE; y++) {
            int others = Neighbourhood.row(inked, y - 1) | Neighbourhood.row(inked, y + 1);
            bits[y] = inked[y] & (others | (others | inked[y]) << 1 | (others | inked[y]) >>> 1);
        }
        Skeleton.peel(bits);
    }
}
