package io.inksieve.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.data.format.IdxFiles;
import io.inksieve.system.AtomicFile;
import io.inksieve.testing.Run;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input that is over a limit of the manual is refused for that, from its header, in a heap that could never hold it. */
class LimitsTest {
    @TempDir
    Path folder;

    /** Runs each argument as a command whose words are joined by tabs, and prints its status and its output as a line. */
    static final class Commands {
        public static void main(String[] commands) {
            PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), true);
            for (String command : commands) {
                StringWriter said = new StringWriter();
                int status = Main.run(new PrintWriter(said), new PrintWriter(said), command.split("\t", -1));
                out.println(status + " " + said.toString().replace('\n', ' '));
            }
        }
    }

    private final Map<String, String> causes = new LinkedHashMap<>();

    private void expect(String cause, String command, String name, byte[] content) {
        Path file = folder.resolve(name);
        AtomicFile.write(file, content);
        causes.put(command + "\t" + file, name + ".*" + cause);
    }

    @Test
    void eachIsRefusedInOneLineUnderAHeapOf256Megabytes() throws IOException, InterruptedException {
        expect("10,?000,?000", "read", "many-images-idx3-ubyte", idx(10_000_001, 1, 1));
        expect("4,?096", "read", "wide-images-idx3-ubyte", idx(1, 5000, 5000));
        expect("limit", "read", "bomb-images-idx3-ubyte.gz", inflating(idx(9_000_000, 28, 28), 0));
        expect("more than Java has free", "read", "heavy-images-idx3-ubyte.gz", inflating(idx(400_000, 28, 28), 0));
        expect("2,?000,?000", "read", "endless.csv.gz", inflating(new byte[0], '1'));
        expect("limit", "evaluate", "bomb.npz", npz("(9000000, 28, 28)"));
        expect("limits are", "read", "huge.bmp", bmp(30_000));
        expect("40", "train", "deep.yaml", ("seed: " + "[".repeat(100_000)).getBytes(StandardCharsets.US_ASCII));
        expect(
                "1048576 bytes",
                "train",
                "long.yaml",
                "# comment\n".repeat(200_000).getBytes(StandardCharsets.US_ASCII));
        expect(
                "cut short",
                "inspect",
                "boast.inksieve",
                ByteBuffer.allocate(99)
                        .put("INKSIEVE".getBytes(StandardCharsets.US_ASCII))
                        .putInt(1)
                        .putInt(1 << 30)
                        .array());

        List<String> lines = Run.inJvm(
                        folder,
                        List.of("-Xmx256m"),
                        Commands.class,
                        causes.keySet().toArray())
                .succeeded()
                .out()
                .lines()
                .toList();

        assertThat(lines)
                .zipSatisfy(
                        List.copyOf(causes.values()),
                        (line, cause) -> assertThat(line).matches("2 .*" + cause + ".*"));
    }

    private static byte[] idx(int count, int height, int width) {
        return ByteBuffer.allocate(64)
                .putInt(0x0803)
                .putInt(count)
                .putInt(height)
                .putInt(width)
                .array();
    }

    /** Gzip members of a megabyte each, which unpack to 320 MB. */
    private static byte[] inflating(byte[] start, int filler) {
        byte[] megabyte = new byte[1 << 20];
        Arrays.fill(megabyte, (byte) filler);
        byte[] member = IdxFiles.gzip(megabyte);
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        all.writeBytes(IdxFiles.gzip(start));
        IntStream.range(0, 320).forEach(i -> all.writeBytes(member));
        return all.toByteArray();
    }

    private static byte[] npz(String shape) throws IOException {
        String header = "{'descr': '|u1', 'fortran_order': False, 'shape': " + shape + ", }\n";
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name : List.of("x_train.npy", "y_train.npy")) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header)
                        .getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] bmp(int side) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB), "bmp", bytes);
        return ByteBuffer.wrap(bytes.toByteArray())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(18, side)
                .putInt(22, side)
                .array();
    }
}
