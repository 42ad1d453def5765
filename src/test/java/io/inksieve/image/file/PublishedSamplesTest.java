package io.inksieve.image.file;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.inksieve.testing.Prerequisites;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Against Willem van Schaik's PngSuite and Dave Perrett's EXIF examples. */
class PublishedSamplesTest {
    @Test
    void decodesEveryKindOfPng() throws IOException {
        Path suite = Prerequisites.data("formats").resolve("pngsuite");
        List<Path> files;
        try (Stream<Path> listed = Files.list(suite.resolve("png"))) {
            files = listed.toList();
        }
        List<String> wrong = new ArrayList<>();
        ObjectMapper json = new ObjectMapper();
        for (Path file : files) {
            String name = file.getFileName().toString().replace(".png", "");
            int[] expected =
                    json.readValue(suite.resolve("json/" + name + ".json").toFile(), int[].class);
            if (!matches(decode(file), expected, name.endsWith("16") ? 65_535 : 255)) {
                wrong.add(name);
            }
        }
        assertThat(files).hasSizeGreaterThan(150);
        assertThat(wrong).isEmpty();
    }

    /** The pictures differ only in the number printed on them. */
    @Test
    void everyExifOrientationComesOutUpright() {
        Path examples = Prerequisites.data("formats").resolve("exif-orientation");
        BufferedImage upright = decode(examples.resolve("Portrait_1.jpg"));
        for (int orientation = 0; orientation <= 8; orientation++) {
            BufferedImage image = decode(examples.resolve("Portrait_" + orientation + ".jpg"));
            assertThat(image.getHeight()).isEqualTo(upright.getHeight());
            double difference = IntStream.range(0, image.getHeight())
                    .map(y -> Math.abs((image.getRGB(y / 2, y) & 0xFF) - (upright.getRGB(y / 2, y) & 0xFF)))
                    .average()
                    .orElseThrow();
            assertThat(difference).as("orientation %d", orientation).isLessThan(8);
        }
    }

    private static boolean matches(BufferedImage image, int[] expected, int white) {
        return expected.length == 4 * image.getWidth() * image.getHeight()
                && IntStream.range(0, expected.length).allMatch(i -> {
                    boolean unseen = i % 4 != 3 && expected[i | 3] == 0;
                    double found = channel(image, i / 4 % image.getWidth(), i / 4 / image.getWidth(), i % 4);
                    return unseen || Math.abs(found - (double) expected[i] / white) < 0.005;
                });
    }

    /** Red, green, blue or alpha from 0 to 1, as stored. */
    private static double channel(BufferedImage image, int x, int y, int channel) {
        if (image.getColorModel() instanceof IndexColorModel) {
            return (Integer.rotateLeft(image.getRGB(x, y), 8 * (channel + 2)) & 0xFF) / 255.0;
        }
        int colours = image.getColorModel().getNumColorComponents();
        if (channel == 3 && !image.getColorModel().hasAlpha()) {
            return 1;
        }
        int band = channel == 3 ? colours : channel % colours;
        return image.getRaster().getSample(x, y, band)
                / ((1 << image.getColorModel().getComponentSize(band)) - 1.0);
    }

    private static BufferedImage decode(Path path) {
        try (ImageFile file = ImageFile.open(path)) {
            return file.page(0);
        }
    }
}
