package io.inksieve.feature;

import static io.inksieve.image.Glyph.SIDE;

/**
 * What a glyph's inner contours enclose (Cho, II.C): the number of holes, then the area and the centroid of the largest
 * and of the next. A centroid is measured rightward and upward from the glyph's middle, and a missing hole is three
 * zeros. CUDA counterpart: {@code kernels/holes.cuh}.
 */
final class Holes {
    private final ConnectedComponents components = new ConnectedComponents();
    private final int[] enclosed = new int[SIDE];
    private final int[] hole = new int[SIDE];
    private final int[] columns = new int[SIDE];

    void extract(int[] bits, float[] out, int at) {
        components.findEnclosed(bits, enclosed);
        out[at] = components.findLargest(enclosed, false, hole);
        describe(out, at + 1);
        for (int y = 0; y < SIDE; y++) {
            enclosed[y] &= ~hole[y];
        }
        components.findLargest(enclosed, false, hole);
        describe(out, at + 4);
    }

    private void describe(float[] out, int at) {
        Bitmap.transpose(hole, columns);
        int area = Bitmap.area(hole);
        out[at] = area;
        out[at + 1] = Bitmap.share(2 * Bitmap.moment(columns) - (SIDE - 1) * area, 2 * area);
        out[at + 2] = Bitmap.share((SIDE - 1) * area - 2 * Bitmap.moment(hole), 2 * area);
    }
}
