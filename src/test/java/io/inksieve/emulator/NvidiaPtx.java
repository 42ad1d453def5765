package io.inksieve.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.device.cuda.Outcome;
import io.inksieve.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import jcuda.driver.CUmodule;
import jcuda.driver.JCudaDriver;

/** What NVIDIA's NVRTC makes of a source. It runs in another process, since this one has the stand-in. */
final class NvidiaPtx {
    private static final Map<String, String> COMPILED = new HashMap<>();

    private NvidiaPtx() {}

    public static void main(String[] arguments) {
        EmulatorFixture.Compiled compiled =
                EmulatorFixture.compile(arguments[0], Map.of(), "-arch=compute_60", "--fmad=false", "--std=c++17");
        assertThat(compiled.result()).as(compiled.log()).isZero();
        System.out.print(compiled.ptx());
    }

    static CUmodule load(Path scratch, String source) {
        var module = new CUmodule();
        String ptx = COMPILED.computeIfAbsent(source, text -> compile(scratch, text));
        assertThat(ptx).contains("NVIDIA NVVM Compiler");
        EmulatorFixture.ok(JCudaDriver.cuModuleLoadData(module, ptx));
        return module;
    }

    private static String compile(Path scratch, String source) {
        Map<String, String> variables =
                Map.of("LD_LIBRARY_PATH", Prerequisites.nvidiaLibraries().toString());
        try {
            return Outcome.ofJvm(scratch, variables, NvidiaPtx.class, source)
                    .succeeded()
                    .out();
        } catch (IOException | InterruptedException fault) {
            throw new IllegalStateException(fault);
        }
    }
}
