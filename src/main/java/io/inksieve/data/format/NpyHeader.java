package io.inksieve.data.format;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The start of a NumPy array file: a magic word, a version, and a Python dictionary as text.
 *
 * @param type NumPy's code for the values, such as {@code u1} or {@code f4}
 * @param columnMajor whether the first index varies fastest
 */
record NpyHeader(String type, ByteOrder order, boolean columnMajor, int[] shape) {
    private static final byte[] MAGIC = "\u0093NUMPY".getBytes(StandardCharsets.ISO_8859_1);
    private static final int MAX_LENGTH = 10_000;
    private static final Pattern TYPE = Pattern.compile("'descr': *'([<>|])(b1|[ui][1248]|f[48])'");
    private static final Pattern ORDER = Pattern.compile("'fortran_order': *(True|False)");
    private static final Pattern SHAPE = Pattern.compile("'shape': *\\(((?:[0-9]{1,18}+L?(?:, *)?){1,4})\\)");

    static NpyHeader read(DataInputStream in) throws IOException {
        if (!Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
            throw new IOException("not a NumPy array");
        }
        int major = in.readUnsignedShort() >> Byte.SIZE;
        int length = major == 1 ? Character.reverseBytes(in.readChar()) : Integer.reverseBytes(in.readInt());
        if (length < 0 || length > MAX_LENGTH) {
            throw new IOException("its header is damaged");
        }
        String text = new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
        Matcher type = TYPE.matcher(text);
        Matcher order = ORDER.matcher(text);
        Matcher shape = SHAPE.matcher(text);
        if (!type.find()) {
            throw new IOException("its values are not integers, float32 or float64; convert them with astype");
        } else if (!order.find() || !shape.find()) {
            throw new IOException("its header gives no shape of 1 to 4 dimensions");
        }
        return new NpyHeader(
                type.group(2),
                type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                order.group(1).equals("True"),
                dimensions(shape.group(1), type.group(2).charAt(1) - '0'));
    }

    int size() {
        return Arrays.stream(shape).reduce(1, Math::multiplyExact);
    }

    int valueBytes() {
        return type.charAt(1) - '0';
    }

    double next(ByteBuffer values) {
        return switch (type) {
            case "b1", "u1" -> Byte.toUnsignedInt(values.get());
            case "i1" -> values.get();
            case "u2" -> values.getChar();
            case "i2" -> values.getShort();
            case "u4" -> (double) Integer.toUnsignedLong(values.getInt());
            case "i4" -> values.getInt();
            case "f4" -> values.getFloat();
            case "f8" -> values.getDouble();
            default -> (double) values.getLong();
        };
    }

    /** Where the value that is stored at {@code position} belongs when the last index varies fastest. */
    int rowMajor(int position) {
        if (!columnMajor) {
            return position;
        }
        int index = 0;
        int rest = position;
        for (int extent : shape) {
            index = index * extent + rest % extent;
            rest /= extent;
        }
        return index;
    }

    private static int[] dimensions(String text, int valueBytes) throws IOException {
        long[] shape = Pattern.compile("[0-9]+")
                .matcher(text)
                .results()
                .mapToLong(digits -> digits.group().length() > 18 ? Long.MAX_VALUE : Long.parseLong(digits.group()))
                .toArray();
        double bytes = Arrays.stream(shape).asDoubleStream().reduce(valueBytes, (a, b) -> a * b);
        if (bytes == 0) {
            throw new IOException("it is empty");
        } else if (shape[0] > Limits.SAMPLES || bytes > Limits.BYTES) {
            throw new IOException("its shape " + Arrays.toString(shape) + " is over the limits of " + Limits.SAMPLES
                    + " samples and " + Limits.BYTES + " bytes");
        }
        return Arrays.stream(shape).mapToInt(Math::toIntExact).toArray();
    }
}
