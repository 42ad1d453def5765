package io.inksieve.device.cuda;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.data.DataSet;
import io.inksieve.device.Device;
import io.inksieve.device.DeviceFixture;
import io.inksieve.device.GateJob;
import io.inksieve.device.MlpGroup;
import io.inksieve.device.Pictures;
import io.inksieve.emulator.Call;
import io.inksieve.emulator.Emulator;
import io.inksieve.emulator.LeakCheck;
import io.inksieve.expert.mlp.Activation;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.feature.FeatureSet;
import io.inksieve.hyperparameter.GeneticAlgorithmConfig;
import io.inksieve.hyperparameter.MlpHyperparameters;
import io.inksieve.hyperparameter.Optimiser;
import io.inksieve.system.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** At our sizes a GPU's time goes on launches and waits, so their counts in docs/results/speed.md are held exactly. */
@ExtendWith(LeakCheck.class)
class LaunchCountTest {
    private final DataSet data = Pictures.digits(70, 10);
    private Device device;

    @BeforeEach
    void open() {
        device = new CudaDevice(true, Progress.SILENT);
    }

    @AfterEach
    void close() {
        if (device != null) {
            device.close();
        }
    }

    @ParameterizedTest
    @CsvSource({"CUBLAS,1,sgd", "CUBLAS,27,adam", "CUBLAS,3,rprop", "OWN,1,sgd", "OWN,27,adam", "OWN,3,rprop"})
    void anEpochIsGraphsOfSixOrThreeLaunchesAStepAndThenOneWait(ProductChoice product, int networks, String optimiser) {
        device.close();
        device = new CudaDevice(true, product, Progress.SILENT);
        DeviceFixture fixture = new DeviceFixture(device, data);
        MlpHyperparameters hyperparameters = switch (optimiser) {
            case "sgd" -> fixture.hyperparameters(1, 2);
            case "adam" -> fixture.hyperparameters(Activation.RELU, 1, 2, new Optimiser.Adam(0.01f));
            default -> fixture.hyperparameters(Activation.SIGMOID, 1, 2, new Optimiser.Rprop(0.01f));
        };
        List<Integer> ends = new ArrayList<>();
        Emulator.startTrace();
        device.train(
                fixture.group(hyperparameters, networks),
                epochs -> ends.add(Emulator.trace().size()));

        List<Call> epoch = Emulator.trace().subList(ends.get(0), ends.get(1));
        assertThat(epoch.stream().map(Call::name).filter(name -> !name.equals("cuCtxSetCurrent")))
                .as("70 steps in runs of 32; then the losses come down and are cleared")
                .containsExactly(
                        "cuGraphLaunch",
                        "cuGraphLaunch",
                        "cuGraphLaunch",
                        "cuMemcpyDtoHAsync",
                        "cuStreamSynchronize",
                        "cuMemsetD32Async");
        List<Call> nodes = epoch.stream().flatMap(call -> call.nodes().stream()).toList();
        String gemm = "cublasSgemmStridedBatched";
        List<String> step = product == ProductChoice.OWN
                ? List.of("gather_and_multiply", "backpropagate", "multiply_and_update")
                : List.of("gather_batch", gemm, "backpropagate", gemm, gemm, "update_weights");
        assertThat(nodes.stream().map(node -> node.name().equals("cuLaunchKernel") ? node.kernel() : node.name()))
                .containsExactlyElementsOf(Collections.nCopies(hyperparameters.stepsPerEpoch(), step).stream()
                        .flatMap(List::stream)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"false,1", "true,6"})
    void aGroupIsProjectedOnceOrOnceForEachStreamedChunk(boolean streamed, int launches) {
        if (streamed) {
            device.reserve(CudaContractTest.TOO_LARGE_TO_KEEP);
        }
        DeviceFixture fixture = new DeviceFixture(device, data);
        List<MlpGroup.Network> networks = List.of(fixture.projected(0, 5), fixture.network(1), fixture.projected(2, 9));
        Emulator.startTrace();
        device.train(new MlpGroup(fixture.hyperparameters(1, 2), networks), epochs -> {});
        assertThat(Trace.launchesOf(Kernel.PROJECT_ROWS))
                .as("2 epochs of 3 chunks")
                .isEqualTo(launches);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 9})
    void aGenerationIsTwoLaunchesFromAGraph(int stages) {
        int generations = 50;
        DeviceFixture fixture = new DeviceFixture(device, data);
        List<GateJob> jobs = fixture.gates(fixture.scores(), stages);
        Emulator.clearCounters();
        assertThat(device.evolve(
                        jobs, new GeneticAlgorithmConfig(4, 2, 0.1f, 5, true, generations, generations, 0, 16)))
                .allMatch(evolved -> evolved.fitness().length == generations);
        assertThat(Emulator.counters().kernelLaunches())
                .as("one launch makes the first population")
                .isEqualTo(1 + 2L * generations);
        assertThat(Emulator.counters().graphLaunches()).isEqualTo(2);
    }

    @Test
    void everyFeatureSetOfADataSetAndItsCopiesIsOneLaunchAndOneTable() {
        FeatureLayout layout = FeatureLayout.of(List.of(FeatureSet.values()));
        var samples = device.upload(data);
        long before = Emulator.counters().liveDeviceBytes();
        Emulator.clearCounters();
        samples.extract(DeviceFixture.plan(data, 4), layout, rows -> {});
        assertThat(Emulator.counters().kernelLaunches()).isOne();
        long table = (long) Float.BYTES * 5 * data.size() * layout.width();
        assertThat(Emulator.counters().peakDeviceBytes() - before)
                .as("intermediates stay in shared memory")
                .isBetween(table, table + 1024);
    }
}
