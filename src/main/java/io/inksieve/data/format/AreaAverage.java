package io.inksieve.data.format;

/**
 * Shrinks large images by averaging squares of {@code factor} pixels a side. A glyph samples its image at 32x32 points,
 * between which the thin strokes of a large image would fall.
 */
record AreaAverage(int width, int height, int factor) {
    /** Images up to this side are left as they are. */
    private static final int KEPT_SIDE = 128;

    private static final int SMALL_SIDE = 64;

    static AreaAverage of(int width, int height) {
        int side = Math.max(width, height);
        return new AreaAverage(width, height, side <= KEPT_SIDE ? 1 : (side + SMALL_SIDE - 1) / SMALL_SIDE);
    }

    int smallWidth() {
        return (width + factor - 1) / factor;
    }

    int smallHeight() {
        return (height + factor - 1) / factor;
    }

    /** Squares at the right and bottom edges may be cut, and average what they have. */
    byte[] of(byte[] image) {
        int across = smallWidth();
        int[] sums = new int[across * smallHeight()];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                sums[y / factor * across + x / factor] += image[y * width + x] & 0xFF;
            }
        }
        byte[] small = new byte[sums.length];
        for (int i = 0; i < small.length; i++) {
            int area = Math.min(factor, width - i % across * factor) * Math.min(factor, height - i / across * factor);
            small[i] = (byte) ((sums[i] + area / 2) / area);
        }
        return small;
    }
}
