package io.inksieve.math.vector;

import io.inksieve.math.MatrixView;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The matrix product, in tiles of C that stay in registers while k runs. A tile is named by its rows and its width in
 * vectors. Each is written out in full, because only local variables are given registers. Nothing is packed: our
 * matrices fit the second-level cache as they are.
 */
final class Tiles {
    static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    static final int LANES = SPECIES.length();

    /** The widest tile, in vectors, that fits the registers: AVX-512 and NEON have 32, and AVX2 has 16. */
    private static final int MOST_VECTORS = LANES == 8 ? 3 : 5;

    private Tiles() {}

    static void multiply(int m, int n, int k, MatrixView a, float[] b, int bOffset, float[] c, int cOffset) {
        int banded = m & ~3;
        for (int j = 0; j < n; ) {
            int vectors = widest((n - j) / LANES);
            // Tiles of six rows go in pairs, which leave whole tiles of four.
            int tall = vectors == 2 ? m / 12 * 12 : 0;
            for (int i = 0; i < tall; i += 6) {
                tile6x2(k, n, a, a.offset() + i * a.rowStride(), b, bOffset + j, c, cOffset + i * n + j);
            }
            for (int i = tall; i < banded; i += 4) {
                int aAt = a.offset() + i * a.rowStride();
                switch (vectors) {
                    case 5 -> tile4x5(k, n, a, aAt, b, bOffset + j, c, cOffset + i * n + j);
                    case 4 -> tile4x4(k, n, a, aAt, b, bOffset + j, c, cOffset + i * n + j);
                    case 3 -> tile4x3(k, n, a, aAt, b, bOffset + j, c, cOffset + i * n + j);
                    case 2 -> tile4x2(k, n, a, aAt, b, bOffset + j, c, cOffset + i * n + j);
                    default -> tile4x1(k, n, a, aAt, b, bOffset + j, c, cOffset + i * n + j);
                }
            }
            j += vectors * LANES;
        }
        for (int i = banded; i < m; i++) {
            int aAt = a.offset() + i * a.rowStride();
            int j = 0;
            for (; j + 5 * LANES <= n; j += 5 * LANES) {
                tile1x5(k, n, a, aAt, b, bOffset + j, c, cOffset + i * n + j);
            }
            for (; j < n; j += LANES) {
                tile1x1(k, n, a, aAt, b, bOffset + j, c, cOffset + i * n + j);
            }
        }
    }

    /** The first of the fewest tiles that span so many vectors, when those are as equal as can be. */
    private static int widest(int vectors) {
        int tiles = (vectors + MOST_VECTORS - 1) / MOST_VECTORS;
        return (vectors + tiles - 1) / tiles;
    }

