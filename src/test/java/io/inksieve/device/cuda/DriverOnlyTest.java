package io.inksieve.device.cuda;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.cli.Main;
import io.inksieve.system.AtomicFile;
import io.inksieve.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A machine with the driver, an empty cache and nothing else of CUDA, where the shipped kernels have to do. */
class DriverOnlyTest {
    @TempDir
    Path folder;

    private final Map<String, String> variables = new HashMap<>();

    @BeforeEach
    void poseTheMachine() {
        String driver = Prerequisites.emulator().resolve("driver-only").toString();
        KernelArchive shipped = KernelArchive.shipped();
        Prerequisites.that(
                Kernel.files().stream().map(KernelSource::of).allMatch(shipped::holds),
                "current kernels: make kernels");
        variables.put("LD_LIBRARY_PATH", driver);
        // Keeps out any cuBLAS or NVRTC that this machine has.
        variables.put("INKSIEVE_CUDA_LIBS", driver);
        variables.put("INKSIEVE_CACHE", folder.resolve("cache").toString());
        variables.put("INKSIEVE_COMPILE_KERNELS", "0");
    }

    private Outcome inksieve(Object... arguments) throws Exception {
        return Outcome.ofJvm(folder, List.of(folder.resolve("overlay")), variables, Main.class, arguments);
    }

    private void replaceResource(String name, byte[] content) {
        AtomicFile.write(folder.resolve("overlay/io/inksieve").resolve(name), content);
    }

    @Test
    void doctorPasses() throws Exception {
        assertThat(inksieve("doctor").succeeded().out())
                .containsPattern("absent +cuBLAS")
                .containsPattern("absent +NVRTC")
                .contains("Every kernel agrees")
                .doesNotContain("MISSING", "FAILED");
    }

    /** The emulator runs no CUBIN, so it is offered the PTX next. */
    @ParameterizedTest
    @CsvSource({"61, 12000, cubin=60 ptx=60", "89, 12000, cubin=86 ptx=60", "120, 12080, ptx=60"})
    void trainingTakesTheCardByItself(String architecture, String driver, String offered) throws Exception {
        variables.put("INKSIEVE_EMULATOR_CAPABILITY", architecture);
        variables.put("INKSIEVE_EMULATOR_DRIVER", driver);
        variables.put("INKSIEVE_EMULATOR_TRACE", "1");
        SmallRun run = SmallRun.of(folder, 100);
        List<String> lines =
                inksieve(run.command("auto", "out")).succeeded().err().lines().toList();
        assertThat(lines)
                .filteredOn(line -> line.startsWith("device: "))
                .singleElement()
                .asString()
                .contains("device: cuda", "because a usable GPU is here");
        assertThat(lines.stream()
                        .filter(line -> line.startsWith("cuModuleLoadData "))
                        .map(line -> line.substring(line.indexOf(' ') + 1))
                        .distinct())
                .containsExactly(offered.split(" ", -1));
        assertThat(run.model("out")).isNotEmptyFile();
        assertThat(folder.resolve("cache/kernels")).doesNotExist();
    }

    @Test
    void doctorFailsIfOneInstructionOfThePtxIsAltered() throws Exception {
        alterPtx(Kernel.CLASS_MOMENTS.file, "add.rn.f", "sub.rn.f");
        Outcome doctor = inksieve("doctor");
        assertThat(doctor.status()).as(doctor.out() + doctor.err()).isOne();
        assertThat(doctor.out()).containsPattern("FAILED .*" + Kernel.CLASS_MOMENTS.symbol());
    }

    private void alterPtx(String file, String instruction, String replacement) throws IOException {
        SortedMap<String, byte[]> entries = KernelArchiveBuilder.unpack(KernelArchive.shipped());
        String name = KernelArchive.imageEntry(file, KernelArchive.PTX);
        String ptx = new String(entries.get(name), UTF_8);
        int at = ptx.indexOf(instruction);
        assertThat(at).as("%s in %s", instruction, file).isPositive();
        entries.put(
                name, (ptx.substring(0, at) + replacement + ptx.substring(at + instruction.length())).getBytes(UTF_8));
        replaceResource("device/cuda/" + KernelArchive.RESOURCE, KernelArchiveBuilder.pack(entries));
    }

    @Test
    void onlyAnEditedFileNeedsNvrtc() throws Exception {
        replaceResource("kernels/decide.cu", (KernelSource.of("decide.cu").text() + "// edited\n").getBytes(UTF_8));
        Object[] train = SmallRun.of(folder, 100).command("cuda", "out");
        assertThat(inksieve(train).complaint()).contains("decide.cu", "NVRTC 12 is missing", "make gpu-libs");
        variables.put("INKSIEVE_CUDA_LIBS", Prerequisites.emulator().toString());
        assertThat(inksieve(train).succeeded().err()).contains("compiling the kernels");
        assertThat(folder.resolve("cache/kernels").toFile().list())
                .singleElement()
                .asString()
                .startsWith("decide.cu");
    }
}
