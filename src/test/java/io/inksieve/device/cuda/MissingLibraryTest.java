package io.inksieve.device.cuda;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.cli.Main;
import io.inksieve.testing.Prerequisites;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A library is loaded once a process, so each case takes a new one. */
class MissingLibraryTest {
    @TempDir
    Path folder;

    private String complaintWith(Map<String, String> variables) throws Exception {
        Object[] train = SmallRun.of(folder, 100).command("cuda", "out");
        return Outcome.ofJvm(folder, variables, Main.class, train).complaint();
    }

    /** An empty file stands for the driver. It ends the linker's search before any copy that the system has. */
    @Test
    void cudaNamesTheDriverAndHowToGetIt() throws Exception {
        Prerequisites.emulator();
        Files.createFile(folder.resolve("libcuda.so.1"));
        assertThat(complaintWith(Map.of("LD_LIBRARY_PATH", folder.toString())))
                .contains("the NVIDIA driver is missing", "libcuda.so.1", "install driver 525");
    }

    @Test
    void compilingOnRequestNamesNvrtcAndHowToGetIt() throws Exception {
        String driver = Prerequisites.emulator().resolve("driver-only").toString();
        Map<String, String> variables =
                Map.of("LD_LIBRARY_PATH", driver, "INKSIEVE_CUDA_LIBS", driver, "INKSIEVE_COMPILE_KERNELS", "1");
        assertThat(complaintWith(variables))
                .contains("INKSIEVE_COMPILE_KERNELS is set", "NVRTC 12 is missing", "make gpu-libs");
    }
}
