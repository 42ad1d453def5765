package io.inksieve.device.cuda;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.cli.Main;
import io.inksieve.testing.Prerequisites;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A library is loaded once a process, so each case takes a new one. */
class MissingLibraryTest {
    @TempDir
    Path folder;

    /** An empty file stands for the missing library. It ends the linker's search before any copy that the system has. */
    @ParameterizedTest
    @CsvSource({
        "libcuda.so.1, the NVIDIA driver is missing, install driver 525",
        "libnvrtc.so.12, NVRTC 12 is missing, make gpu-libs",
        "libcublas.so.12, cuBLAS 12 is missing, make gpu-libs"
    })
    void cudaNamesTheLibraryAndHowToGetIt(String missing, String cause, String advice) throws Exception {
        Prerequisites.that(
                Files.notExists(Path.of("/usr/local/cuda-12")),
                "a machine without /usr/local/cuda-12, which inksieve would find");
        for (String library : List.of("libcuda.so.1", "libnvrtc.so.12", "libcublas.so.12")) {
            if (library.equals(missing)) {
                Files.createFile(folder.resolve(library));
            } else {
                Files.createSymbolicLink(
                        folder.resolve(library), Prerequisites.emulator().resolve(library));
            }
        }
        Object[] train = SmallRun.of(folder, 100).command("cuda", "out");
        Outcome outcome = Outcome.ofJvm(folder, Map.of("LD_LIBRARY_PATH", folder.toString()), Main.class, train);
        assertThat(outcome.complaint()).contains(cause, missing, advice);
    }
}
