package io.inksieve.image;

/**
 * A character normalised to 32x32, as grey levels and as bits. It is a buffer: a normaliser fills it again and again.
 */
public final class Glyph {
    public static final int SIDE = 32;
    public static final int AREA = SIDE * SIDE;

    private final byte[] grey = new byte[AREA];
    private final int[] bits = new int[SIDE];

    /** Row by row, 0 for paper and 255 for ink. */
    public byte[] grey() {
        return grey;
    }

    /** A word per row, top first. Bit x is set where column x is at least half ink. */
    public int[] bits() {
        return bits;
    }

    /** Writes the grey levels as numbers from 0 to 1. */
    public void copyShades(float[] out, int at) {
        for (int i = 0; i < AREA; i++) {
            out[at + i] = (grey[i] & 0xFF) / 255f;
        }
    }

    public boolean isBlank() {
        int any = 0;
        for (int row : bits) {
            any |= row;
        }
        return any == 0;
    }
}
