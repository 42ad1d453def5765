package io.inksieve.device.cuda;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.cli.Main;
import io.inksieve.system.AtomicFile;
import io.inksieve.testing.Prerequisites;
import java.io.File;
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
    /** The byte of the header in which NVRTC 12.6 names the architecture. */
    private static final int ELF_FLAGS = 48;

    @TempDir
    static Path folder;

    private static Map<String, String> variables;

    /** What {@code make kernels} would write now. */
    private static KernelArchive fresh;

    /** Compiles every file to the PTX behind the CUBIN for sm_86, which ptxas can then report on. */
    static final class Compile {
        public static void main(String[] arguments) {
            for (String file : Kernel.files()) {
                AtomicFile.write(
                        Path.of(arguments[0], file),
                        KernelCompiler.compile(KernelSource.of(file), KernelTarget.ptx(86)));
            }
        }
    }

    @BeforeAll
    static void compile() throws Exception {
        Path libraries = Prerequisites.nvidiaLibraries();
        // The route of a user who has run `make gpu-libs` and set nothing.
        Files.createSymbolicLink(folder.resolve("cuda-12"), libraries);
        variables = Map.of("INKSIEVE_CACHE", folder.toString());
        Map<String, String> named = Map.of("INKSIEVE_CUDA_LIBS", libraries.toString());
        Path archive = folder.resolve(KernelArchive.RESOURCE);
        Outcome.ofJvm(folder, named, KernelArchiveBuilder.class, archive).succeeded();
        Outcome.ofJvm(folder, named, Compile.class, folder).succeeded();
        fresh = KernelArchive.read(Files.newInputStream(archive));
    }

    private static String image(KernelTarget target, String file) {
        return new String(fresh.image(file, target), ISO_8859_1);
    }

    private static String ptxas(String text, String architecture) throws Exception {
        needs("ptxas");
        Path ptx = Files.writeString(folder.resolve("module.ptx"), text.replace("\0", ""));
        return Outcome.ofProgram(
                        folder, "ptxas", "-v", "-arch=" + architecture, "--fmad=false", ptx, "-o", ptx + ".cubin")
                .succeeded()
                .err();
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
                .containsPattern("ok +NVRTC +12.x, optional +12\\.\\d+, from")
                .containsPattern("ok +cuBLAS +12.x, optional +12\\.\\d+\\.\\d+, from");
    }

    @Test
    void theShippedKernelsAreWhatNvrtcMakesOfTheSources() {
        KernelArchive shipped = KernelArchive.shipped();
        assertThat(fresh.names())
                .filteredOn(name ->
                        !shipped.names().contains(name) || !Arrays.equals(shipped.content(name), fresh.content(name)))
                .as(KernelArchiveTest.STALE)
                .isEmpty();
    }

    /** ptxas refuses an instruction that is newer than the version with which the PTX is marked. */
    @Test
    void thePtxNeedsNoNewerDriverThan525AndCompilesForBlackwell() throws Exception {
        for (String file : Kernel.files()) {
            String ptx = image(KernelArchive.PTX, file);
            assertThat(ptx.lines().filter(line -> line.startsWith(".version"))).containsExactly(".version 8.0");
            assertThat(ptxas(ptx, "sm_120")).contains("for 'sm_120'").doesNotContain("warning");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 70, 80, 86, 90})
    void nvrtcMakesACubinOfEveryKernel(int architecture) {
        for (Kernel kernel : Kernel.values()) {
            String cubin = image(KernelTarget.cubin(architecture), kernel.file);
            assertThat(cubin.substring(1, 4)).isEqualTo("ELF");
            assertThat((int) cubin.charAt(ELF_FLAGS)).isEqualTo(architecture);
            assertThat(cubin.indexOf(".text." + kernel.symbol() + '\0'))
                    .as(kernel.symbol())
                    .isPositive();
        }
    }

    @Test
    void theKernelsAndTheirParametersAreThoseThatJavaKnows() {
        List<String> compiled = new ArrayList<>();
        for (String file : Kernel.files()) {
            Pattern.compile("\\.entry (\\w+)\\(([^)]*)\\)\\s+\\.maxntid (\\d+)")
                    .matcher(image(KernelArchive.PTX, file))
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
        StringBuilder log = new StringBuilder();
        for (String file : Kernel.files()) {
            log.append(ptxas(Files.readString(folder.resolve(file)), "sm_86"));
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
