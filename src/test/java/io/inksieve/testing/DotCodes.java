package io.inksieve.testing;

import io.inksieve.cascade.Model;
import io.inksieve.cascade.TrainingRecord;
import io.inksieve.expert.cnn.Axis;
import io.inksieve.expert.cnn.Filters;
import io.inksieve.expert.ctc.CtcLayer;
import io.inksieve.expert.ctc.CtcNetwork;
import io.inksieve.image.scan.Strip;
import io.inksieve.number.NumberModel;
import io.inksieve.number.Symbols;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;

/**
 * A number model that needs no training, and pictures that it reads. Each symbol is a dot at a height of its own, and the
 * network is one convolution that looks for those dots.
 */
public final class DotCodes {
    /** The symbols as they are typed here: {@code X} is a crossed cell, and {@code ?} an outlier. */
    public static final String TYPED = "0123456789-.,/X?";

    public static final List<String> SYMBOLS = Symbols.of(
            TYPED.substring(0, 10).chars().mapToObj(Character::toString).toList());

    /** Pixels from one symbol to the next. */
    public static final int PITCH = 28;

    private static final int FRAME = 4;
    private static final int DOT = 12;

    private DotCodes() {}

    public static NumberModel model() {
        int classes = SYMBOLS.size() + 1;
        float[] weights = new float[(Strip.HEIGHT * FRAME + 1) * classes];
        for (int pixel = 0; pixel < Strip.HEIGHT * FRAME; pixel++) {
            weights[pixel * classes + pixel / FRAME / 2] = 4;
        }
        weights[weights.length - 1] = 16;
        Filters filters =
                new Filters(new Filters.Shape(Axis.whole(Strip.HEIGHT), Axis.tiled(FRAME), 1, classes, false), weights);
        return NumberModel.uncalibrated(
                SYMBOLS,
                List.of(new CtcNetwork(Strip.HEIGHT, List.of(new CtcLayer.Convolution(filters)))),
                "name: dots\n",
                List.of(new Model.Property("trained by", "nobody")),
                TrainingRecord.EMPTY);
    }

    /** A comb with one typed symbol, or a space, in each cell. It must be read as a comb, since nothing in it looks like writing. */
    public static BufferedImage picture(String cells) {
        BufferedImage picture = new BufferedImage(PITCH * cells.length(), Strip.HEIGHT, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D pen = picture.createGraphics();
        pen.setColor(Color.WHITE);
        pen.fillRect(0, 0, picture.getWidth(), picture.getHeight());
        pen.setColor(Color.BLACK);
        for (int cell = 0; cell < cells.length(); cell++) {
            if (cells.charAt(cell) != ' ') {
                pen.fillRect(PITCH * cell + (PITCH - DOT) / 2, 2 * TYPED.indexOf(cells.charAt(cell)), DOT, 2);
            }
        }
        pen.dispose();
        return picture;
    }

    public static Path write(Path file, String cells) throws IOException {
        Files.createDirectories(file.getParent());
        ImageIO.write(picture(cells), "png", file.toFile());
        return file;
    }
}
