package io.inksieve.image;

/**
 * Grey images of one size, end to end and row by row, with 0 for paper and 255 for ink. Nobody writes to the pixels
 * once they are here.
 */
public record Images(int width, int height, byte[] pixels) {
    public Images {
        if (width < 1 || height < 1 || pixels.length % ((long) width * height) != 0) {
            throw new IllegalArgumentException(
                    pixels.length + " pixels are no whole number of " + width + "x" + height + " images");
        }
    }

    public int area() {
        return width * height;
    }

    public int count() {
        return pixels.length / area();
    }

    public boolean isBlank(int index) {
        for (int i = index * area(); i < (index + 1) * area(); i++) {
            if (pixels[i] != 0) {
                return false;
            }
        }
        return true;
    }

    /** A copy of the images at {@code indices}, in that order. */
    public Images select(int[] indices) {
        byte[] chosen = new byte[Math.multiplyExact(indices.length, area())];
        for (int i = 0; i < indices.length; i++) {
            System.arraycopy(pixels, indices[i] * area(), chosen, i * area(), area());
        }
        return new Images(width, height, chosen);
    }

    /** Copies {@code count} pixels, from the one at {@code from}, as grey levels from 0 to 1. */
    public void copyShades(int from, int count, float[] shades, int to) {
        for (int i = 0; i < count; i++) {
            shades[to + i] = (pixels[from + i] & 0xFF) / 255f;
        }
    }
}
