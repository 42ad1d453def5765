package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.inksieve.Reading;
import io.inksieve.Recognizer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.spi.ToolProvider;
import java.util.zip.ZipEntry;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuntimeJarTest {
    private static final Path MODEL = Path.of("model.inksieve");

    @TempDir
    Path folder;

    @Test
    void readsAnImageFileWithoutJvmFlags() throws IOException {
        assertEquals(Optional.empty(), ModuleLayer.boot().findModule("jdk.incubator.vector"));
        Path file = folder.resolve("seven.jpg");
        ImageIO.write(seven(), "jpeg", file.toFile());
        Reading reading = Recognizer.load(MODEL).read(file);
        assertEquals(Optional.of("7"), reading.label());
        assertTrue(reading.accepted(), reading.toString());
    }

    /** With two more strokes the 7 is no clear digit, so it falls to the last stage, which seats every kind of expert. */
    @Test
    void runsSvmsHmmsAndSomsWithoutTheirTrainingLibraries() throws IOException {
        Recognizer mixed = Recognizer.load(Path.of("../../../src/test/resources/model-1/mixed.inksieve"));
        assertEquals(Optional.of("7"), mixed.read(seven()).label());
        BufferedImage spoilt = seven();
        for (int i = 0; i < 8 * 60; i++) {
            spoilt.setRGB(30 + i / 8, 107 + i % 8, 0x102080);
            spoilt.setRGB(30 + i % 8, 30 + i / 8, 0x102080);
        }
        assertEquals("all.1", mixed.read(spoilt).stage().orElse("all.1"));
    }

    @Test
    void namesThePlugInThatAFormatNeeds() throws IOException {
        Path file = Files.writeString(folder.resolve("dot.pgm"), "P2 1 1 255 0\n");
        Recognizer recognizer = Recognizer.load(MODEL);
        assertEquals(
                file + ": to read PNM files, add com.twelvemonkeys.imageio:imageio-pnm to the class path",
                assertThrows(IOException.class, () -> recognizer.read(file)).getMessage());
    }

    @Test
    void theJarIsSmallAndPureJava() throws IOException, URISyntaxException {
        assertTrue(Files.size(jar()) < 1_000_000, Files.size(jar()) + " bytes");
        try (JarFile jar = new JarFile(jar().toFile())) {
            List<String> names = jar.stream().map(ZipEntry::getName).toList();
            assertTrue(names.contains("io/inksieve/math/vector/VectorKernels.class"));
            assertEquals(
                    List.of(),
                    names.stream()
                            .filter(name -> !name.matches("META-INF/.*|.*(/|\\.class|\\.txt)"))
                            .toList());
        }
    }

    /** Nullness annotations are never loaded. */
    @Test
    void everyClassThatTheJarUsesIsInItOrInTheJdk() throws URISyntaxException {
        StringWriter report = new StringWriter();
        PrintWriter out = new PrintWriter(report, true);
        ToolProvider.findFirst("jdeps").orElseThrow().run(out, out, "-verbose:class", jar().toString());
        assertTrue(report.toString().contains("io.inksieve.Recognizer"), report.toString());
        assertEquals(
                List.of(),
                report.toString()
                        .lines()
                        .filter(line -> line.matches("\\s+io\\..*not found") && !line.contains("org.jspecify"))
                        .toList());
    }

    private static Path jar() throws URISyntaxException {
        return Path.of(Recognizer.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    /** Pixel by pixel, because drawing would look for a display. */
    private static BufferedImage seven() {
        BufferedImage image = new BufferedImage(120, 140, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                boolean bar = y >= 30 && y < 38 && x >= 35 && x < 88;
                boolean stem = y >= 30 && y < 115 && Math.abs(x - (85 - 0.4 * (y - 30))) < 4;
                image.setRGB(x, y, bar || stem ? 0x102080 : 0xF4F0E0);
            }
        }
        return image;
    }
}
