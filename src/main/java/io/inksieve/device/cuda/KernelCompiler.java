package io.inksieve.device.cuda;

import static jcuda.nvrtc.JNvrtc.nvrtcCompileProgram;
import static jcuda.nvrtc.JNvrtc.nvrtcCreateProgram;
import static jcuda.nvrtc.JNvrtc.nvrtcDestroyProgram;
import static jcuda.nvrtc.JNvrtc.nvrtcGetCUBIN;
import static jcuda.nvrtc.JNvrtc.nvrtcGetCUBINSize;
import static jcuda.nvrtc.JNvrtc.nvrtcGetNumSupportedArchs;
import static jcuda.nvrtc.JNvrtc.nvrtcGetPTX;
import static jcuda.nvrtc.JNvrtc.nvrtcGetProgramLog;
import static jcuda.nvrtc.JNvrtc.nvrtcGetSupportedArchs;
import static jcuda.nvrtc.JNvrtc.nvrtcVersion;

import io.inksieve.system.SetupException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import jcuda.nvrtc.nvrtcProgram;
import jcuda.nvrtc.nvrtcResult;

/** NVRTC. */
final class KernelCompiler {
    private KernelCompiler() {}

    /** A CUBIN if NVRTC knows the card's architecture. For a card newer than itself, PTX. */
    static KernelTarget targetFor(int architecture) {
        Library.NVRTC.load();
        int[] count = {0};
        check(nvrtcGetNumSupportedArchs(count), "nvrtcGetNumSupportedArchs");
        int[] known = new int[count[0]];
        check(nvrtcGetSupportedArchs(known), "nvrtcGetSupportedArchs");
        int nearest = Arrays.stream(known)
                .filter(each -> each <= architecture)
                .max()
                .orElseThrow(() -> new SetupException("NVRTC " + version() + " cannot compile for sm_" + architecture));
        return nearest == architecture ? KernelTarget.cubin(nearest) : KernelTarget.ptx(nearest);
    }

    static String version() {
        Library.NVRTC.load();
        int[] major = {0};
        int[] minor = {0};
        check(nvrtcVersion(major, minor), "nvrtcVersion");
        return major[0] + "." + minor[0];
    }

    /** An image for {@code cuModuleLoadData}. PTX gets the closing NUL that the driver looks for. */
    static byte[] compile(KernelSource source, KernelTarget target) {
        Library.NVRTC.load();
        String[] options = target.options().toArray(String[]::new);
        nvrtcProgram program = new nvrtcProgram();
        String[] names = source.headers().keySet().toArray(String[]::new);
        String[] headers = source.headers().values().toArray(String[]::new);
        check(
                nvrtcCreateProgram(program, source.text(), source.name(), names.length, headers, names),
                "nvrtcCreateProgram");
        try {
            int result = nvrtcCompileProgram(program, options.length, options);
            if (result != nvrtcResult.NVRTC_SUCCESS) {
                String[] log = {""};
                nvrtcGetProgramLog(program, log);
                check(result, source.name() + ": " + log[0].strip().replaceAll("\\s+", " "));
            }
            if (!target.isCubin()) {
                String[] ptx = {""};
                check(nvrtcGetPTX(program, ptx), "nvrtcGetPTX");
                return (ptx[0] + '\0').getBytes(StandardCharsets.UTF_8);
            }
            long[] size = {0};
            check(nvrtcGetCUBINSize(program, size), "nvrtcGetCUBINSize");
            byte[] cubin = new byte[Math.toIntExact(size[0])];
            check(nvrtcGetCUBIN(program, cubin), "nvrtcGetCUBIN");
            return cubin;
        } finally {
            nvrtcDestroyProgram(program);
        }
    }

    private static void check(int result, String what) {
        if (result != nvrtcResult.NVRTC_SUCCESS) {
            throw new SetupException("NVRTC failed; 'make gpu-libs' gets the version that inksieve is tested with ("
                    + nvrtcResult.stringFor(result) + ", " + what + ")");
        }
    }
}
