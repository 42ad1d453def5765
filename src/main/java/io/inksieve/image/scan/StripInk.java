package io.inksieve.image.scan;

import io.inksieve.image.Images;

/**
 * Scales a strip between its paper and its darkest ink. Nothing is binarised and no line is removed: the network learns
 * what lines look like. Composed training strips come this way too.
 */
public final class StripInk {
    /** No stroke is wider than twice this, in a strip's pixels. Larger dark areas are shadows or margins. */
    private static final int STROKE_RADIUS = 4;

    /** Fainter marks than this are not raised to full ink, so that bare paper stays nearly blank. */
    private static final float FAINTEST_INK = 0.2f;

    private static final float DARKEST_PAPER = 0.1f;
    private static final int BINS = 256;

    /** The darkest pixels, which may be specks, do not set the level of ink. */
    private static final int SPECK = 10;

    private StripInk() {}

    /** From {@link Strip#HEIGHT} rows of brightness, with dark writing on lighter paper. */
    public static Images of(int width, float[] brightness) {
        FloatImage picture = new FloatImage(width, Strip.HEIGHT, brightness);
        float[] ink = picture.closed(STROKE_RADIUS).values();
        int[] histogram = new int[BINS];
        for (int i = 0; i < ink.length; i++) {
            ink[i] = Math.max(0, Math.min(1, (ink[i] - brightness[i]) / Math.max(DARKEST_PAPER, ink[i])));
            histogram[(int) (ink[i] * (BINS - 1))]++;
        }
        float paper = level(histogram, ink.length * 3 / 10);
        float range = Math.max(FAINTEST_INK, level(histogram, ink.length - SPECK) - paper);
        byte[] pixels = new byte[ink.length];
        for (int i = 0; i < ink.length; i++) {
            pixels[i] = (byte) Math.max(0, Math.min(255, (int) (255 * (ink[i] - paper) / range)));
        }
        return new Images(width, Strip.HEIGHT, pixels);
    }

    private static float level(int[] histogram, int rank) {
        int bin = 0;
        for (int below = histogram[0]; below < rank; below += histogram[bin]) {
            bin++;
        }
        return bin / (BINS - 1f);
    }
}
