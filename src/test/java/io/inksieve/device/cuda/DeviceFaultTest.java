package io.inksieve.device.cuda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.decision.Combiner;
import io.inksieve.decision.MlpCombiner;
import io.inksieve.decision.Rule;
import io.inksieve.device.Device;
import io.inksieve.device.DeviceFixture;
import io.inksieve.device.DeviceScores;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.device.FeatureTable;
import io.inksieve.device.MlpGroup;
import io.inksieve.device.Pictures;
import io.inksieve.emulator.Emulator;
import io.inksieve.emulator.LeakCheck;
import io.inksieve.expert.mlp.Activation;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.expert.mlp.Verifier;
import io.inksieve.expert.mlp.Verifiers;
import io.inksieve.feature.Projection;
import io.inksieve.feature.Standardiser;
import io.inksieve.hyperparameter.GeneticAlgorithmConfig;
import io.inksieve.hyperparameter.MlpHyperparameters;
import io.inksieve.hyperparameter.Optimiser;
import io.inksieve.hyperparameter.Schedule;
import io.inksieve.math.RandomStream;
import io.inksieve.system.Progress;
import io.inksieve.system.SetupException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each fault of the driver or the card ends in one line that says what to do, and leaks nothing. */
@ExtendWith(LeakCheck.class)
class DeviceFaultTest {
    private static final String OUT_OF_MEMORY = "out of memory; close other programs";
    private static final Set<String> CREATIONS = Set.of(
            "cuDevicePrimaryCtxRetain",
            "cuStreamCreate",
            "cuEventCreate",
            "cuModuleLoadData",
            "cuStreamEndCapture",
            "cuGraphInstantiate",
            "cublasCreate");

    @TempDir
    Path folder;

    record Obstacle(String cause, String advice, Runnable inject) {
        @Override
        public String toString() {
            return cause;
        }
    }

    static Stream<Obstacle> obstacles() {
        return Stream.of(
                new Obstacle("finds no GPU", "check nvidia-smi", () -> Emulator.deviceCount(0)),
                new Obstacle("supports CUDA 11.8", "install driver 525", () -> Emulator.driverVersion(11_080)),
                new Obstacle("the GPU is too old", "sm_60 (Pascal) is needed", () -> Emulator.computeCapability(5, 2)),
                new Obstacle("out of memory", "close other programs", () -> Emulator.deviceMemory(1 << 20)),
                new Obstacle("the driver is older than NVRTC", "update the driver", () -> {
                    Emulator.computeCapability(12, 0);
                    Emulator.driverVersion(12_000);
                }));
    }

    @ParameterizedTest
    @MethodSource("obstacles")
    void cudaFailsAndAutoTakesTheCpuForTheSameStatedReason(Obstacle obstacle) {
        SmallRun run = SmallRun.of(folder, 100);
        obstacle.inject().run();
        assertThat(run.train("out").complaint()).contains("--device cuda", obstacle.cause(), obstacle.advice());
        assertThat(run.model("out")).doesNotExist();
        assertThat(Outcome.of(run.command("auto", "out")).succeeded().err().lines())
                .filteredOn(line -> line.startsWith("device: "))
                .singleElement()
                .asString()
                .contains("device: cpu", "because", obstacle.cause(), obstacle.advice());
    }

    @Test
    void autoTakesACardNewerThanNvrtcAndTrainsTheSameModelFromPtx() {
        SmallRun run = SmallRun.of(folder, 100);
        run.train("cubin").succeeded();
        Emulator.computeCapability(12, 0);
        assertThat(Outcome.of(run.command("auto", "ptx")).succeeded().err())
                .containsPattern("device: cuda .*sm_120.*, because a usable GPU is here");
        assertThat(run.model("ptx")).hasSameBinaryContentAs(run.model("cubin"));
    }

    @Test
    void doctorNamesWhatIsMissingAndChecksNothing() {
        Emulator.deviceCount(0);
        assertThat(Outcome.of("doctor").succeeded().out())
                .containsPattern("ok +driver")
                .containsPattern("MISSING +GPU .*finds no GPU")
                .contains("no kernel was checked");
    }

