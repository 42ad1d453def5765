package io.inksieve.codec;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads what {@link Encoder} wrote. No count is believed beyond the bytes that are left. */
public final class Decoder {
    private final ByteBuffer bytes;
    private final int version;

    Decoder(ByteBuffer bytes, int version) {
        this.bytes = bytes;
        this.version = version;
    }

    /** The format version of the file. */
    public int version() {
        return version;
    }

    public int integer() {
        return bytes.getInt();
    }

    public float real() {
        return (float) finite(bytes.getFloat());
    }

    public double wide() {
        return finite(bytes.getDouble());
    }

    public boolean flag() {
        return integer() != 0;
    }

    public String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    public byte[] bytes() {
        byte[] values = new byte[count(1)];
        bytes.get(values);
        return values;
    }

    public int[] integers() {
        int[] values = new int[count(Integer.BYTES)];
        for (int i = 0; i < values.length; i++) {
            values[i] = integer();
        }
        return values;
    }

    public float[] reals() {
        float[] values = new float[count(Float.BYTES)];
        bytes.asFloatBuffer().get(values);
        bytes.position(bytes.position() + values.length * Float.BYTES);
        for (float value : values) {
            finite(value);
        }
        return values;
    }

    public <T> List<T> list(Supplier<T> read) {
        List<T> items = new ArrayList<>();
        for (int left = count(Integer.BYTES); left > 0; left--) {
            items.add(read.get());
        }
        return items;
    }

    boolean isFinished() {
        return !bytes.hasRemaining();
    }

    private int count(int bytesEach) {
        int count = integer();
        if (count < 0 || count > bytes.remaining() / bytesEach) {
            throw new IllegalArgumentException("a count runs past the end");
        }
        return count;
    }

    /** No file holds an infinity or a NaN. */
    static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("a number is not finite");
        }
        return value;
    }
}
