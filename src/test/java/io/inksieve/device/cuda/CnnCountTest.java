package io.inksieve.device.cuda;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.config.CnnConfig;
import io.inksieve.config.Config;
import io.inksieve.device.CnnArchitecture;
import io.inksieve.device.CnnFixture;
import io.inksieve.device.CnnJob;
import io.inksieve.device.CtcFixture;
import io.inksieve.device.Device;
import io.inksieve.emulator.Call;
import io.inksieve.emulator.Emulator;
import io.inksieve.emulator.LeakCheck;
import io.inksieve.system.Progress;
import io.inksieve.yaml.ConfigReader;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The counts of docs/results/speed.md for a CNN's step, held exactly. */
@ExtendWith(LeakCheck.class)
class CnnCountTest {
    @ParameterizedTest
    @CsvSource({"strided,1,55", "strided,3,55", "pooled,2,50", "broad,2,41"})
    void anEpochIsGraphsOfTheSameLaunchesForAnyNumberOfNetworks(String expert, int networks, int launches) {
        CnnConfig config =
                (CnnConfig) ConfigReader.read(Config.class, "best", List.of()).expert(expert);
        CnnArchitecture architecture = CnnArchitecture.of(config.layers(), CnnFixture.CLASSES);
        CnnJob[] jobs = IntStream.range(0, networks)
                .mapToObj(seed -> CnnFixture.job(architecture, seed, 18, 2, 2))
                .toArray(CnnJob[]::new);
        try (Device device = new CudaDevice(true, ProductChoice.CUBLAS, Progress.SILENT)) {
            Emulator.startTrace();
            CnnFixture.train(device, jobs);
        }

        List<Call> calls = Emulator.trace().stream()
                .filter(call -> !call.captured() && !call.name().equals("cuCtxSetCurrent"))
                .toList();
        int[] graphs = IntStream.range(0, calls.size())
                .filter(i -> calls.get(i).name().equals("cuGraphLaunch"))
                .toArray();
        assertThat(graphs)
                .as("9 steps in runs of 8, with nothing between, in each of two epochs")
                .containsExactly(graphs[0], graphs[0] + 1, graphs[2], graphs[2] + 1);
        assertThat(calls.subList(graphs[1] + 1, graphs[2]))
                .as("between epochs, the state comes down")
                .extracting(Call::name)
                .containsOnly("cuMemcpyDtoHAsync", "cuStreamSynchronize", "cuMemsetD32Async");
        assertThat(calls.get(graphs[0]).nodes()).hasSize(8 * launches);
        assertThat(calls.get(graphs[1]).nodes())
                .hasSize(launches)
                .filteredOn(node -> node.gemm().isPresent())
                .as("three products a layer, less the gradient of the pixels")
                .hasSize(3 * architecture.weighted().size() - 1);
    }

    @Test
    void theCtcLossIsTwoLaunchesInTheGraphWithNoCopyWithinAnEpoch() {
        try (Device device = new CudaDevice(true, ProductChoice.CUBLAS, Progress.SILENT)) {
            Emulator.startTrace();
            CnnFixture.train(device, CtcFixture.Bars.draw(18, 16, 1).job(CtcFixture.architecture(16), 2, 1, 0.01f));
        }

        List<Call> calls = Emulator.trace().stream()
                .filter(call -> !call.captured() && !call.name().equals("cuCtxSetCurrent"))
                .dropWhile(call -> !call.name().equals("cuGraphLaunch"))
                .toList();
        assertThat(calls.subList(0, 2)).extracting(Call::name).containsOnly("cuGraphLaunch");
        // The batch; 3 patches and 1 pooling; 8 products; 3 for each of two normalisations; the loss; the update.
        assertThat(calls.get(1).nodes()).hasSize(1 + 4 + 8 + 6 + 2 + 1);
    }
}
