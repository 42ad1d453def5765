package io.inksieve.data.strings;

import io.inksieve.image.Images;

/** The middle line of a character's strokes, along which another pen can redraw it. */
final class CentreLine {
    /** Thinning works on an enlarged image, so that the line is placed to half a pixel. */
    private static final int ENLARGED = 2;

    /** A blot that takes more rounds of thinning, as a share of the character's height, may be a loop that has filled. */
    private static final float THICKEST = 0.14f;

    private CentreLine() {}

    /** Pairs of x and y in the image's pixels; none if the strokes are too thick to follow. */
    static float[] of(Images images, int index, int peak, float height) {
        int width = ENLARGED * images.width() + 2;
        boolean[] inked = new boolean[width * (ENLARGED * images.height() + 2)];
        int[] points = new int[inked.length];
        int count = 0;
        for (int y = 1; y <= ENLARGED * images.height(); y++) {
            for (int x = 1; x < width - 1; x++) {
                if (CharacterShape.grey(images, index, source(x), source(y)) > 0.42f * peak) {
                    inked[y * width + x] = true;
                    points[count++] = y * width + x;
                }
            }
        }
        int rounds = 0;
        for (int before = -1; count != before; rounds++) {
            before = count;
            count = peel(inked, width, points, peel(inked, width, points, count, 0), 1);
        }
        if (rounds - 1 > THICKEST * ENLARGED * height) {
            return new float[0];
        }
        float[] line = new float[2 * count];
        for (int i = 0; i < count; i++) {
            line[2 * i] = source(points[i] % width);
            line[2 * i + 1] = source(points[i] / width);
        }
        return line;
    }

    private static float source(int enlarged) {
        return (enlarged - 0.5f) / ENLARGED - 0.5f;
    }

    /** One pass of Guo and Hall's thinning, which keeps the ends of slanted strokes. Returns how many points are left. */
    private static int peel(boolean[] inked, int width, int[] points, int count, int pass) {
        int[] ring = {-width, 1 - width, 1, width + 1, width, width - 1, -1, -width - 1};
        int[] removed = new int[count];
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int around = 0;
            for (int side = 0; side < ring.length; side++) {
                around |= inked[points[i] + ring[side]] ? 1 << side : 0;
            }
            // The second pass is the first, turned by half a circle.
            if (isRemovable(pass == 0 ? around : (around << 4 | around >> 4) & 0xFF)) {
                removed[i - kept] = points[i];
            } else {
                points[kept++] = points[i];
            }
        }
        for (int i = 0; i < count - kept; i++) {
            inked[removed[i]] = false;
        }
        return kept;
    }

    /** The bits are the neighbours, clockwise from north. */
    private static boolean isRemovable(int around) {
        int next = (around >> 1 | around << 7) & 0xFF;
        int second = (next >> 1 | next << 7) & 0xFF;
        int pieces = Integer.bitCount(~around & (next | second) & 0x55);
        int neighbours = Math.min(Integer.bitCount((around | next) & 0x55), Integer.bitCount((around | next) & 0xAA));
        boolean inner = (around & 0x40) != 0 && (around & 0xB0) != 0x80;
        return pieces == 1 && neighbours >= 2 && neighbours <= 3 && !inner;
    }
}
