package io.inksieve.device.cuda;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.device.torch.Torch;
import io.inksieve.testing.Prerequisites;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** PyTorch is loaded once a process, so this takes a new one. */
class PyTorchGpuTest {
    @TempDir
    Path folder;

    static final class Ask {
        public static void main(String[] arguments) {
            System.out.print(Torch.hasGpu());
        }
    }

    /** A preloaded library answers for PyTorch. There is no card, so a CUDA runtime, if DJL finds one, counts none. */
    @Test
    void theGpuIsTakenOnPyTorchsWordAlone() throws Exception {
        // Where the emulator was built, there is g++ on Linux.
        Prerequisites.emulator();
        Path source = Files.writeString(
                folder.resolve("gpu.cpp"), "namespace torch::cuda { bool is_available() { return true; } }");
        Path library = folder.resolve("gpu.so");
        Outcome.ofProgram(folder, "g++", "-std=c++17", "-shared", "-fPIC", source, "-o", library)
                .succeeded();
        Outcome asked = Outcome.ofJvm(folder, Map.of("LD_PRELOAD", library.toString()), Ask.class);
        assertThat(asked.succeeded().out()).isEqualTo("true");
    }
}
