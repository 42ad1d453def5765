package io.inksieve.emulator;

import static jcuda.driver.JCudaDriver.*;
import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import jcuda.driver.CUcontext;
import jcuda.driver.CUdevice;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUmodule;
import jcuda.jcublas.JCublas2;
import jcuda.nvrtc.JNvrtc;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a second process can show: settings from the environment, and the report at exit. */
class SubprocessTest {
    @TempDir
    Path folder;

    /** Loads a CUBIN and allocates 1,000 bytes, which it frees unless told to leak. */
    static final class Child {
        public static void main(String[] arguments) throws IOException {
            var device = new CUdevice();
            var context = new CUcontext();
            var module = new CUmodule();
            var memory = new CUdeviceptr();
            JCublas2.setExceptionsEnabled(false);
            JNvrtc.setExceptionsEnabled(false);
            cuInit(0);
            cuDeviceGet(device, 0);
            cuDevicePrimaryCtxRetain(context, device);
            cuCtxSetCurrent(context);
            System.out.println("load=" + cuModuleLoadData(module, Files.readAllBytes(Path.of(arguments[0]))));
            System.out.println("allocate=" + cuMemAlloc(memory, 1000));
            if (!Boolean.parseBoolean(arguments[1])) {
                cuMemFree(memory);
            }
            cuModuleUnload(module);
            cuDevicePrimaryCtxRelease(device);
        }
    }

    @BeforeEach
    void compileCubin() throws IOException {
        Prerequisites.emulator();
        EmulatorFixture.Compiled compiled =
                EmulatorFixture.compile("extern \"C\" __global__ void idle() {}", Map.of(), "-arch=sm_86");
        Files.write(folder.resolve("cubin"), compiled.cubin());
    }

    private String runChild(boolean leak, Map<String, String> variables) throws Exception {
        Path output = folder.resolve("output");
        var builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName(),
                folder.resolve("cubin").toString(),
                String.valueOf(leak));
        builder.environment().putAll(variables);
        Process child = builder.redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(child.waitFor(1, TimeUnit.MINUTES)).isTrue();
        } finally {
            child.destroyForcibly();
        }
        String text = Files.readString(output);
        assertThat(child.exitValue()).as(text).isZero();
        return text;
    }

    /** Binding everything at load time would fail on any symbol that JCuda imports and the emulator lacks. */
    @Test
    void everyImportResolvesAndACubinFromAnotherProcessLoads() throws Exception {
        assertThat(runChild(false, Map.of("LD_BIND_NOW", "1")))
                .contains("load=0", "allocate=0")
                .doesNotContain("emulator:");
    }

    @Test
    void leaksAndCountersAreReportedAtExit() throws Exception {
        String output = runChild(true, Map.of("INKSIEVE_EMULATOR_REPORT", "1"));
        assertThat(output).contains("leaked 1 objects and 1000 bytes");
        assertThat(output.lines()
                        .filter(line -> line.contains("kernelLaunches="))
                        .map(Counters::parse))
                .allMatch(counters -> counters.emulatorNanos() > 0)
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("emulatorNanos")
                .containsExactly(new Counters(0, 0, 0, 0, 0, 0, 0, 1, 0, 1000, 1000, 1, 0, 0, 0));
    }

    @Test
    void settingsComeFromTheEnvironmentAndAMisspeltOneIsNamed() throws Exception {
        Map<String, String> variables = Map.of(
                "INKSIEVE_EMULATOR_MEMORY", "999", "INKSIEVE_EMULATOR_CAPABILITY", "75", "INKSIEVE_EMULATOR_ODER", "1");
        assertThat(runChild(false, variables)).contains("load=209", "allocate=2", "ignoring INKSIEVE_EMULATOR_ODER");
    }
}