    /** 20 sums and 6 operands fill most of 32 registers, and two tiles span the thesis's 150 hidden units. */
    private static void tile4x5(int k, int n, MatrixView a, int aAt, float[] b, int bAt, float[] c, int cAt) {
        float[] values = a.values();
        int down = a.rowStride();
        int across = a.columnStride();
        FloatVector zero = FloatVector.zero(SPECIES);
        FloatVector c00 = zero, c01 = zero, c02 = zero, c03 = zero, c04 = zero;
        FloatVector c10 = zero, c11 = zero, c12 = zero, c13 = zero, c14 = zero;
        FloatVector c20 = zero, c21 = zero, c22 = zero, c23 = zero, c24 = zero;
        FloatVector c30 = zero, c31 = zero, c32 = zero, c33 = zero, c34 = zero;
        for (int p = 0; p < k; p++, aAt += across, bAt += n) {
            FloatVector b0 = load(b, bAt);
            FloatVector b1 = load(b, bAt + LANES);
            FloatVector b2 = load(b, bAt + 2 * LANES);
            FloatVector b3 = load(b, bAt + 3 * LANES);
            FloatVector b4 = load(b, bAt + 4 * LANES);
            FloatVector a0 = FloatVector.broadcast(SPECIES, values[aAt]);
            c00 = a0.fma(b0, c00);
            c01 = a0.fma(b1, c01);
            c02 = a0.fma(b2, c02);
            c03 = a0.fma(b3, c03);
            c04 = a0.fma(b4, c04);
            FloatVector a1 = FloatVector.broadcast(SPECIES, values[aAt + down]);
            c10 = a1.fma(b0, c10);
            c11 = a1.fma(b1, c11);
            c12 = a1.fma(b2, c12);
            c13 = a1.fma(b3, c13);
            c14 = a1.fma(b4, c14);
            FloatVector a2 = FloatVector.broadcast(SPECIES, values[aAt + 2 * down]);
            c20 = a2.fma(b0, c20);
            c21 = a2.fma(b1, c21);
            c22 = a2.fma(b2, c22);
            c23 = a2.fma(b3, c23);
            c24 = a2.fma(b4, c24);
            FloatVector a3 = FloatVector.broadcast(SPECIES, values[aAt + 3 * down]);
            c30 = a3.fma(b0, c30);
            c31 = a3.fma(b1, c31);
            c32 = a3.fma(b2, c32);
            c33 = a3.fma(b3, c33);
            c34 = a3.fma(b4, c34);
        }
        c00.intoArray(c, cAt);
        c01.intoArray(c, cAt + LANES);
        c02.intoArray(c, cAt + 2 * LANES);
        c03.intoArray(c, cAt + 3 * LANES);
        c04.intoArray(c, cAt + 4 * LANES);
        c10.intoArray(c, cAt + n);
        c11.intoArray(c, cAt + n + LANES);
        c12.intoArray(c, cAt + n + 2 * LANES);
        c13.intoArray(c, cAt + n + 3 * LANES);
        c14.intoArray(c, cAt + n + 4 * LANES);
        c20.intoArray(c, cAt + 2 * n);
        c21.intoArray(c, cAt + 2 * n + LANES);
        c22.intoArray(c, cAt + 2 * n + 2 * LANES);
        c23.intoArray(c, cAt + 2 * n + 3 * LANES);
        c24.intoArray(c, cAt + 2 * n + 4 * LANES);
        c30.intoArray(c, cAt + 3 * n);
        c31.intoArray(c, cAt + 3 * n + LANES);
        c32.intoArray(c, cAt + 3 * n + 2 * LANES);
        c33.intoArray(c, cAt + 3 * n + 3 * LANES);
        c34.intoArray(c, cAt + 3 * n + 4 * LANES);
    }

    /** For the 64 and 128 maps of a CNN. */
    private static void tile4x4(int k, int n, MatrixView a, int aAt, float[] b, int bAt, float[] c, int cAt) {
        float[] values = a.values();
        int down = a.rowStride();
        int across = a.columnStride();
        FloatVector zero = FloatVector.zero(SPECIES);
        FloatVector c00 = zero, c01 = zero, c02 = zero, c03 = zero;
        FloatVector c10 = zero, c11 = zero, c12 = zero, c13 = zero;
        FloatVector c20 = zero, c21 = zero, c22 = zero, c23 = zero;
        FloatVector c30 = zero, c31 = zero, c32 = zero, c33 = zero;
        for (int p = 0; p < k; p++, aAt += across, bAt += n) {
            FloatVector b0 = load(b, bAt);
            FloatVector b1 = load(b, bAt + LANES);
            FloatVector b2 = load(b, bAt + 2 * LANES);
            FloatVector b3 = load(b, bAt + 3 * LANES);
            FloatVector a0 = FloatVector.broadcast(SPECIES, values[aAt]);
            c00 = a0.fma(b0, c00);
            c01 = a0.fma(b1, c01);
            c02 = a0.fma(b2, c02);
            c03 = a0.fma(b3, c03);
            FloatVector a1 = FloatVector.broadcast(SPECIES, values[aAt + down]);
            c10 = a1.fma(b0, c10);
            c11 = a1.fma(b1, c11);
            c12 = a1.fma(b2, c12);
            c13 = a1.fma(b3, c13);
            FloatVector a2 = FloatVector.broadcast(SPECIES, values[aAt + 2 * down]);
            c20 = a2.fma(b0, c20);
            c21 = a2.fma(b1, c21);
            c22 = a2.fma(b2, c22);
            c23 = a2.fma(b3, c23);
            FloatVector a3 = FloatVector.broadcast(SPECIES, values[aAt + 3 * down]);
            c30 = a3.fma(b0, c30);
            c31 = a3.fma(b1, c31);
            c32 = a3.fma(b2, c32);
            c33 = a3.fma(b3, c33);
        }
        c00.intoArray(c, cAt);
        c01.intoArray(c, cAt + LANES);
        c02.intoArray(c, cAt + 2 * LANES);
        c03.intoArray(c, cAt + 3 * LANES);
        c10.intoArray(c, cAt + n);
        c11.intoArray(c, cAt + n + LANES);
        c12.intoArray(c, cAt + n + 2 * LANES);
        c13.intoArray(c, cAt + n + 3 * LANES);
        c20.intoArray(c, cAt + 2 * n);
        c21.intoArray(c, cAt + 2 * n + LANES);
        c22.intoArray(c, cAt + 2 * n + 2 * LANES);
        c23.intoArray(c, cAt + 2 * n + 3 * LANES);
        c30.intoArray(c, cAt + 3 * n);
        c31.intoArray(c, cAt + 3 * n + LANES);
        c32.intoArray(c, cAt + 3 * n + 2 * LANES);
        c33.intoArray(c, cAt + 3 * n + 3 * LANES);
    }

