package io.inksieve.expert.ctc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.inksieve.codec.Envelope;
import io.inksieve.expert.cnn.Axis;
import io.inksieve.expert.cnn.Filters;
import io.inksieve.image.Images;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Its arithmetic is compared with PyTorch's in {@code CtcFoldingTest}, and with ONNX Runtime's in {@code NumberExportTest}. */
class CtcNetworkTest {
    private static final CtcNetwork NETWORK = CtcNetworks.random(5, 1);

    @Test
    void aStripThatIsTooNarrowIsFilledUpWithPaper() {
        Images narrow = CtcNetworks.noise(1, 1);
        int width = NETWORK.leastWidth();
        byte[] filled = new byte[width * narrow.height()];
        for (int y = 0; y < narrow.height(); y++) {
            filled[y * width] = narrow.pixels()[y];
        }

        assertThat(NETWORK.logProbabilities(narrow, 0))
                .hasSize(5)
                .containsExactly(NETWORK.logProbabilities(new Images(width, narrow.height(), filled), 0));
    }

    @Test
    void neitherAnEarlierStripNorAFileChangesABit(@TempDir Path folder) {
        Images strip = CtcNetworks.noise(1, 43);
        float[] expected = NETWORK.logProbabilities(strip, 0);
        Envelope envelope = new Envelope("INKSTEST", "network", 1, Map.of());
        envelope.write(folder.resolve("network"), NETWORK::write);

        assertThat(NETWORK.logProbabilities(CtcNetworks.noise(1, 300), 0)).hasSizeGreaterThan(expected.length);
        assertThat(envelope.read(folder.resolve("network"), CtcNetwork::read).logProbabilities(strip, 0))
                .containsExactly(expected);
    }

    @Test
    void layersThatDoNotLeadToOneRowOfFramesAreRefused() {
        List<CtcLayer> layers = NETWORK.layers();
        for (List<CtcLayer> wrong : List.of(
                layers.subList(0, 0),
                layers.subList(0, 3),
                layers.subList(1, layers.size()),
                List.<CtcLayer>of(new CtcLayer.MaxPool(32, 1)))) {
            assertThatIllegalArgumentException().isThrownBy(() -> new CtcNetwork(CtcNetworks.HEIGHT, wrong));
        }
    }

    @Test
    void sizesThatOnlyADamagedFileHasAreRefused() {
        for (Axis axis : List.of(
                new Axis(1, 0, 1, 0), new Axis(1, 1, 1 << 30, 0), new Axis(1, 1, 1, 1 << 30), new Axis(1, 1, 1, -1))) {
            Filters filters = new Filters(new Filters.Shape(Axis.whole(1), axis, 1, 2, true), new float[4]);
            assertThatIllegalArgumentException().isThrownBy(() -> new CtcLayer.Convolution(filters));
        }
    }
}
