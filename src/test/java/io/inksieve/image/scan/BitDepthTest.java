package io.inksieve.image.scan;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.image.file.Pictures;
import java.awt.Color;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BitDepthTest {
    private static final int SIDE = 60;
    private static final BufferedImage TWO =
            new Paper(SIDE, SIDE, Color.WHITE).draw(Paper.digit(2, 12, 10, 38), 3, Color.BLACK).image;

    @ParameterizedTest
    @CsvSource({
        "16, 255, 1",
        "16, 1023, 1",
        "16, 4095, 1",
        "16, 1, 1",
        "8, 1, 1",
        "16, 255, 2",
        "16, 255, 3",
        "16, 1023, 4",
        "8, 1, 3",
        "32, 255, 1"
    })
    void fewBitsInAWideSampleScanAsTheFullRangeDoes(int stored, int white, int channels) {
        for (int paper : new int[] {0, 1}) {
            IntBinaryOperator shade = (x, y) -> (TWO.getRGB(x, y) & 0xFF) > 127 ? paper : 1 - paper;
            Scan scan = Scan.of(picture(stored, channels, white, (x, y) -> white * shade.applyAsInt(x, y)));
            Scan full = Scan.of(Pictures.of(SIDE, SIDE, (x, y) -> 255 * shade.applyAsInt(x, y)));
            assertThat(scan.status()).isEqualTo(Scan.Status.CHARACTER);
            assertThat(scan.image().pixels()).isEqualTo(full.image().pixels());
        }
    }

    @Test
    void aPackedMaskWithAThinLineIsRead() {
        BufferedImage mask = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
        IntStream.range(10, 50).forEach(i -> mask.setRGB(i, i, 0x010101));
        assertThat(Scan.of(mask).status()).isEqualTo(Scan.Status.CHARACTER);
    }

    @Test
    void aGrainyScanInTwelveBitsIsRead() {
        Random random = new Random(1);
        BufferedImage scan = picture(16, 1, 0, (x, y) -> 300 + 3 * (TWO.getRGB(x, y) & 0xFF) + random.nextInt(60));
        assertThat(Scan.of(scan).status()).isEqualTo(Scan.Status.CHARACTER);
    }

    @Test
    void noiseStaysBlank() {
        Random random = new Random(1);
        List<BufferedImage> blanks = new ArrayList<>();
        for (double ones : new double[] {0, 0.005, 0.05, 0.5, 0.95, 1}) {
            blanks.add(picture(8, 1, 0, (x, y) -> random.nextDouble() < ones ? 1 : 0));
        }
        for (int level : new int[] {0, 20, 220, 900, 3600}) {
            blanks.add(picture(16, 1, 0, (x, y) -> Math.max(0, level + (int) (8 * random.nextGaussian()))));
            blanks.add(picture(16, 1, 0, (x, y) -> level + level * x / (10 * SIDE) + random.nextInt(4 + level / 50)));
        }
        assertThat(blanks.stream().map(blank -> Scan.of(blank).status())).containsOnly(Scan.Status.BLANK);
    }

    @Test
    void anOrdinaryPictureIsLeftAlone() {
        BufferedImage wide = picture(16, 1, 0, (x, y) -> 257 * (TWO.getRGB(x, y) & 0xFF));
        assertThat(BitDepth.stretched(TWO)).isSameAs(TWO);
        assertThat(BitDepth.stretched(wide)).isSameAs(wide);
    }

    /** With an even number of channels, the last is {@code opacity}. */
    private static BufferedImage picture(int bits, int channels, int opacity, IntBinaryOperator level) {
        boolean alpha = channels % 2 == 0;
        ColorModel model = new ComponentColorModel(
                ColorSpace.getInstance(channels < 3 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
                alpha,
                false,
                alpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
                bits == 8 ? DataBuffer.TYPE_BYTE : bits == 16 ? DataBuffer.TYPE_USHORT : DataBuffer.TYPE_INT);
        WritableRaster raster = model.createCompatibleWritableRaster(SIDE, SIDE);
        int[] pixel = new int[channels];
        for (int i = 0; i < SIDE * SIDE; i++) {
            Arrays.fill(pixel, level.applyAsInt(i % SIDE, i / SIDE));
            if (alpha) {
                pixel[channels - 1] = opacity;
            }
            raster.setPixel(i % SIDE, i / SIDE, pixel);
        }
        return new BufferedImage(model, raster, false, null);
    }
}
