package io.inksieve.train.cnn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.data.DataSet;
import io.inksieve.device.CnnArchitecture;
import io.inksieve.device.CnnFixture;
import io.inksieve.device.CnnJob;
import io.inksieve.device.CnnState;
import io.inksieve.device.CnnTensor;
import io.inksieve.device.CtcFixture;
import io.inksieve.device.CtcLoss;
import io.inksieve.device.Device;
import io.inksieve.device.cpu.CpuDevice;
import io.inksieve.expert.ctc.CtcNetwork;
import io.inksieve.expert.ctc.CtcNetworks;
import io.inksieve.image.Images;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CtcFoldingTest {
    private static final CtcNetwork NETWORK = CtcNetworks.random(CtcFixture.CLASSES, 1);
    private static final Images STRIPS = CtcNetworks.noise(3, 45);
    private static final int[][] TRANSCRIPTS = {{0, 0, 2}, {}, {1}};

    private static CnnJob unfolded() {
        CnnArchitecture architecture = CtcFolding.architecture(NETWORK, STRIPS.width());
        return new CtcFixture.Bars(new DataSet(STRIPS, new int[3], List.of("a")), TRANSCRIPTS)
                .job(architecture, 3, 1, 0.01f)
                .from(CtcFolding.unfold(NETWORK, STRIPS));
    }

    @Test
    void anUnfoldedNetworkFoldsBackToTheSameProbabilitiesAtAnyWidth() {
        CnnJob job = unfolded();
        List<float[]> tensors = job.start().tensors();
        List<float[]> weights =
                tensors.subList(0, CnnTensor.of(job.architecture()).size());
        Images wider = CtcNetworks.noise(1, 70);

        CtcNetwork folded = CtcFolding.fold(job, new CnnState(new float[0], tensors, weights, 1));

        assertThat(folded.size()).isEqualTo(NETWORK.size());
        assertThat(folded.logProbabilities(wider, 0))
                .containsExactly(NETWORK.logProbabilities(wider, 0), within(1e-4f));
    }

    @Test
    void pyTorchFindsInAnUnfoldedNetworkTheLossOfOurInference() {
        CnnJob job = unfolded();
        CtcLoss ctc = new CtcLoss(job.architecture().frames(), NETWORK.classes());
        double expected = IntStream.range(0, 3)
                .mapToDouble(i -> ctc.differentiate(NETWORK.logProbabilities(STRIPS, i), 0, TRANSCRIPTS[i]))
                .average()
                .orElseThrow();

        try (Device cpu = new CpuDevice(1)) {
            assertThat((double) CnnFixture.train(cpu, job).get(0).losses()[0]).isCloseTo(expected, within(1e-3));
        }
    }
}