    @Test
    void aLaunchThatFailsMidRunLeavesNoModel() {
        SmallRun run = SmallRun.of(folder, 100);
        Emulator.failLaunch(30);
        assertThat(run.train("out").complaint()).contains("inksieve doctor", "CUDA_ERROR_LAUNCH_FAILED");
        assertThat(run.model("out")).doesNotExist();
    }

    @Test
    void aFailedLaunchOutlastsItsDeviceAndTheNextOneSaysSo() {
        Emulator.failLaunch(1);
        assertThatThrownBy(() -> onADevice(DeviceFaultTest::trainEvolveAndDecide))
                .hasMessageContaining("CUDA_ERROR_LAUNCH_FAILED");
        assertThatThrownBy(() -> onADevice(device -> {}))
                .isInstanceOf(SetupException.class)
                .hasMessageContainingAll("inksieve doctor", "CUDA_ERROR_LAUNCH_FAILED");
    }

    /** cuBLAS is asked for by name, or a fault in starting it would only bring in our own product. */
    static Stream<Arguments> work() {
        return Stream.<Named<Consumer<Device>>>of(
                        Named.of("training, evolving and judging", DeviceFaultTest::trainEvolveAndDecide),
                        Named.of("timed RPROP on supplied rows, in two sizes", DeviceFaultTest::trainOnSuppliedRows),
                        Named.of("a streamed and projected table", DeviceFaultTest::stream),
                        Named.of("verifiers, an inner view and an MLP combiner", DeviceFaultTest::verifyAndCombine))
                .flatMap(work ->
                        Stream.of(Arguments.of(work, ProductChoice.CUBLAS), Arguments.of(work, ProductChoice.OWN)));
    }

    @ParameterizedTest
    @MethodSource("work")
    void eachAllocationMayRunOutOfMemory(Consumer<Device> work, ProductChoice product) {
        failEach(work, product, () -> Emulator.counters().allocations(), Emulator::failAllocation, OUT_OF_MEMORY);
    }

    @ParameterizedTest
    @MethodSource("work")
    void eachObjectThatTheDriverOrCublasMakesMayRunOutOfMemory(Consumer<Device> work, ProductChoice product) {
        LongSupplier creations = () -> Emulator.trace().stream()
                .filter(call -> CREATIONS.contains(call.name()))
                .count();
        failEach(work, product, creations, Emulator::failCreation, OUT_OF_MEMORY);
    }

    @ParameterizedTest
    @MethodSource("work")
    void eachLaunchMayFail(Consumer<Device> work, ProductChoice product) {
        String advice = "run 'inksieve doctor', or train with --device cpu";
        failEach(work, product, () -> Emulator.counters().kernelLaunches(), Emulator::failLaunch, advice);
    }

    private static void failEach(
            Consumer<Device> work, ProductChoice product, LongSupplier occasions, LongConsumer inject, String advice) {
        // A cached kernel that the driver refuses would be loaded twice, and counted so, in the first run alone.
        onADevice(device -> {});
        LeakCheck.verifyAndReset();
        Emulator.startTrace();
        onADevice(product, work);
        long count = occasions.getAsLong();
        assertThat(count).isGreaterThan(10);
        for (long n = 1; n <= count; n++) {
            LeakCheck.verifyAndReset();
            // So little that a cuBLAS that does not start is taken to have run out of it.
            Emulator.deviceMemory(256 << 20);
            inject.accept(n);
            assertThatThrownBy(() -> onADevice(product, work), "fault %d of %d", n, count)
                    .isInstanceOf(SetupException.class)
                    .hasMessageContaining(advice)
                    .hasMessageNotContaining("\n");
        }
    }

    private static void onADevice(Consumer<Device> work) {
        onADevice(ProductChoice.AUTO, work);
    }

    private static void onADevice(ProductChoice product, Consumer<Device> work) {
        try (Device device = new CudaDevice(true, product, Progress.SILENT)) {
            work.accept(device);
        }
    }

    private static void trainEvolveAndDecide(Device device) {
        DeviceFixture fixture = new DeviceFixture(device, Pictures.digits(3, 3));
        DeviceScores scores = fixture.scores();
        device.evolve(fixture.gates(scores, 1), new GeneticAlgorithmConfig(3, 2, 0.1f, 5, true, 1, 1, 0, 3));
        scores.decide(new Combiner.Sum(), new Rule.Confidence(0.5f));
    }

