package io.inksieve.device.cuda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.cascade.Model;
import io.inksieve.cli.Main;
import io.inksieve.data.format.IdxFiles;
import io.inksieve.device.Pictures;
import io.inksieve.emulator.Call;
import io.inksieve.emulator.Emulator;
import io.inksieve.emulator.LeakCheck;
import io.inksieve.expert.cnn.Cnn;
import io.inksieve.expert.cnn.Convolution;
import io.inksieve.store.ModelFile;
import io.inksieve.system.AtomicFile;
import io.inksieve.testing.Prerequisites;
import io.inksieve.train.Checkpoint;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Wherever the card fails in a CNN's run, the user gets one line, nothing leaks, and the work done is kept. */
@ExtendWith(LeakCheck.class)
class CnnFaultTest {
    private static final String CONFIG = """
            data: {validation: 0.25}
            experts:
              net: {type: cnn, layers: [{type: conv, maps: 4, size: 5, stride: 8}, pool], epochs: 2, batch: 6}
            cascade: {layers: {only: {experts: {net: glyph}}}}
            """;
    private static final Set<String> CREATIONS = Set.of(
            "cuDevicePrimaryCtxRetain",
            "cuStreamCreate",
            "cuModuleLoadData",
            "cuStreamEndCapture",
            "cuGraphInstantiate",
            "cublasCreate");

    @TempDir
    Path folder;

    @BeforeEach
    void prepare() {
        IdxFiles.write(folder.resolve("data"), "train", Pictures.digits(8, 2));
        AtomicFile.write(folder.resolve("cnn.yaml"), CONFIG);
    }

    @Test
    void eachAllocation() {
        failEach(() -> Emulator.counters().allocations(), Emulator::failAllocation, "out of memory");
    }

    @Test
    void eachCreation() {
        failEach(
                () -> Emulator.trace().stream()
                        .filter(call -> CREATIONS.contains(call.name()))
                        .count(),
                Emulator::failCreation,
                "out of memory");
    }

    @Test
    void eachLaunch() {
        assertThat(failEach(() -> Emulator.counters().kernelLaunches(), Emulator::failLaunch, "inksieve doctor"))
                .as("faults after the first epoch")
                .isGreaterThan(10);
    }

    /** Returns how many of the faults left work to resume. */
    private int failEach(LongSupplier occasions, LongConsumer inject, String advice) {
        train("cuda", "whole").succeeded();
        LeakCheck.verifyAndReset();
        Emulator.startTrace();
        train("cuda", "whole").succeeded();
        long count = occasions.getAsLong();
        assertThat(count).isGreaterThan(10);
        int resumed = 0;
        for (long n = 1; n <= count; n++) {
            LeakCheck.verifyAndReset();
            inject.accept(n);
            String out = "fault-" + n;
            Outcome outcome = train("cuda", out);
            if (outcome.status() == 0) {
                assertThat(outcome.err())
                        .as("only cuBLAS may be done without")
                        .contains("own matrix product (cuBLAS failed");
                continue;
            }
            assertThat(outcome.complaint()).as(out).contains(advice);
            assertThat(model(out)).doesNotExist();
            LeakCheck.verifyAndReset();
            if (Checkpoint.hasWork(folder.resolve(out).resolve("checkpoint"))) {
                resumed++;
                assertThat(train("cuda", out).succeeded().err()).contains("resuming from");
                assertThat(model(out)).as(out).hasSameBinaryContentAs(model("whole"));
            }
        }
        return resumed;
    }

    @Test
    void aRunThatTheCardBrokeOffGoesOnOnTheCpu() {
        Emulator.startTrace();
        train("cuda", "whole").succeeded();
        List<String> kernels = Trace.launches().stream()
                .filter(call -> call.gemm().isEmpty())
                .map(Call::kernel)
                .toList();
        LeakCheck.verifyAndReset();
        // In the second epoch.
        Emulator.failLaunch(kernels.lastIndexOf(Kernel.CNN_UPDATE.symbol()));
        train("cuda", "moved").complaint();

        assertThat(train("cpu", "moved").succeeded().err()).contains("begun on the device 'cuda, ");
        Model moved = ModelFile.read(model("moved"));
        assertThat(moved.provenance())
                .anyMatch(fact -> fact.name().equals("device") && fact.value().matches("cuda, .*, then cpu.*"));
        assertThat(outputWeights(moved)).containsExactly(outputWeights(ModelFile.read(model("whole"))), within(1e-4f));
    }

    @Test
    void pyTorchIsNeverLoaded() throws Exception {
        Path cache = folder.resolve("cache");
        Map<String, String> variables = Map.of(
                "LD_LIBRARY_PATH",
                Prerequisites.emulator().toString(),
                "INKSIEVE_CACHE",
                cache.toString(),
                "INKSIEVE_COMPILE_KERNELS",
                "1");
        Outcome.ofJvm(folder, variables, Main.class, command("cuda", "out")).succeeded();
        assertThat(cache.resolve("natives")).exists();
        assertThat(cache.resolve("djl")).as("where PyTorch is unpacked").doesNotExist();
    }

    private static float[] outputWeights(Model model) {
        return ((Convolution) ((Cnn) model.cascade().members().get(0).expert())
                        .layers()
                        .get(2))
                .weights();
    }

    private Outcome train(String device, String out) {
        return Outcome.of(command(device, out));
    }

    private Object[] command(String device, String out) {
        return new Object[] {
            "train",
            folder.resolve("cnn.yaml"),
            "--data",
            folder.resolve("data"),
            "--device",
            device,
            "--set=tf32=false",
            "--resume",
            "--out",
            folder.resolve(out)
        };
    }

    private Path model(String out) {
        return folder.resolve(out).resolve("model.inksieve");
    }
}
