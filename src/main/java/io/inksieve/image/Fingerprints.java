package io.inksieve.image;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A few bytes for each of some images, by which a copy is known even if it was compressed, shifted, rescaled or
 * brightened. Nobody writes to the bytes once they are here.
 */
public record Fingerprints(byte[] bytes) {
    /** The coordinates of a fingerprint. One more byte holds its tolerance. */
    public static final int DIMENSIONS = Fingerprinter.MOMENTS;

    public static final Fingerprints NONE = new Fingerprints(new byte[0]);

    private static final int SIZE = DIMENSIONS + 1;

    public Fingerprints {
        if (bytes.length % SIZE != 0) {
            throw new IllegalArgumentException("a fingerprint is incomplete");
        }
    }

    public static Fingerprints of(Images images) {
        byte[] bytes = new byte[Math.multiplyExact(images.count(), SIZE)];
        Fingerprinter fingerprinter = new Fingerprinter(images);
        for (int image = 0; image < images.count(); image++) {
            fingerprinter.write(image, bytes, image * SIZE);
        }
        return new Fingerprints(bytes);
    }

    public int count() {
        return bytes.length / SIZE;
    }

    public int coordinate(int image, int dimension) {
        return bytes[image * SIZE + dimension];
    }

    /** The squared distance within which a copy of the image lies. */
    public int tolerance(int image) {
        return bytes[image * SIZE + DIMENSIONS] & 0xFF;
    }

    /** Whether the image has no ink. */
    public boolean isBlank(int image) {
        return tolerance(image) == 0;
    }

    /** Whether the two are within the tolerance of both. A blank is a copy of nothing. */
    public boolean matches(int image, Fingerprints others, int other) {
        int left = Math.min(tolerance(image), others.tolerance(other));
        for (int i = 0; i < DIMENSIONS && left > 0; i++) {
            int difference = coordinate(image, i) - others.coordinate(other, i);
            left -= difference * difference;
        }
        return left > 0;
    }

    public Fingerprints select(int[] images) {
        byte[] chosen = new byte[images.length * SIZE];
        for (int i = 0; i < images.length; i++) {
            System.arraycopy(bytes, images[i] * SIZE, chosen, i * SIZE, SIZE);
        }
        return new Fingerprints(chosen);
    }

    public Fingerprints plus(Fingerprints more) {
        byte[] both = Arrays.copyOf(bytes, bytes.length + more.bytes.length);
        System.arraycopy(more.bytes, 0, both, bytes.length, more.bytes.length);
        return new Fingerprints(both);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fingerprints that && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }
}