    /** For its 48 and 96; and 12 sums and 4 operands are exactly the registers of AVX2. */
    private static void tile4x3(int k, int n, MatrixView a, int aAt, float[] b, int bAt, float[] c, int cAt) {
        float[] values = a.values();
        int down = a.rowStride();
        int across = a.columnStride();
        FloatVector zero = FloatVector.zero(SPECIES);
        FloatVector c00 = zero, c01 = zero, c02 = zero;
        FloatVector c10 = zero, c11 = zero, c12 = zero;
        FloatVector c20 = zero, c21 = zero, c22 = zero;
        FloatVector c30 = zero, c31 = zero, c32 = zero;
        for (int p = 0; p < k; p++, aAt += across, bAt += n) {
            FloatVector b0 = load(b, bAt);
            FloatVector b1 = load(b, bAt + LANES);
            FloatVector b2 = load(b, bAt + 2 * LANES);
            FloatVector a0 = FloatVector.broadcast(SPECIES, values[aAt]);
            c00 = a0.fma(b0, c00);
            c01 = a0.fma(b1, c01);
            c02 = a0.fma(b2, c02);
            FloatVector a1 = FloatVector.broadcast(SPECIES, values[aAt + down]);
            c10 = a1.fma(b0, c10);
            c11 = a1.fma(b1, c11);
            c12 = a1.fma(b2, c12);
            FloatVector a2 = FloatVector.broadcast(SPECIES, values[aAt + 2 * down]);
            c20 = a2.fma(b0, c20);
            c21 = a2.fma(b1, c21);
            c22 = a2.fma(b2, c22);
            FloatVector a3 = FloatVector.broadcast(SPECIES, values[aAt + 3 * down]);
            c30 = a3.fma(b0, c30);
            c31 = a3.fma(b1, c31);
            c32 = a3.fma(b2, c32);
        }
        c00.intoArray(c, cAt);
        c01.intoArray(c, cAt + LANES);
        c02.intoArray(c, cAt + 2 * LANES);
        c10.intoArray(c, cAt + n);
        c11.intoArray(c, cAt + n + LANES);
        c12.intoArray(c, cAt + n + 2 * LANES);
        c20.intoArray(c, cAt + 2 * n);
        c21.intoArray(c, cAt + 2 * n + LANES);
        c22.intoArray(c, cAt + 2 * n + 2 * LANES);
        c30.intoArray(c, cAt + 3 * n);
        c31.intoArray(c, cAt + 3 * n + LANES);
        c32.intoArray(c, cAt + 3 * n + 2 * LANES);
    }

