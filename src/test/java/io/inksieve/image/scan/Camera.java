package io.inksieve.image.scan;

import java.awt.image.BufferedImage;
import java.awt.image.ConvolveOp;
import java.awt.image.Kernel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Random;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Spoils a clean picture, each way only some of the time: blur, uneven light, grain and JPEG. */
final class Camera {
    private static final Kernel BLUR =
            new Kernel(3, 3, new float[] {0.0625f, 0.125f, 0.0625f, 0.125f, 0.25f, 0.125f, 0.0625f, 0.125f, 0.0625f});

    private Camera() {}

    static BufferedImage photograph(BufferedImage clean, Random random) {
        BufferedImage image =
                random.nextInt(3) == 0 ? new ConvolveOp(BLUR, ConvolveOp.EDGE_NO_OP, null).filter(clean, null) : clean;
        if (random.nextBoolean()) {
            double across = 0.25 * random.nextDouble();
            double down = 0.25 * random.nextDouble();
            Paper.light(image, (x, y) -> 1 - across * x - down * (1 - y), 6 * random.nextDouble());
        }
        return random.nextInt(3) == 0 ? throughJpeg(image) : image;
    }

    private static BufferedImage throughJpeg(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
                ImageIO.write(image, "jpeg", out);
            }
            return ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes.toByteArray())));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
