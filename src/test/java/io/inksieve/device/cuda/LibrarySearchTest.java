package io.inksieve.device.cuda;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.system.SetupException;
import io.inksieve.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every place has its own copy of the emulator's cuBLAS and NVRTC, and a new process says which it has mapped. */
class LibrarySearchTest {
    private static final List<String> PAIRS =
            List.of("libcublasLt.so.12", "libcublas.so.12", "libnvrtc-builtins.so.12.6", "libnvrtc.so.12");

    @TempDir
    Path folder;

    private final Map<String, String> variables = new HashMap<>();

    static final class Load {
        public static void main(String[] arguments) throws IOException {
            Library.DRIVER.load();
            for (Library library : List.of(Library.CUBLAS, Library.NVRTC)) {
                try {
                    library.load();
                } catch (SetupException missing) {
                    System.out.println(missing.getMessage());
                }
            }
            try (Stream<String> mappings = Files.lines(Path.of("/proc/self/maps"))) {
                mappings.filter(line -> line.matches(".*/lib(cublas|nvrtc)\\.so\\.12.*"))
                        .map(line -> Path.of(line.substring(line.indexOf('/'))).getParent())
                        .distinct()
                        .forEach(System.out::println);
            }
        }
    }

    @BeforeEach
    void fillEveryPlace() throws IOException {
        Path emulator = Prerequisites.emulator();
        folder = folder.toRealPath();
        for (String place : List.of("named", "system", "home/lib64", "path/lib64", "cache/cuda-12")) {
            for (String library : PAIRS) {
                Files.copy(
                        emulator.resolve(library),
                        Files.createDirectories(folder.resolve(place)).resolve(library));
            }
        }
        variables.put("INKSIEVE_CUDA_LIBS", folder.resolve("named").toString());
        variables.put("LD_LIBRARY_PATH", emulator.resolve("driver-only") + ":" + folder.resolve("system"));
        variables.put("CUDA_HOME", folder.resolve("home").toString());
        variables.put("CUDA_PATH", folder.resolve("path").toString());
        variables.put("INKSIEVE_CACHE", folder.resolve("cache").toString());
    }

    private List<String> loaded() throws Exception {
        return Outcome.ofJvm(folder, variables, Load.class)
                .succeeded()
                .out()
                .lines()
                .toList();
    }

    private void assertLoadsFrom(String place) throws Exception {
        assertThat(loaded()).containsExactly(folder.resolve(place).toString());
    }

    @Test
    void eachPlaceWinsOverThoseAfterIt() throws Exception {
        assertLoadsFrom("named");
        variables.remove("INKSIEVE_CUDA_LIBS");
        assertLoadsFrom("system");
        // An empty file ends the linker's search before any copy that this machine has.
        for (String library : PAIRS) {
            Files.write(folder.resolve("system").resolve(library), new byte[0]);
        }
        assertLoadsFrom("home/lib64");
        variables.remove("CUDA_HOME");
        assertLoadsFrom("path/lib64");
        variables.remove("CUDA_PATH");
        assertLoadsFrom("cache/cuda-12");
    }

    @Test
    void nothingStandsInForWhatTheNamedFolderLacks() throws Exception {
        variables.put("INKSIEVE_CUDA_LIBS", folder.toString());
        assertThat(loaded())
                .hasSize(2)
                .allMatch(line -> line.contains("is not in " + folder + ", which INKSIEVE_CUDA_LIBS"));
    }
}
