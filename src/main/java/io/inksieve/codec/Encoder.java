package io.inksieve.codec;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;

/** Writes the values that {@link Decoder} reads: big-endian numbers, and texts and arrays that start with a count. */
public final class Encoder {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    public Encoder integer(int value) {
        return raw(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
    }

    public Encoder real(float value) {
        Decoder.finite(value);
        return integer(Float.floatToIntBits(value));
    }

    public Encoder wide(double value) {
        return raw(ByteBuffer.allocate(Double.BYTES)
                .putDouble(Decoder.finite(value))
                .array());
    }

    public Encoder flag(boolean value) {
        return integer(value ? 1 : 0);
    }

    public Encoder text(String value) {
        return bytes(value.getBytes(StandardCharsets.UTF_8));
    }

    public Encoder bytes(byte[] values) {
        return integer(values.length).raw(values);
    }

    public Encoder integers(int[] values) {
        ByteBuffer buffer = ByteBuffer.allocate(values.length * Integer.BYTES);
        buffer.asIntBuffer().put(values);
        return integer(values.length).raw(buffer.array());
    }

    public Encoder reals(float[] values) {
        for (float value : values) {
            Decoder.finite(value);
        }
        ByteBuffer buffer = ByteBuffer.allocate(values.length * Float.BYTES);
        buffer.asFloatBuffer().put(values);
        return integer(values.length).raw(buffer.array());
    }

    public <T> Encoder list(List<T> items, Consumer<T> write) {
        integer(items.size());
        items.forEach(write);
        return this;
    }

    Encoder raw(byte[] content) {
        bytes.writeBytes(content);
        return this;
    }

    byte[] toBytes() {
        return bytes.toByteArray();
    }
}
