package io.inksieve.feature;

import static io.inksieve.image.Glyph.SIDE;

import java.util.Arrays;

/**
 * Guo and Hall's parallel thinning (1989, algorithm A1), on a whole row at a time. Unlike Zhang and Suen's, it erases
 * neither a 2x2 dot nor a thick diagonal. CUDA counterpart: {@code kernels/skeleton.cuh}.
 */
final class Skeleton {
    private final int[] source = new int[SIDE];
    private final int[] thinned = new int[SIDE];

    /** The skeleton of {@code bits}, valid until the next call. Asking twice for one glyph thins it once. */
    int[] of(int[] bits) {
        if (!Arrays.equals(bits, source)) {
            System.arraycopy(bits, 0, source, 0, SIDE);
            System.arraycopy(bits, 0, thinned, 0, SIDE);
            boolean changing = true;
            while (changing) {
                changing = peel(thinned);
            }
        }
        return thinned;
    }

    /** Takes one layer off every stroke, in place, and says whether there was any to take. */
    static boolean peel(int[] rows) {
        int removed = peel(rows, true);
        return (removed | peel(rows, false)) != 0;
    }

    private static int peel(int[] thinned, boolean fromWest) {
        int removed = 0;
        int above = 0;
        for (int y = 0; y < SIDE; y++) {
            int level = thinned[y];
            int gone = removable(above, level, Neighbourhood.row(thinned, y + 1), fromWest);
            thinned[y] = level & ~gone;
            removed |= gone;
            above = level;
        }
        return removed;
    }

    private static int removable(int n, int level, int s, boolean fromWest) {
        int ne = n >>> 1;
        int e = level >>> 1;
        int se = s >>> 1;
        int sw = s << 1;
        int w = level << 1;
        int nw = n << 1;
        int c1 = ~n & (ne | e);
        int c2 = ~e & (se | s);
        int c3 = ~s & (sw | w);
        int c4 = ~w & (nw | n);
        int oneNeighbourGroup = (c1 | c2 | c3 | c4) & ~atLeastTwo(c1, c2, c3, c4);
        int notAnEnd = atLeastTwo(nw | n, ne | e, se | s, sw | w) & atLeastTwo(n | ne, e | se, s | sw, w | nw);
        int enclosed = (nw | n) & (ne | e) & (se | s) & (sw | w) & (n | ne) & (e | se) & (s | sw) & (w | nw);
        int otherSide = fromWest ? (s | sw | ~nw) & w : (n | ne | ~se) & e;
        return level & oneNeighbourGroup & notAnEnd & ~enclosed & ~otherSide;
    }

    private static int atLeastTwo(int a, int b, int c, int d) {
        return (a & b) | (c & d) | ((a | b) & (c | d));
    }
}
