package io.inksieve.train.cnn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.inksieve.device.CnnArchitecture;
import io.inksieve.device.CnnFixture;
import io.inksieve.device.CnnState;
import io.inksieve.expert.cnn.Cnn;
import io.inksieve.expert.cnn.Convolution;
import io.inksieve.expert.cnn.MaxPool;
import io.inksieve.image.Glyph;
import io.inksieve.testing.Weights;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BatchNormUnfoldingTest {
    private static final Cnn CNN = new Cnn(List.of(
            convolution(5, 2, 2, 1, 5, true),
            new MaxPool(),
            convolution(3, 2, 1, 5, 19, true),
            convolution(4, 1, 0, 19, 7, true),
            convolution(1, 1, 0, 7, 3, false)));
    private static final float[] GLYPHS = Weights.random(9 * Glyph.AREA, 1);

    private static Convolution convolution(int size, int stride, int border, int inputs, int outputs, boolean relu) {
        Convolution.Shape shape = new Convolution.Shape(size, stride, border, inputs, outputs, relu);
        return new Convolution(shape, Weights.random((shape.fanIn() + 1) * outputs, size));
    }

    @Test
    void foldingGivesBackTheWeights() {
        CnnState state = BatchNormUnfolding.state(CNN, GLYPHS);
        CnnArchitecture architecture = BatchNormUnfolding.architecture(CNN);
        CnnState finished = new CnnState(
                new float[1],
                state.tensors(),
                state.tensors().subList(0, state.sums().size()),
                1);

        Cnn folded = BatchNormFolding.fold(CnnFixture.job(architecture, 1, 8, 4, 1), finished);

        for (int layer : new int[] {0, 2, 3, 4}) {
            assertThat(((Convolution) folded.layers().get(layer)).weights())
                    .containsExactly(((Convolution) CNN.layers().get(layer)).weights(), within(1e-3f));
        }
    }

    @Test
    void theStatisticsAreThoseOfTheGlyphs() {
        float[] sums = CNN.preActivations(3, GLYPHS, 9);
        DoubleSummaryStatistics unit =
                IntStream.range(0, 9).mapToDouble(glyph -> sums[glyph * 7 + 2]).summaryStatistics();
        double variance = IntStream.range(0, 9)
                        .mapToDouble(glyph -> Math.pow(sums[glyph * 7 + 2] - unit.getAverage(), 2))
                        .sum()
                / 9;

        List<float[]> tensors = BatchNormUnfolding.state(CNN, GLYPHS).tensors();

        assertThat((double) tensors.get(11)[2]).as("gain").isCloseTo(Math.sqrt(variance), withinPercentage(1));
        assertThat((double) tensors.get(12)[2]).as("shift").isCloseTo(unit.getAverage(), withinPercentage(0.1));
    }
}
