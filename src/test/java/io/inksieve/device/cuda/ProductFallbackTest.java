package io.inksieve.device.cuda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.cli.Main;
import io.inksieve.device.Device;
import io.inksieve.emulator.Emulator;
import io.inksieve.emulator.LeakCheck;
import io.inksieve.system.Progress;
import io.inksieve.system.SetupException;
import io.inksieve.testing.Prerequisites;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A trial decides between cuBLAS and our own product, and the device line gives the outcome. */
@ExtendWith(LeakCheck.class)
class ProductFallbackTest {
    /** The trial has four products, and then the same four in a capture. */
    private static final int FIRST_CAPTURED = 5;

    @TempDir
    Path folder;

    private interface Flaw {
        /** Whether product number {@code call}, from 1, is still to run. */
        boolean before(Gpu gpu, int call);
    }

    @Test
    void theDescriptionNamesTheProductAndTheIdentityDoesNot() {
        try (Device best = new CudaDevice(true, ProductChoice.AUTO, Progress.SILENT);
                Device own = new CudaDevice(true, ProductChoice.OWN, Progress.SILENT)) {
            assertThat(best.description()).endsWith(", cuBLAS, TF32");
            assertThat(own.description()).endsWith(", own matrix product (as asked)");
            assertThat(own.identity()).isEqualTo(best.identity()).isEqualTo("cuda, inksieve CUDA emulator");
        }
    }

    @Test
    void oursTakesOverFromACublasThatMiscalculates() {
        assertThat(fallback((gpu, call) -> call != 3)).endsWith("(cuBLAS failed: a trial product is wrong)");
        assertThat(fallback((gpu, call) -> call < FIRST_CAPTURED + 3)).endsWith("is wrong in a graph)");
    }

    @Test
    void oursTakesOverFromACublasThatBreaksACapture() {
        assertThat(fallback((gpu, call) -> {
                    gpu.context().synchronise();
                    return true;
                }))
                .contains("cuBLAS failed: ", "CUDA_ERROR_STREAM_CAPTURE");
    }

    @Test
    void oursTakesOverFromACublasThatDoesNotStart() {
        onOurs(own -> {
            Emulator.failCreation(1);
            assertThat(withFlaw(own, false, (gpu, call) -> true).productName())
                    .isEqualTo("own matrix product (cuBLAS failed: cublasCreate: CUBLAS_STATUS_NOT_INITIALIZED)");
        });
    }

    @Test
    void runningOutOfMemoryStaysAnError() {
        Emulator.deviceMemory(64 << 20);
        onOurs(own -> {
            for (Runnable fault : new Runnable[] {
                () -> Emulator.failCreation(1), () -> Emulator.failCreation(2), () -> Emulator.failAllocation(1)
            }) {
                fault.run();
                assertThatThrownBy(() -> withFlaw(own, false, (gpu, call) -> true))
                        .isInstanceOf(SetupException.class)
                        .hasMessageContaining("out of memory");
            }
        });
    }

    @Test
    void aCublasThatWasAskedForIsNotReplaced() {
        onOurs(own -> assertThatThrownBy(() -> withFlaw(own, true, (gpu, call) -> false))
                .isInstanceOf(SetupException.class)
                .hasMessageContaining("a trial product is wrong"));
    }

    @Test
    void aStickyErrorInTheTrialSaysHowToDoWithoutCublas() {
        onOurs(own -> assertThatThrownBy(() -> withFlaw(own, false, (gpu, call) -> {
                    Emulator.failLaunch(1);
                    ProductTrial.run(gpu.product(), gpu.context(), gpu.memory(), gpu.scope());
                    return true;
                }))
                .isInstanceOf(SetupException.class)
                .hasMessageContainingAll("INKSIEVE_PRODUCT=own", "CUDA_ERROR_LAUNCH_FAILED"));
    }

    @Test
    void theVariableForcesOursAndRefusesOtherWords() throws Exception {
        Map<String, String> variables =
                Map.of("LD_LIBRARY_PATH", Prerequisites.emulator().toString(), "INKSIEVE_PRODUCT", "own");
        Object[] train = SmallRun.of(folder, 100).command("cuda", "out");
        assertThat(Outcome.ofJvm(folder, variables, Main.class, train)
                        .succeeded()
                        .err())
                .containsPattern("device: cuda .*own matrix product \\(as asked\\)");
        assertThatThrownBy(() -> ProductChoice.named("ours")).hasMessageContaining("auto, cublas or own");
    }

    /** The name of the product that is left, which works, and beside which nothing of cuBLAS remains. */
    private static String fallback(Flaw flaw) {
        StringBuilder name = new StringBuilder();
        onOurs(own -> {
            long bytes = Emulator.counters().liveDeviceBytes();
            Gpu gpu = withFlaw(own, false, flaw);
            assertThat(gpu.hasOwnProduct()).isTrue();
            assertThat(Emulator.counters().liveDeviceBytes()).isEqualTo(bytes);
            ProductTrial.run(gpu.product(), gpu.context(), gpu.memory(), gpu.scope());
            name.append(gpu.productName());
        });
        return name.toString();
    }

    private static Gpu withFlaw(Gpu own, boolean required, Flaw flaw) {
        return own.withCublas(required, scope -> {
            Library.CUBLAS.load();
            Blas blas = new Blas(own.card(), own.context(), own.memory(), scope, true);
            int[] calls = {0};
            return (m, n, k, a, b, c, count) -> {
                if (flaw.before(own, ++calls[0])) {
                    blas.multiply(m, n, k, a, b, c, count);
                }
            };
        });
    }

    private static void onOurs(Consumer<Gpu> work) {
        Gpu gpu = Gpu.open(true, ProductChoice.OWN, Progress.SILENT);
        try {
            work.accept(gpu);
        } finally {
            gpu.scope().close();
        }
    }
}
