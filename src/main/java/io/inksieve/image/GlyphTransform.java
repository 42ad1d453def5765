package io.inksieve.image;

/**
 * Where a glyph lies in its source image: the glyph's point (u, v), counted from its centre, is the source's point
 * (centreX + stepX u + slant stepY v, centreY + stepY v). CUDA counterpart: {@code find_transform} in
 * {@code kernels/glyph.cuh}.
 */
public record GlyphTransform(double centreX, double centreY, double stepX, double stepY, double slant) {
    /** The glyph spans this many standard deviations of the ink along its longer side. */
    public static final double DEVIATIONS = 4.2;

    /** A pixel is a unit square, not a point. This also gives a straight line a width. */
    public static final double PIXEL_VARIANCE = 1.0 / 12;

    /** A near-horizontal stroke has no meaningful slant, so no more than 45 degrees is removed. */
    public static final double MAX_SLANT = 1;

    /** Fits the transform to the ink of one image, whose pixel (x, y) is {@code ink[origin + y * stride + x]}. */
    static GlyphTransform of(Normalisation method, int[] ink, int origin, int stride, int width, int height) {
        return switch (method) {
            case BOX -> boundingBox(ink, origin, stride, width, height);
            case NONE -> whole(width, height);
            case MOMENT -> moments(ink, origin, stride, width, height);
        };
    }

    private static GlyphTransform whole(int width, int height) {
        double step = Math.max(1, (double) Math.max(width, height) / Glyph.SIDE);
        return new GlyphTransform((width - 1) * 0.5, (height - 1) * 0.5, step, step, 0);
    }

    private static GlyphTransform boundingBox(int[] ink, int origin, int stride, int width, int height) {
        int left = width;
        int right = 0;
        int top = height;
        int bottom = 0;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                if (ink[origin + y * stride + x] != 0) {
                    left = Math.min(left, x);
                    right = Math.max(right, x);
                    top = Math.min(top, y);
                    bottom = y;
                }
            }
        }
        return fit((left + right) * 0.5, (top + bottom) * 0.5, right - left + 1, bottom - top + 1, 0);
    }

    private static GlyphTransform moments(int[] ink, int origin, int stride, int width, int height) {
        InkMoments spread = InkMoments.of(ink, origin, stride, width, height);
        double slant = Math.max(-MAX_SLANT, Math.min(MAX_SLANT, spread.xy() / spread.yy()));
        double upright = spread.xx() - 2 * slant * spread.xy() + slant * slant * spread.yy();
        return fit(
                spread.centreX(),
                spread.centreY(),
                DEVIATIONS * Math.sqrt(upright),
                DEVIATIONS * Math.sqrt(spread.yy()),
                slant);
    }

    /** The longer side fills the glyph. The aspect ratio becomes its square root, so a 1 stays narrow but not faint. */
    private static GlyphTransform fit(double centreX, double centreY, double width, double height, double slant) {
        double mean = Math.sqrt(width * height);
        return new GlyphTransform(
                centreX, centreY, Math.max(width, mean) / Glyph.SIDE, Math.max(height, mean) / Glyph.SIDE, slant);
    }
}
