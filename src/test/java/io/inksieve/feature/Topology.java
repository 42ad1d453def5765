package io.inksieve.feature;

import static io.inksieve.testing.Shapes.glyph;
import static io.inksieve.testing.Shapes.rectangle;

import io.inksieve.image.Glyph;
import io.inksieve.testing.Shapes;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Thinning and the counting of regions, a pixel at a time. */
final class Topology {
    private static final int[] DX = {0, 1, 1, 1, 0, -1, -1, -1};
    private static final int[] DY = {-1, -1, 0, 1, 1, 1, 0, -1};

    private Topology() {}

    /** Neighbour {@code k}, clockwise from the one above. */
    static boolean neighbour(Shapes.Ink ink, int x, int y, int k) {
        return ink.at(x + DX[k % 8], y + DY[k % 8]);
    }

    /** Guo and Hall's algorithm A1. */
    static Shapes.Ink thinned(Glyph glyph) {
        Glyph next = peeled(peeled(glyph, 4), 0);
        return Arrays.equals(next.bits(), glyph.bits()) ? Shapes.inkOf(glyph) : thinned(next);
    }

    /** Ink is joined at corners too. */
    static int components(Shapes.Ink ink) {
        return regions(ink, 1);
    }

    /** Paper is joined at sides only, and the paper outside is no hole. */
    static int holes(Shapes.Ink ink) {
        return regions((x, y) -> !ink.at(x, y), 2) - 1;
    }

    private static Glyph peeled(Glyph glyph, int turn) {
        Shapes.Ink ink = Shapes.inkOf(glyph);
        return glyph((x, y) -> ink.at(x, y) && !isRemovable(ink, x, y, turn));
    }

    private static boolean isRemovable(Shapes.Ink ink, int x, int y, int turn) {
        boolean[] p = new boolean[9];
        for (int k = 0; k < 9; k++) {
            p[k] = neighbour(ink, x, y, k + turn);
        }
        int groups = 0;
        int before = 0;
        int after = 0;
        for (int k = 0; k < 8; k += 2) {
            groups += !p[k] && (p[k + 1] || p[k + 2]) ? 1 : 0;
            before += p[k] || p[k + 1] ? 1 : 0;
            after += p[k + 1] || p[k + 2] ? 1 : 0;
        }
        int pairs = Math.min(before, after);
        return groups == 1 && pairs >= 2 && pairs <= 3 && !((p[0] || p[1] || !p[3]) && p[2]);
    }

    private static int regions(Shapes.Ink inside, int step) {
        Shapes.Ink framed = rectangle(-1, -1, 32, 32);
        boolean[][] seen = new boolean[34][34];
        int regions = 0;
        for (int i = 0; i < 34 * 34; i++) {
            Deque<int[]> open = new ArrayDeque<>(List.of(new int[] {i % 34 - 1, i / 34 - 1}));
            boolean found = false;
            while (!open.isEmpty()) {
                int[] point = open.pop();
                int x = point[0];
                int y = point[1];
                if (framed.at(x, y) && inside.at(x, y) && !seen[y + 1][x + 1]) {
                    seen[y + 1][x + 1] = true;
                    found = true;
                    for (int k = 0; k < 8; k += step) {
                        open.push(new int[] {x + DX[k], y + DY[k]});
                    }
                }
            }
            regions += found ? 1 : 0;
        }
        return regions;
    }
}
