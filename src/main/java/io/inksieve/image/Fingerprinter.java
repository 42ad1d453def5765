package io.inksieve.image;

import io.inksieve.math.Exp;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Computes an image's fingerprint: its Gaussian-Hermite moments up to order 5, about the centre of the ink, at the scale
 * of its spread, and divided by their norm. Position, size and brightness thus drop out, and noise is smoothed away,
 * while slant and proportions stay. Models store the result, so this is part of their format. One instance serves one
 * thread.
 */
final class Fingerprinter {
    private static final int ORDERS = 6;

    /** All but the first, which the norm implies. */
    static final int MOMENTS = ORDERS * (ORDERS + 1) / 2 - 1;

    private static final double UNIT = 254;

    /** Plain strokes by different people are far more alike than other characters, so their copies must be closer. */
    private static final double STROKE_TOLERANCE = 0.015;

    private static final double TOLERANCE = 0.052;

    /** The ratios of the ink's axes between which the tolerance rises. */
    private static final double STROKE = 0.17;

    private static final double ROUND = 0.33;

    /** The factors of the recurrence of the orthonormal Hermite functions. */
    private static final double[] RISE = IntStream.range(0, ORDERS)
            .mapToDouble(n -> Math.sqrt(2.0 / (n + 1)))
            .toArray();

    private static final double[] FALL = IntStream.range(0, ORDERS)
            .mapToDouble(n -> Math.sqrt(n / (n + 1.0)))
            .toArray();

    private final Images images;
    private final int[] ink;
    private final double[] across;
    private final double[] down;

    Fingerprinter(Images images) {
        this.images = images;
        ink = new int[images.area()];
        across = new double[images.width() * ORDERS];
        down = new double[images.height() * ORDERS];
    }

    /** Writes the moments, then the squared distance within which a copy lies. A blank leaves all of them 0. */
    void write(int image, byte[] out, int at) {
        if (!load(image)) {
            return;
        }
        double roundness = placeBasis();
        double[] moments = moments();
        double norm =
                Math.sqrt(Arrays.stream(moments).map(value -> value * value).sum());
        for (int i = 0; i < MOMENTS; i++) {
            out[at + i] = (byte) Math.max(-127, Math.min(127, Math.round(moments[i + 1] / norm * UNIT)));
        }
        double rise = Math.max(0, Math.min(1, (roundness - STROKE) / (ROUND - STROKE)));
        double tolerance = UNIT * (STROKE_TOLERANCE + rise * (TOLERANCE - STROKE_TOLERANCE));
        out[at + MOMENTS] = (byte) Math.round(tolerance * tolerance);
    }

    /** Takes off the paper and the faintest eighth, where compression leaves its marks. False if nothing is left. */
    private boolean load(int image) {
        byte[] pixels = images.pixels();
        int paper = 255;
        int peak = 0;
        for (int i = 0; i < ink.length; i++) {
            ink[i] = pixels[image * ink.length + i] & 0xFF;
            paper = Math.min(paper, ink[i]);
            peak = Math.max(peak, ink[i]);
        }
        for (int i = 0; i < ink.length; i++) {
            ink[i] = Math.max(0, 8 * ink[i] - 7 * paper - peak);
        }
        return peak > paper;
    }

    /** Returns the ratio of the ink's minor axis to its major one. */
    private double placeBasis() {
        InkMoments spread = InkMoments.of(ink, 0, images.width(), images.width(), images.height());
        double total = spread.xx() + spread.yy();
        hermite(spread.centreX(), Math.sqrt(total) / 2, across);
        hermite(spread.centreY(), Math.sqrt(total) / 2, down);
        double excess = StrictMath.hypot(spread.xx() - spread.yy(), 2 * spread.xy());
        return Math.sqrt((total - excess) / (total + excess));
    }

    private static void hermite(double centre, double scale, double[] out) {
        for (int pixel = 0; pixel < out.length / ORDERS; pixel++) {
            double u = (pixel - centre) / scale;
            double before = 0;
            double value = Exp.of((float) (-u * u / 2));
            for (int order = 0; order < ORDERS; order++) {
                out[pixel * ORDERS + order] = value;
                double next = RISE[order] * u * value - FALL[order] * before;
                before = value;
                value = next;
            }
        }
    }

    private double[] moments() {
        double[] moments = new double[MOMENTS + 1];
        double[] row = new double[ORDERS];
        int width = images.width();
        for (int y = 0; y < images.height(); y++) {
            Arrays.fill(row, 0);
            for (int x = 0; x < width; x++) {
                int value = ink[y * width + x];
                for (int order = 0; value != 0 && order < ORDERS; order++) {
                    row[order] += value * across[x * ORDERS + order];
                }
            }
            for (int vertical = 0, next = 0; vertical < ORDERS; vertical++) {
                for (int horizontal = 0; vertical + horizontal < ORDERS; horizontal++) {
                    moments[next++] += down[y * ORDERS + vertical] * row[horizontal];
                }
            }
        }
        return moments;
    }
}
