package io.inksieve.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.inksieve.system.Environment;
import java.nio.file.Files;
import java.nio.file.Path;

/** Skips a test whose prerequisite is missing, unless {@code INKSIEVE_NO_SKIPS} is set, as in CI: then it fails. */
public final class Prerequisites {
    private Prerequisites() {}

    public static void that(boolean present, String what) {
        if (System.getenv("INKSIEVE_NO_SKIPS") != null) {
            assertTrue(present, "needs " + what);
        }
        assumeTrue(present, "needs " + what);
    }

    /** The folder of the stand-in CUDA libraries, which the test JVM has on its library path. */
    public static Path emulator() {
        Path folder = Path.of("target/emulator").toAbsolutePath();
        that(Files.exists(folder.resolve("libcuda.so.1")), "the emulator: make emulator");
        return folder;
    }

    /** The folder of NVIDIA's own cuBLAS and NVRTC, which only another process can load. */
    public static Path nvidiaLibraries() {
        Path folder = Environment.variable("INKSIEVE_TEST_CUDA_LIBS")
                .map(Path::of)
                .orElse(Path.of(System.getProperty("user.home"), ".cache/inksieve/cuda-12"));
        that(Files.exists(folder.resolve("libnvrtc.so.12")), "NVRTC and cuBLAS: make gpu-libs");
        return folder.toAbsolutePath();
    }

    /** The folder of a real data set. */
    public static Path data(String name) {
        Path folder = Environment.current().data().resolve(name);
        that(Files.isDirectory(folder), "the data set '" + name + "' under INKSIEVE_DATA");
        return folder;
    }
}
