package io.inksieve.device.cuda;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.cli.Main;
import io.inksieve.system.AtomicFile;
import io.inksieve.system.Environment;
import io.inksieve.testing.Prerequisites;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** NVIDIA's own libraries and tools, which need no GPU. They run in another process, since this one has the emulator's. */
class RealToolchainTest {
    /** NVRTC knows no sm_88, so for that it makes the PTX of the architecture before, which ptxas can then report on. */
    private static final int AS_PTX = 88;

    /** The byte of the header in which NVRTC 12.6 names the architecture. */
    private static final int ELF_FLAGS = 48;

    @TempDir
    static Path folder;

    private static Map<String, String> variables;

    /** Compiles every file for the architectures given after the folder, as a device would. */
    static final class Compile {
        public static void main(String[] arguments) {
            for (String architecture : Arrays.copyOfRange(arguments, 1, arguments.length)) {
                KernelCompiler compiler = new KernelCompiler(Integer.parseInt(architecture));
                for (String file : Kernel.files()) {
                    AtomicFile.write(
                            Path.of(arguments[0], architecture, file), compiler.compile(KernelSource.of(file)));
                }
            }
        }
    }

    @BeforeAll
    static void compile() throws Exception {
        Path libraries = Environment.variable("INKSIEVE_CUDA_LIBS")
                .map(Path::of)
                .orElse(Path.of(System.getProperty("user.home"), ".cache/inksieve/cuda-12"));
        Prerequisites.that(Files.exists(libraries.resolve("libnvrtc.so.12")), "NVRTC and cuBLAS: make gpu-libs");
        // The route of a user who has run `make gpu-libs` and set nothing.
        Files.createSymbolicLink(folder.resolve("cuda-12"), libraries.toAbsolutePath());
        variables = Map.of("INKSIEVE_CACHE", folder.toString());
        Outcome.ofJvm(folder, variables, Compile.class, folder, 60, 75, 86, 90, AS_PTX)
                .succeeded();
    }

    private static String image(int architecture, String file) throws IOException {
        return Files.readString(folder.resolve(architecture + "/" + file), ISO_8859_1);
    }

    private static void needs(String program) {
        Prerequisites.that(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(bin -> Files.isExecutable(Path.of(bin, program))),
                program + " from the CUDA toolkit on the PATH");
    }

    @Test
    void doctorLoadsBothLibrariesWithoutALibraryPath() throws Exception {
        assertThat(Outcome.ofJvm(folder, variables, Main.class, "doctor")
                        .succeeded()
                        .out())
                .containsPattern("ok +NVRTC +12.x +12\\.\\d+, from")
                .containsPattern("ok +cuBLAS +12.x +12\\.\\d+\\.\\d+, from");
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 75, 86, 90})
    void nvrtcMakesACubinOfEveryKernel(int architecture) throws IOException {
        for (Kernel kernel : Kernel.values()) {
            String cubin = image(architecture, kernel.file);
            assertThat(cubin.substring(1, 4)).isEqualTo("ELF");
            assertThat((int) cubin.charAt(ELF_FLAGS)).isEqualTo(architecture);
            assertThat(cubin.indexOf(".text." + kernel.symbol() + '\0'))
                    .as(kernel.symbol())
                    .isPositive();
        }
    }

    @Test
    void theKernelsAndTheirParametersAreThoseThatJavaKnows() throws IOException {
        List<String> compiled = new ArrayList<>();
        for (String file : Kernel.files()) {
            Pattern.compile("\\.entry (\\w+)\\(([^)]*)\\)\\s+\\.maxntid (\\d+)")
                    .matcher(image(AS_PTX, file))
                    .results()
                    .forEach(entry -> compiled.add(entry.group(1) + " " + entry.group(3) + " "
                            + entry.group(2).replaceAll("\\s*\\.param \\.(\\w+) [^,]*", "$1")));
        }
        Map<KernelArgumentType, String> inPtx = Map.of(
                KernelArgumentType.POINTER,
                "u64",
                KernelArgumentType.LONG,
                "u64",
                KernelArgumentType.INT,
                "u32",
                KernelArgumentType.FLOAT,
                "f32");
        assertThat(Stream.of(Kernel.values())
                        .map(kernel -> kernel.symbol() + " " + kernel.blockX * kernel.blockY + " "
                                + KernelSource.of(kernel.file).parameters(kernel).stream()
                                        .map(inPtx::get)
                                        .collect(joining(","))))
                .containsExactlyInAnyOrderElementsOf(compiled);
    }

    /** Leaves the figures in {@code target/kernels.md}. */
    @Test
    void noKernelSpillsAndEachAllowsHalfOccupancyOnSm86() throws Exception {
        needs("ptxas");
        StringBuilder log = new StringBuilder();
        for (String file : Kernel.files()) {
            String text = image(AS_PTX, file).replace("\0", "").replace(".target sm_87", ".target sm_86");
            Path ptx = Files.writeString(folder.resolve(file + ".ptx"), text);
            log.append(
                    Outcome.ofProgram(folder, "ptxas", "-v", "-arch=sm_86", "--fmad=false", ptx, "-o", ptx + ".cubin")
                            .succeeded()
                            .err());
        }
        List<Footprint> footprints = Stream.of(Kernel.values())
                .map(kernel -> Footprint.of(kernel, log.toString()))
                .toList();
        AtomicFile.write(
                Path.of("target/kernels.md"),
                "| Kernel | Registers | Shared bytes | Stack and spill bytes | Occupancy |\n|---|--:|--:|--:|--:|\n"
                        + footprints.stream().map(each -> each + "\n").collect(joining()));
        assertThat(footprints)
                .allMatch(each -> each.localBytes() == 0, "no stack and no spills")
                .allMatch(each -> each.occupancyPercent() >= 50, "half occupancy");
    }

    @Test
    void nvccCompilesEveryFileForSm120WithoutAWarning() throws Exception {
        needs("nvcc");
        Outcome.ofProgram(folder, "make", "kernel-check").succeeded();
        assertThat(Kernel.files())
                .allSatisfy(file ->
                        assertThat(Path.of("target/cubin", file + "bin")).isNotEmptyFile());
    }
}