    /** Twelve sums again, where only two vectors are left: each load of B serves six rows. */
    private static void tile6x2(int k, int n, MatrixView a, int aAt, float[] b, int bAt, float[] c, int cAt) {
        float[] values = a.values();
        int down = a.rowStride();
        int across = a.columnStride();
        FloatVector zero = FloatVector.zero(SPECIES);
        FloatVector c00 = zero, c01 = zero;
        FloatVector c10 = zero, c11 = zero;
        FloatVector c20 = zero, c21 = zero;
        FloatVector c30 = zero, c31 = zero;
        FloatVector c40 = zero, c41 = zero;
        FloatVector c50 = zero, c51 = zero;
        for (int p = 0; p < k; p++, aAt += across, bAt += n) {
            FloatVector b0 = load(b, bAt);
            FloatVector b1 = load(b, bAt + LANES);
            FloatVector a0 = FloatVector.broadcast(SPECIES, values[aAt]);
            c00 = a0.fma(b0, c00);
            c01 = a0.fma(b1, c01);
            FloatVector a1 = FloatVector.broadcast(SPECIES, values[aAt + down]);
            c10 = a1.fma(b0, c10);
            c11 = a1.fma(b1, c11);
            FloatVector a2 = FloatVector.broadcast(SPECIES, values[aAt + 2 * down]);
            c20 = a2.fma(b0, c20);
            c21 = a2.fma(b1, c21);
            FloatVector a3 = FloatVector.broadcast(SPECIES, values[aAt + 3 * down]);
            c30 = a3.fma(b0, c30);
            c31 = a3.fma(b1, c31);
            FloatVector a4 = FloatVector.broadcast(SPECIES, values[aAt + 4 * down]);
            c40 = a4.fma(b0, c40);
            c41 = a4.fma(b1, c41);
            FloatVector a5 = FloatVector.broadcast(SPECIES, values[aAt + 5 * down]);
            c50 = a5.fma(b0, c50);
            c51 = a5.fma(b1, c51);
        }
        c00.intoArray(c, cAt);
        c01.intoArray(c, cAt + LANES);
        c10.intoArray(c, cAt + n);
        c11.intoArray(c, cAt + n + LANES);
        c20.intoArray(c, cAt + 2 * n);
        c21.intoArray(c, cAt + 2 * n + LANES);
        c30.intoArray(c, cAt + 3 * n);
        c31.intoArray(c, cAt + 3 * n + LANES);
        c40.intoArray(c, cAt + 4 * n);
        c41.intoArray(c, cAt + 4 * n + LANES);
        c50.intoArray(c, cAt + 5 * n);
        c51.intoArray(c, cAt + 5 * n + LANES);
    }

    /** Eight sums are the fewest that keep two multiply-add units busy. */
    private static void tile4x2(int k, int n, MatrixView a, int aAt, float[] b, int bAt, float[] c, int cAt) {
        float[] values = a.values();
        int down = a.rowStride();
        int across = a.columnStride();
        FloatVector zero = FloatVector.zero(SPECIES);
        FloatVector c00 = zero, c01 = zero;
        FloatVector c10 = zero, c11 = zero;
        FloatVector c20 = zero, c21 = zero;
        FloatVector c30 = zero, c31 = zero;
        for (int p = 0; p < k; p++, aAt += across, bAt += n) {
            FloatVector b0 = load(b, bAt);
            FloatVector b1 = load(b, bAt + LANES);
            FloatVector a0 = FloatVector.broadcast(SPECIES, values[aAt]);
            c00 = a0.fma(b0, c00);
            c01 = a0.fma(b1, c01);
            FloatVector a1 = FloatVector.broadcast(SPECIES, values[aAt + down]);
            c10 = a1.fma(b0, c10);
            c11 = a1.fma(b1, c11);
            FloatVector a2 = FloatVector.broadcast(SPECIES, values[aAt + 2 * down]);
            c20 = a2.fma(b0, c20);
            c21 = a2.fma(b1, c21);
            FloatVector a3 = FloatVector.broadcast(SPECIES, values[aAt + 3 * down]);
            c30 = a3.fma(b0, c30);
            c31 = a3.fma(b1, c31);
        }
        c00.intoArray(c, cAt);
        c01.intoArray(c, cAt + LANES);
        c10.intoArray(c, cAt + n);
        c11.intoArray(c, cAt + n + LANES);
        c20.intoArray(c, cAt + 2 * n);
        c21.intoArray(c, cAt + 2 * n + LANES);
        c30.intoArray(c, cAt + 3 * n);
        c31.intoArray(c, cAt + 3 * n + LANES);
    }