    /** The narrower network also has a projection and targets, and both have a list of rows, each an upload. */
    private static void trainOnSuppliedRows(Device device) {
        FeatureMatrix rows = new FeatureMatrix(new float[] {1, 2, 4, 3, 0, 5}, 2, new int[] {0, 1, 1}, 2);
        FeatureTable table = device.supply(rows);
        table.standardise(rows.standardiser());
        int[] columns = {0, 1};
        int[] order = {2, 0, 1};
        RandomStream random = new RandomStream(1);
        Projection sum = new Projection(2, 1, new float[] {1, 1, 0});
        MlpGroup group = new MlpGroup(
                new MlpHyperparameters(
                        Activation.RELU, 20, 2, 3, 2, 2, new Optimiser.Rprop(0.01f), Schedule.CONSTANT, 0, 0),
                List.of(
                        new MlpGroup.Network("wide", table, columns, order, random, random),
                        new MlpGroup.Network(
                                "narrow", table, columns, order, random, random, sum, new int[] {1, 0}, 3)));
        device.time(() -> device.train(group, epochs -> {}));
    }

    private static void stream(Device device) {
        device.reserve(CudaContractTest.TOO_LARGE_TO_KEEP);
        DeviceFixture fixture = new DeviceFixture(device, Pictures.digits(3, 3));
        fixture.scores();
        device.train(new MlpGroup(fixture.hyperparameters(2, 1), List.of(fixture.projected(0, 3))), epochs -> {});
    }

    private static void verifyAndCombine(Device device) {
        FeatureMatrix rows = new FeatureMatrix(new float[] {1, 2, 4, 3, 0, 5}, 2, new int[] {0, 1, 1}, 2);
        FeatureTable table = device.supply(rows);
        table.standardise(rows.standardiser());
        List<Verifier> one = List.of(new Verifier(List.of(0), blank(1, 1)));
        DeviceScores scores = table.score(
                List.of(
                        new EnsembleMember("", new int[] {0}, new Verifiers(2, one, null)),
                        new EnsembleMember("", new int[] {0, 1}, new Verifiers(2, one, blank(1, 1)))),
                new int[64]);
        // Wide enough for the large tiles of our own product.
        scores.score(1, 0, rows.select(new int[64]), rows.standardiser(), blank(2, 8191));
        Standardiser none = new Standardiser(new float[4], new float[4]);
        scores.decide(new MlpCombiner(none, blank(4, 1)), new Rule.Confidence(0.5f));
    }

    private static Mlp blank(int inputs, int hidden) {
        return new Mlp(Activation.RELU, inputs, hidden, 2, new float[(inputs + 1) * hidden + (hidden + 1) * 2]);
    }

    @Test
    void moreNetworksThanAGridHasRowsAreRefusedWithAdvice() {
        Gpu gpu = Gpu.open(false, Progress.SILENT);
        try (ResourceScope scope = gpu.scope()) {
            Kernels.Launch idle = gpu.launch(Kernel.ACTIVATE)
                    .with(gpu.memory().zeros(scope, 16))
                    .withLong(0)
                    .with(16)
                    .with(Buffer.NULL)
                    .with(0);
            assertThatThrownBy(() -> idle.blocks(1, 65_536))
                    .isInstanceOf(SetupException.class)
                    .hasMessageContainingAll("at most 65535", "has 65536", "fewer verifiers or seeds");
        }
    }

    @Test
    void anArgumentOfTheWrongTypeIsRefusedBeforeTheLaunch() {
        Gpu gpu = Gpu.open(false, Progress.SILENT);
        try (ResourceScope scope = gpu.scope()) {
            Kernels.Launch intForLong = gpu.launch(Kernel.ACTIVATE)
                    .with(gpu.memory().zeros(scope, 16))
                    .with(4, 16)
                    .with(Buffer.NULL)
                    .with(0);
            assertThatThrownBy(() -> intForLong.blocks(1, 1))
                    .hasMessage(
                            "activate takes [POINTER, LONG, INT, POINTER, INT], not [POINTER, INT, INT, POINTER, INT]");
        }
    }
}
