package io.inksieve.feature;

import static io.inksieve.testing.Shapes.glyph;
import static io.inksieve.testing.Shapes.rectangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.image.Glyph;
import io.inksieve.math.Ranking;
import io.inksieve.testing.Shapes;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComplexWaveletTest {
    private static final double[] FIRST = {-1 / 20.0, 5 / 20.0, 12 / 20.0, 5 / 20.0, -1 / 20.0};
    private static final double[] QUARTER_SHIFT = {
        0.03516384, 0, -0.08832942, 0.23389032, 0.76027237, 0.58751830, 0, -0.11430184, 0, 0
    };

    @Test
    void solidInkHasAGainOfFourAndNoDetailAwayFromTheBorder() {
        float[] features = Extracted.from(FeatureSet.COMPLEX_WAVELET, glyph((x, y) -> true));
        assertThat(features[96 + 8 + 1]).isCloseTo(4, within(0.3f));
        for (int orientation = 0; orientation < 6; orientation++) {
            assertThat(features[16 * orientation + 5]).isLessThan(0.25f);
        }
    }

    @Test
    void equalsTwoTreesOfFilterSteps() {
        double[][] rows = new double[16][];
        Arrays.setAll(rows, i -> row(i / 8 == 1, i / 4 % 2, i % 4));
        Extracted.assertAgrees(FeatureSet.COMPLEX_WAVELET, glyph -> naive(glyph, rows), 1e-4f);
    }

    @Test
    void aShiftedStrokeKeepsItsEnergyWhereARealWaveletDoesNot() {
        double[] low = Wavelets.DAUBECHIES;
        double[][] real = new double[4][];
        Arrays.setAll(real, i -> Wavelets.weights(i, n -> n % 32, low, low, Wavelets.highPass(low)));
        DoubleSummaryStatistics dual = new DoubleSummaryStatistics();
        DoubleSummaryStatistics single = new DoubleSummaryStatistics();
        for (int left = 10; left < 18; left++) {
            float[] energy = energies(rectangle(left, 0, left + 3, 31));
            dual.accept(energy[0] + energy[1]);
            int from = left;
            single.accept(Stream.of(real)
                    .mapToDouble(weights ->
                            Math.pow(Arrays.stream(weights, from, from + 4).sum(), 2))
                    .sum());
        }
        assertThat(dual.getMax() / dual.getMin()).isLessThan(1.6);
        assertThat(single.getMax() / single.getMin()).isGreaterThan(4);
    }

    /** Stripes with so many pixels to a period across and down. The third level passes periods from 8 to 16. */
    @ParameterizedTest
    @CsvSource({"11, -30, 0", "11, 30, 1", "30, -11, 2", "30, 11, 3", "11, 11, 4", "11, -11, 5"})
    void eachOfSixOrientationsHasABandOfItsOwn(double across, double down, int band) {
        float[] energy = energies((x, y) -> Math.sin(2 * Math.PI * (x / across + y / down)) > 0);
        assertThat(Ranking.best(energy, 0, 6)).as(Arrays.toString(energy)).isEqualTo(band);
        assertThat(energy[band]).as("against its mirror image").isGreaterThan(4 * energy[band ^ 1]);
    }

    private static float[] energies(Shapes.Ink ink) {
        float[] features = Extracted.from(FeatureSet.COMPLEX_WAVELET, glyph(ink));
        float[] energy = new float[6];
        for (int i = 0; i < 96; i++) {
            energy[i / 16] += features[i] * features[i];
        }
        return energy;
    }

    /** The second tree starts one pixel later, and has the first one's filters reversed. */
    private static double[] row(boolean detail, int tree, int coefficient) {
        UnaryOperator<double[]> ofTree = taps -> tree == 0 ? taps : Wavelets.reversed(taps);
        double[] last = detail ? Wavelets.highPass(QUARTER_SHIFT) : QUARTER_SHIFT;
        return Wavelets.weights(
                coefficient, n -> n - 26 + tree, FIRST, ofTree.apply(QUARTER_SHIFT), ofTree.apply(last));
    }

    private static float[] naive(Glyph glyph, double[][] rows) {
        Plane ink = Plane.of(Shapes.inkOf(glyph)).cropped();
        Plane real = (x, y) -> ink.weighted(rows[x], rows[y]);
        int[][] corners = {{8, 0}, {0, 8}, {8, 8}};
        float[] features = new float[160];
        for (int i = 0; i < 96; i++) {
            int x = corners[i / 32][0] + i % 4;
            int y = corners[i / 32][1] + i / 4 % 4;
            int sign = i / 16 % 2 == 0 ? 1 : -1;
            double re = real.at(x, y) - sign * real.at(x + 4, y + 4);
            double im = real.at(x + 4, y) + sign * real.at(x, y + 4);
            features[i] = (float) (Math.hypot(re, im) / Math.sqrt(2));
        }
        for (int i = 0; i < 64; i++) {
            features[96 + i] = (float) real.at(i % 8, i / 8);
        }
        return features;
    }
}
