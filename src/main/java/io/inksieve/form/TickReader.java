package io.inksieve.form;

import io.inksieve.expert.Calibration;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Reads a tick box or bubble by the share of its inside that is inked. No model is involved, and the confidence only says
 * how far that share is from the doubtful range.
 *
 * @param printed for each field of a blank template page, the share that its print covers
 */
record TickReader(Map<String, Double> printed) implements FieldReader {
    static final String TICKED = "1";
    static final String EMPTY = "0";

    private static final int SIDE = 40;

    /** How much darker than the paper ink is, and how much darker a faint or rubbed-out mark. */
    private static final double INK = 0.3;

    private static final double TRACE = 0.14;

    /** Shares of the inside. Between them lies a dot, a stray stroke or an erasure, for a person to judge. */
    private static final double MOST_OF_EMPTY = 0.02;

    private static final double LEAST_OF_TICKED = 0.08;

    /** Of the printed outline's width and height: the ellipse that is clear of a square's and a circle's line. */
    private static final double INSIDE = 0.64;

    /** Print is thicker on one copy than on another, by about this share of itself. */
    private static final double PRINT_VARIES = 0.5;

    @Override
    public Guess read(BufferedImage picture, FormField field) {
        double[] darkness = darkness(picture);
        double print = printed.getOrDefault(field.name(), 0.0);
        double slack = PRINT_VARIES * print;
        double ink = inked(darkness, INK) - print - slack;
        double trace = inked(darkness, print > 0 ? INK : TRACE) - print - slack;
        boolean ticked = ink > (MOST_OF_EMPTY + LEAST_OF_TICKED) / 2;
        boolean clear = ticked ? ink >= LEAST_OF_TICKED : trace <= MOST_OF_EMPTY;
        double margin = ticked
                ? ink / LEAST_OF_TICKED
                : (LEAST_OF_TICKED - Math.max(0, trace)) / (LEAST_OF_TICKED - MOST_OF_EMPTY);
        double confidence = clear ? Math.min(0.999, Calibration.probability(4 * margin)) : 0.5;
        return Guess.settled(new FieldAnswer(
                ticked ? TICKED : EMPTY,
                confidence,
                clear ? "ink" : null,
                clear ? null : Guess.UNSURE,
                List.of(),
                List.of()));
    }

    /** The share of the inside that has ink. */
    static double inked(BufferedImage picture) {
        return inked(darkness(picture), INK);
    }

    private static double inked(double[] darkness, double level) {
        Rectangle outline = outline(darkness);
        int inside = 0;
        int inked = 0;
        for (int i = 0; i < darkness.length; i++) {
            double across = (i % SIDE + 0.5 - outline.getCenterX()) / outline.width;
            double down = (Math.floorDiv(i, SIDE) + 0.5 - outline.getCenterY()) / outline.height;
            if (2 * Math.hypot(across, down) < INSIDE) {
                inside++;
                inked += darkness[i] > level ? 1 : 0;
            }
        }
        return (double) inked / inside;
    }

    /** The box of all ink, which is the printed outline if the field's box is drawn around that; otherwise the whole picture. */
    private static Rectangle outline(double[] darkness) {
        Rectangle ink = new Rectangle(-1, -1);
        for (int i = 0; i < darkness.length; i++) {
            if (darkness[i] > TRACE) {
                ink.add(new Rectangle(i % SIDE, i / SIDE, 1, 1));
            }
        }
        return ink.width > SIDE / 3 && ink.height > SIDE / 3 ? ink : new Rectangle(SIDE, SIDE);
    }

    /** Against the paper, which is the brightest tenth of the picture but at least a dim white, since a filled bubble may leave none. */
    private static double[] darkness(BufferedImage picture) {
        double[] grey = new double[SIDE * SIDE];
        for (int i = 0; i < grey.length; i++) {
            int left = i % SIDE * picture.getWidth() / SIDE;
            int top = i / SIDE * picture.getHeight() / SIDE;
            int width = Math.max(1, (i % SIDE + 1) * picture.getWidth() / SIDE - left);
            int height = Math.max(1, (i / SIDE + 1) * picture.getHeight() / SIDE - top);
            grey[i] = Arrays.stream(picture.getRGB(left, top, width, height, null, 0, width))
                            .map(rgb -> ((rgb >> 16) & 0xFF) + ((rgb >> 8) & 0xFF) + (rgb & 0xFF))
                            .average()
                            .orElseThrow()
                    / 765;
        }
        double paper = Math.max(0.2, Arrays.stream(grey).sorted().toArray()[grey.length * 9 / 10]);
        return Arrays.stream(grey).map(value -> 1 - value / paper).toArray();
    }
}
