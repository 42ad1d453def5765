package io.inksieve.emulator;

import static jcuda.driver.CUresult.*;
import static jcuda.driver.JCudaDriver.*;
import static jcuda.nvrtc.JNvrtc.*;
import static jcuda.nvrtc.nvrtcResult.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import jcuda.Pointer;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUfunction;
import jcuda.driver.CUmodule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stand-in NVRTC, and what the driver makes of its output. */
class CompilerTest extends EmulatorFixture {
    private static final String SOURCE = """
            extern "C" __global__ void answer(int* out) { *out = 42; }
            __global__ void mangled() {}
            """;

    private static Compiled compileFor(String architecture) {
        return compile(SOURCE, Map.of(), "--gpu-architecture=" + architecture);
    }

    private int answerOf(CUmodule module) {
        CUdeviceptr out = allocate(1);
        ok(run(function(module, "answer"), 1, out));
        return ints(out, 1)[0];
    }

    @Test
    void reportsTheVersionAndArchitecturesOfCuda126() {
        int[] major = {0};
        int[] minor = {0};
        int[] count = {0};
        ok(nvrtcVersion(major, minor));
        ok(nvrtcGetNumSupportedArchs(count));
        int[] architectures = new int[count[0]];
        ok(nvrtcGetSupportedArchs(architectures));
        assertThat(major[0] + "." + minor[0]).isEqualTo("12.6");
        assertThat(architectures).containsExactly(50, 52, 53, 60, 61, 62, 70, 72, 75, 80, 86, 87, 89, 90);
    }

    @Test
    void aChangedHeaderChangesTheKernel() {
        String source = "#include \"lib/value.cuh\"\nextern \"C\" __global__ void answer(int* out) { *out = kValue; }";
        for (int value : new int[] {1, 2}) {
            var module = new CUmodule();
            Compiled compiled = compile(source, Map.of("lib/value.cuh", "constexpr int kValue = " + value + ";"));
            ok(cuModuleLoadData(module, compiled.ptx()));
            assertThat(answerOf(module)).isEqualTo(value);
            ok(cuModuleUnload(module));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "int x = undeclared;|test.cu:2",
                "#include <stdint.h>|stdint.h",
                "__device__ void f(float* x) { atomicAdd(x, 1.0f); }|atomicAdd",
                "extern \"C\" __global__ void f() { __shared__ float big[12289]; }|too much shared data"
            })
    void errorsComeBackInTheLog(String line, String message) {
        Compiled compiled = compile("// first line\n" + line + "\n", Map.of());
        assertThat(compiled.result()).isEqualTo(NVRTC_ERROR_COMPILATION);
        assertThat(compiled.log()).contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--gpu-architecture=sm_120", "--gpu-architecture=sm_35", "--fmad=no", "-O3"})
    void badOptionsAreRefused(String option) {
        Compiled compiled = compile(SOURCE, Map.of(), option);
        assertThat(nvrtcGetErrorString(compiled.result())).isEqualTo("NVRTC_ERROR_INVALID_OPTION");
        assertThat(compiled.log()).startsWith("nvrtc: error: ");
    }

    @ParameterizedTest
    @CsvSource({"sm_80, 0", "sm_86, 0", "sm_75, 209", "sm_89, 209", "sm_90, 209"})
    void aCubinLoadsOnlyOnItsOwnOrALaterMinorArchitecture(String architecture, int result) {
        assertThat(cuModuleLoadData(new CUmodule(), compileFor(architecture).cubin()))
                .isEqualTo(result);
    }

    @Test
    void ptxNeedsACardAndADriverAtLeastAsNew() {
        Compiled compiled = compileFor("compute_90");
        var module = new CUmodule();
        assertThat(compiled.cubin()).isEmpty();
        assertThat(cuModuleLoadData(module, compiled.ptx())).isEqualTo(CUDA_ERROR_INVALID_PTX);
        Emulator.computeCapability(12, 0);
        ok(cuModuleLoadDataEx(module, compiled.ptx(), 0, new int[0], Pointer.to(new int[0])));
        assertThat(answerOf(module)).isEqualTo(42);
        Emulator.driverVersion(12040);
        assertThat(cuModuleLoadData(module, compiled.ptx())).isEqualTo(CUDA_ERROR_UNSUPPORTED_PTX_VERSION);
    }

    @Test
    void aDamagedOrCutCubinIsRefused() {
        byte[] cubin = compileFor("sm_86").cubin();
        // Offsets 27 and 31 lie in the architecture and in the mark of the emulator's build.
        for (int at : new int[] {0, 27, 31, cubin.length / 2, cubin.length - 1}) {
            byte[] damaged = cubin.clone();
            damaged[at] ^= 1;
            byte[] cut = Arrays.copyOf(Arrays.copyOf(cubin, at), at + 1);
            assertThat(cuModuleLoadData(new CUmodule(), damaged)).isEqualTo(CUDA_ERROR_INVALID_IMAGE);
            assertThat(cuModuleLoadData(new CUmodule(), cut)).isEqualTo(CUDA_ERROR_INVALID_IMAGE);
        }
        ok(cuModuleLoadData(new CUmodule(), cubin));
    }

    @Test
    void onlyKernelsWithCLinkageAreFoundAndOnlyWhileTheirModuleIsLoaded() {
        CUmodule module = module(SOURCE);
        CUfunction answer = function(module, "answer");
        assertThat(cuModuleGetFunction(new CUfunction(), module, "mangled")).isEqualTo(CUDA_ERROR_NOT_FOUND);
        ok(launch(answer, 1, 1, allocate(1)));
        ok(cuModuleUnload(module));
        assertThat(launch(answer, 1, 1, allocate(1))).isEqualTo(CUDA_ERROR_INVALID_HANDLE);
    }
}
