package io.inksieve.image;

/** The centre of an image's ink, and its covariance about that. */
record InkMoments(double centreX, double centreY, double xx, double xy, double yy) {
    /** Of an image that has some ink, and whose pixel (x, y) is {@code ink[origin + y * stride + x]}. */
    static InkMoments of(int[] ink, int origin, int stride, int width, int height) {
        long mass = 0;
        long sumX = 0;
        long sumY = 0;
        long sumXx = 0;
        long sumXy = 0;
        long sumYy = 0;
        for (int y = 0; y < height; y++) {
            long rowMass = 0;
            long rowX = 0;
            for (int x = 0; x < width; x++) {
                long value = ink[origin + y * stride + x];
                rowMass += value;
                rowX += value * x;
                sumXx += value * x * x;
            }
            mass += rowMass;
            sumX += rowX;
            sumY += rowMass * y;
            sumXy += rowX * y;
            sumYy += rowMass * y * y;
        }
        double centreX = (double) sumX / mass;
        double centreY = (double) sumY / mass;
        double xx = (double) sumXx / mass - centreX * centreX + GlyphTransform.PIXEL_VARIANCE;
        double xy = (double) sumXy / mass - centreX * centreY;
        double yy = (double) sumYy / mass - centreY * centreY + GlyphTransform.PIXEL_VARIANCE;
        return new InkMoments(centreX, centreY, xx, xy, yy);
    }
}
