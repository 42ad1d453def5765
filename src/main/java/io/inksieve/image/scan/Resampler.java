package io.inksieve.image.scan;

/** Changes an image's size with a triangular filter, which averages when it shrinks and interpolates when it grows. */
final class Resampler {
    private Resampler() {}

    static FloatImage of(FloatImage image, int width, int height) {
        return rowsTransposed(rowsTransposed(image, width), height);
    }

    private static FloatImage rowsTransposed(FloatImage image, int length) {
        FloatImage result = FloatImage.blank(/* width= */ image.height(), /* height= */ length);
        double step = (double) image.width() / length;
        double reach = Math.max(1, step * 0.8);
        for (int x = 0; x < length; x++) {
            double centre = (x + 0.5) * step - 0.5;
            int from = Math.max(0, (int) Math.ceil(centre - reach));
            float[] weights = new float[Math.min(image.width() - 1, (int) (centre + reach)) - from + 1];
            float total = 0;
            for (int i = 0; i < weights.length; i++) {
                weights[i] = (float) (1 - Math.abs(from + i - centre) / reach);
                total += weights[i];
            }
            for (int y = 0; y < image.height(); y++) {
                float sum = 0;
                for (int i = 0; i < weights.length; i++) {
                    sum += weights[i] * image.values()[y * image.width() + from + i];
                }
                result.values()[x * image.height() + y] = sum / total;
            }
        }
        return result;
    }
}
