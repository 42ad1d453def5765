package io.inksieve.onnx;

import io.inksieve.image.Images;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** An exported graph's inputs as a NumPy {@code .npz} file: a zip with one {@code .npy} array for each, by name. */
public final class InputArchive {
    /** The signature, and version 1.0 of the format. */
    private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};

    /** An array's values start at a multiple of this. */
    private static final int ALIGNMENT = 64;

    /** Any fixed time makes the bytes repeatable. */
    private static final LocalDateTime STAMP = LocalDateTime.of(2000, 1, 1, 0, 0);

    private InputArchive() {}

    public static byte[] of(Images images, SuppliedFeatures supplied) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            begin(zip, OnnxExport.IMAGES, "|u1", images.count(), images.height(), images.width());
            zip.write(images.pixels());
            if (!supplied.isEmpty()) {
                float[] rows = supplied.extract(images);
                ByteBuffer values = ByteBuffer.allocate(Math.multiplyExact(rows.length, Float.BYTES));
                values.order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().put(rows);
                begin(zip, OnnxExport.FEATURES, "<f4", images.count(), supplied.width());
                zip.write(values.array());
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return bytes.toByteArray();
    }

    private static void begin(ZipOutputStream zip, String name, String type, int... shape) throws IOException {
        String sizes = Arrays.stream(shape).mapToObj(Integer::toString).collect(Collectors.joining(", "));
        String fields = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + sizes + ")}";
        int padding = Math.floorMod(-(MAGIC.length + Short.BYTES + fields.length() + 1), ALIGNMENT);
        byte[] header = (fields + " ".repeat(padding) + "\n").getBytes(StandardCharsets.US_ASCII);
        ZipEntry entry = new ZipEntry(name + ".npy");
        entry.setTimeLocal(STAMP);
        zip.putNextEntry(entry);
        zip.write(MAGIC);
        zip.write(header.length & 0xFF);
        zip.write(header.length >> 8);
        zip.write(header);
    }
}
