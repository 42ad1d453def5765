package io.inksieve.device.cuda;

import static jcuda.jcublas.cublasMath.CUBLAS_DEFAULT_MATH;
import static jcuda.jcublas.cublasMath.CUBLAS_TF32_TENSOR_OP_MATH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.inksieve.emulator.Call;
import io.inksieve.emulator.Counters;
import io.inksieve.emulator.Emulator;
import io.inksieve.emulator.LeakCheck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole commands on the emulator, and what they ask of the device. */
@ExtendWith(LeakCheck.class)
class WholeRunTest {
    /** Four as the device opens, and the same four from a graph. */
    private static final int TRIAL_PRODUCTS = 8;

    @TempDir
    Path folder;

    @Test
    void doctorLaunchesEveryKernelAndPassesWithAnotherOrderOfSums() {
        Emulator.splitSums(1);
        Emulator.startTrace();
        String report = Outcome.of("doctor").succeeded().out();
        assertThat(report)
                .containsSubsequence("cuBLAS, TF32.", "cuBLAS.", "own matrix product (as asked).")
                .doesNotContain("FAILED", "MISSING");
        assertThat(Kernel.values()).allSatisfy(kernel -> {
            assertThat(Trace.launchesOf(kernel)).isPositive();
            assertThat(report).contains(kernel.symbol());
        });
    }

    /** As on MNIST, the images outweigh the model many times over. */
    @Test
    void imagesGoUpOnceAndAllTrafficIsUnderTwiceThemPlusTheModel() throws IOException {
        int images = 1500;
        long pixels = images * 28L * 28;
        SmallRun run = SmallRun.of(folder, images);
        Emulator.startTrace();
        run.train("out").succeeded();
        Counters counters = Emulator.counters();
        assertThat(Emulator.trace())
                .filteredOn(call -> call.name().startsWith("cuMemcpy") && call.bytes() > pixels / 10)
                .singleElement()
                .returns("cuMemcpyHtoDAsync", Call::name)
                .returns(pixels, Call::bytes);
        assertThat(counters.bytesUp() + counters.bytesDown()).isLessThan(2 * pixels + Files.size(run.model("out")));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void productsArePaddedForTensorCoresAndTakeTheConfigsMathMode(boolean tf32) {
        Emulator.startTrace();
        SmallRun.of(folder, 100).train("out", "--set", "tf32=" + tf32).succeeded();
        assertThat(Trace.products()).isNotEmpty().allSatisfy(product -> {
            assertThat(IntStream.of(product.lda(), product.ldb(), product.ldc()))
                    .allMatch(ld -> ld % 16 == 0);
            assertThat(product.mathMode()).isEqualTo(tf32 ? CUBLAS_TF32_TENSOR_OP_MATH : CUBLAS_DEFAULT_MATH);
            assertThat(product.workspaceBytes()).isPositive();
        });
    }

    @Test
    void seedsShareTheirGroupsAndEachEqualsItsSingleRun() {
        SmallRun run = SmallRun.of(folder, 100);
        Emulator.startTrace();
        run.train("all", "--seeds", "1,2,3").succeeded();
        assertThat(Trace.products().stream().skip(TRIAL_PRODUCTS))
                .extracting(Call.Gemm::batches)
                .as("a probe or a scored expert, or a group")
                .containsOnly(1, 9);
        for (String seed : new String[] {"1", "2", "3"}) {
            run.train(seed, "--seed", seed).succeeded();
            assertThat(run.model("all/seed-" + seed)).hasSameBinaryContentAs(run.model(seed));
        }
    }

    @Test
    void benchShowsNoTimeOnTheEmulator() {
        String report = Outcome.of("bench", "--device", "cuda").succeeded().out();
        assertThat(report)
                .contains("emulator", "No time is shown")
                .doesNotContain("|")
                .doesNotContainPattern("\\d\\.\\d");
        assertThat(Emulator.counters().graphLaunches()).isPositive();
    }

    @Test
    void theDemoComesNearTheCpusResultAndItsModelReadsWithoutAGpu() throws IOException {
        JsonNode cpu = demo("cpu");
        Emulator.splitSums(1);
        JsonNode cuda = demo("cuda");
        assertThat(cuda.get("device").asText()).isEqualTo("cuda");
        int forced = cuda.get("forcedErrors").asInt();
        assertThat(forced)
                .isCloseTo(cpu.get("forcedErrors").asInt(), within(15))
                .isLessThan(cuda.get("total").asInt() / 20);

        Emulator.deviceCount(0);
        Outcome evaluation =
                Outcome.of("evaluate", "--model", folder.resolve("cuda/model.inksieve"), "drawn", "--json");
        assertThat(new ObjectMapper()
                        .readTree(evaluation.succeeded().out())
                        .get("forcedErrors")
                        .asInt())
                .isEqualTo(forced);
    }

    private JsonNode demo(String device) throws IOException {
        Path out = folder.resolve(device);
        Outcome.of("train", "configs/demo.yaml", "--device", device, "--out", out)
                .succeeded();
        return new ObjectMapper().readTree(out.resolve("metrics.json").toFile());
    }
}