    /** For an output layer, which is often one vector wide. */
    private static void tile4x1(int k, int n, MatrixView a, int aAt, float[] b, int bAt, float[] c, int cAt) {
        float[] values = a.values();
        int down = a.rowStride();
        int across = a.columnStride();
        FloatVector zero = FloatVector.zero(SPECIES);
        FloatVector c00 = zero, c10 = zero, c20 = zero, c30 = zero;
        for (int p = 0; p < k; p++, aAt += across, bAt += n) {
            FloatVector b0 = load(b, bAt);
            FloatVector a0 = FloatVector.broadcast(SPECIES, values[aAt]);
            c00 = a0.fma(b0, c00);
            FloatVector a1 = FloatVector.broadcast(SPECIES, values[aAt + down]);
            c10 = a1.fma(b0, c10);
            FloatVector a2 = FloatVector.broadcast(SPECIES, values[aAt + 2 * down]);
            c20 = a2.fma(b0, c20);
            FloatVector a3 = FloatVector.broadcast(SPECIES, values[aAt + 3 * down]);
            c30 = a3.fma(b0, c30);
        }
        c00.intoArray(c, cAt);
        c10.intoArray(c, cAt + n);
        c20.intoArray(c, cAt + 2 * n);
        c30.intoArray(c, cAt + 3 * n);
    }

    /** For the last rows, and for a digit read alone. */
    private static void tile1x5(int k, int n, MatrixView a, int aAt, float[] b, int bAt, float[] c, int cAt) {
        float[] values = a.values();
        int across = a.columnStride();
        FloatVector zero = FloatVector.zero(SPECIES);
        FloatVector c00 = zero, c01 = zero, c02 = zero, c03 = zero, c04 = zero;
        for (int p = 0; p < k; p++, aAt += across, bAt += n) {
            FloatVector b0 = load(b, bAt);
            FloatVector b1 = load(b, bAt + LANES);
            FloatVector b2 = load(b, bAt + 2 * LANES);
            FloatVector b3 = load(b, bAt + 3 * LANES);
            FloatVector b4 = load(b, bAt + 4 * LANES);
            FloatVector a0 = FloatVector.broadcast(SPECIES, values[aAt]);
            c00 = a0.fma(b0, c00);
            c01 = a0.fma(b1, c01);
            c02 = a0.fma(b2, c02);
            c03 = a0.fma(b3, c03);
            c04 = a0.fma(b4, c04);
        }
        c00.intoArray(c, cAt);
        c01.intoArray(c, cAt + LANES);
        c02.intoArray(c, cAt + 2 * LANES);
        c03.intoArray(c, cAt + 3 * LANES);
        c04.intoArray(c, cAt + 4 * LANES);
    }

    /** For what is left. */
    private static void tile1x1(int k, int n, MatrixView a, int aAt, float[] b, int bAt, float[] c, int cAt) {
        float[] values = a.values();
        int across = a.columnStride();
        FloatVector zero = FloatVector.zero(SPECIES);
        FloatVector c00 = zero;
        for (int p = 0; p < k; p++, aAt += across, bAt += n) {
            FloatVector b0 = load(b, bAt);
            FloatVector a0 = FloatVector.broadcast(SPECIES, values[aAt]);
            c00 = a0.fma(b0, c00);
        }
        c00.intoArray(c, cAt);
    }

    static FloatVector load(float[] values, int at) {
        return FloatVector.fromArray(SPECIES, values, at);
    }
}
