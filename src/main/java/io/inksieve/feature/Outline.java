package io.inksieve.feature;

import static io.inksieve.image.Glyph.AREA;
import static io.inksieve.image.Glyph.SIDE;

import java.util.Arrays;

/**
 * Follows the outer boundary of a glyph's largest component, anticlockwise from the leftmost pixel of its top row.
 * Steps are Freeman codes: 0 is east, 2 north, 4 west and 6 south. One instance serves one thread. CUDA counterpart:
 * {@code kernels/outline.cuh}.
 */
public final class Outline {
    /** A walk round n pixels takes at most 2 (n - 1) steps, as round a tree. */
    private static final int LONGEST = 2 * AREA;

    /** By Freeman code; y grows downwards. */
    private static final int[] DX = {1, 1, 0, -1, -1, -1, 0, 1};

    private static final int[] DY = {0, -1, -1, -1, 0, 1, 1, 1};

    private final ConnectedComponents components = new ConnectedComponents();
    private final int[] source = new int[SIDE];
    private final int[] component = new int[SIDE];
    private final int[] codes = new int[LONGEST];
    private final int[] xs = new int[LONGEST];
    private final int[] ys = new int[LONGEST];
    private int length;

    /**
     * The codes of one whole circuit, in a new array. It is empty if there is no ink, or only lone pixels.
     *
     * @param bits a glyph's 32 row words, which are left as they are
     */
    public int[] directions(int[] bits) {
        return Arrays.copyOf(codes, follow(bits));
    }

    /** Returns the number of steps, which can be read until the next call. Asking twice for one glyph walks once. */
    int follow(int[] bits) {
        if (!Arrays.equals(bits, source)) {
            System.arraycopy(bits, 0, source, 0, SIDE);
            components.findLargest(bits, true, component);
            length = walk();
        }
        return length;
    }

    int code(int step) {
        return codes[step];
    }

    /** {@code parts} times the x that is reached after {@code part / parts} of the steps, if there are any. */
    int x(int part, int parts) {
        return along(xs, DX, part, parts);
    }

    int y(int part, int parts) {
        return along(ys, DY, part, parts);
    }

    private int along(int[] places, int[] moves, int part, int parts) {
        int travelled = part % parts * length;
        int step = travelled / parts;
        return parts * places[step] + travelled % parts * moves[codes[step]];
    }

    private int walk() {
        int startY = 0;
        while (startY < SIDE && component[startY] == 0) {
            startY++;
        }
        if (startY == SIDE) {
            return 0;
        }
        int startX = Integer.numberOfTrailingZeros(component[startY]);
        int first = turn(startX, startY, 7);
        int x = startX;
        int y = startY;
        int count = 0;
        for (int direction = first; direction >= 0; ) {
            xs[count] = x;
            ys[count] = y;
            codes[count++] = direction;
            x += DX[direction];
            y += DY[direction];
            direction = turn(x, y, direction);
            // An outline may pass its start more than once; it has closed when it would leave the same way.
            if (x == startX && y == startY && direction == first) {
                break;
            }
        }
        return count;
    }

    /** The next step along the outline after one in direction {@code last}, or -1 at a lone pixel. */
    private int turn(int x, int y, int last) {
        for (int tried = 0; tried < 8; tried++) {
            int direction = (last + 7 - last % 2 + tried) % 8;
            int column = x + DX[direction];
            if (column >= 0 && column < SIDE && (Neighbourhood.row(component, y + DY[direction]) >>> column & 1) != 0) {
                return direction;
            }
        }
        return -1;
    }
}
