package io.inksieve.number;

import io.inksieve.image.Fingerprints;
import io.inksieve.image.Images;
import io.inksieve.image.scan.Strip;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * Fingerprints of strips: 20 low frequencies of the cosine transform, divided by their norm. The moments that serve single
 * characters would find all long numbers alike. Frequencies that are constant along either side are left out, since rules
 * and combs make those the same in every field of a form. Models store the result, so this is part of their format.
 */
public final class StripFingerprints {
    private static final int ACROSS = 7;
    private static final int DOWN = 3;
    private static final double UNIT = 80;

    /** The squared distance within which a copy lies. */
    private static final int TOLERANCE = 250;

    private StripFingerprints() {}

    public static Fingerprints of(List<Strip> strips) {
        ByteBuffer bytes = ByteBuffer.allocate(strips.size() * (Fingerprints.DIMENSIONS + 1));
        for (Strip strip : strips) {
            double[] spectrum = spectrum(strip.image());
            double norm = Math.sqrt(
                    Arrays.stream(spectrum).map(value -> value * value).sum());
            for (double value : spectrum) {
                bytes.put((byte) Math.round(UNIT * value / Math.max(1, norm)));
            }
            // A blank is a copy of nothing.
            bytes.put((byte) (norm < 1 ? 0 : TOLERANCE));
        }
        return new Fingerprints(bytes.array());
    }

    private static double[] spectrum(Images image) {
        double[][] across = cosines(ACROSS, image.width());
        double[][] down = cosines(DOWN, image.height());
        double[] spectrum = new double[ACROSS * DOWN];
        for (int y = 0; y < image.height(); y++) {
            for (int u = 0; u < ACROSS; u++) {
                double row = 0;
                for (int x = 0; x < image.width(); x++) {
                    row += across[u][x] * (image.pixels()[y * image.width() + x] & 0xFF);
                }
                for (int v = 0; v < DOWN; v++) {
                    spectrum[v * ACROSS + u] += down[v][y] * row;
                }
            }
        }
        return Arrays.copyOf(spectrum, Fingerprints.DIMENSIONS);
    }

    private static double[][] cosines(int frequencies, int length) {
        double[][] cosines = new double[frequencies][length];
        for (int frequency = 0; frequency < frequencies; frequency++) {
            double step = Math.PI * (frequency + 1) / length;
            Arrays.setAll(cosines[frequency], pixel -> StrictMath.cos(step * (pixel + 0.5)));
        }
        return cosines;
    }
}
