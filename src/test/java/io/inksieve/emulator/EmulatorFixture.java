package io.inksieve.emulator;

import static jcuda.driver.JCudaDriver.*;
import static jcuda.nvrtc.JNvrtc.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;
import jcuda.Pointer;
import jcuda.driver.CUcontext;
import jcuda.driver.CUdevice;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUfunction;
import jcuda.driver.CUmodule;
import jcuda.driver.CUstream;
import jcuda.driver.CUstream_flags;
import jcuda.nvrtc.nvrtcProgram;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a fresh context and a blocking stream, through the real JCuda. */
abstract class EmulatorFixture {
    record Compiled(int result, String log, String ptx, byte[] cubin) {}

    CUdevice device;
    CUcontext context;
    CUstream stream;

    @BeforeEach
    void openContext() {
        Emulator.reset();
        assertThat(Emulator.counters().liveObjects())
                .as("objects that an earlier test left alive")
                .isZero();
        ok(cuInit(0));
        device = new CUdevice();
        context = new CUcontext();
        ok(cuDeviceGet(device, 0));
        ok(cuDevicePrimaryCtxRetain(context, device));
        ok(cuCtxSetCurrent(context));
        stream = newStream(CUstream_flags.CU_STREAM_DEFAULT);
    }

    /** Destroying the context frees whatever the test made, and the reset forgives it. */
    @AfterEach
    void closeContext() {
        if (context != null) {
            Emulator.reset();
            ok(cuCtxSetCurrent(new CUcontext()));
            ok(cuDevicePrimaryCtxRelease(device));
            Emulator.reset();
        }
    }

    static void ok(int result) {
        assertThat(result).as(Emulator::diagnosis).isZero();
    }

    static void refused(int result, int expected, String diagnosis) {
        assertThat(result).isEqualTo(expected);
        assertThat(Emulator.diagnosis()).contains(diagnosis);
    }

    static int onAnotherThread(IntSupplier call) {
        return CompletableFuture.supplyAsync(call::getAsInt, task -> new Thread(task).start())
                .join();
    }

    static Compiled compile(String source, Map<String, String> headers, String... options) {
        var program = new nvrtcProgram();
        String[] names = headers.keySet().toArray(String[]::new);
        String[] texts = Arrays.stream(names).map(headers::get).toArray(String[]::new);
        ok(nvrtcCreateProgram(program, source, "test.cu", names.length, texts, names));
        int result = nvrtcCompileProgram(program, options.length, options);
        String[] log = {""};
        String[] ptx = {""};
        long[] size = {0};
        ok(nvrtcGetProgramLog(program, log));
        ok(nvrtcGetPTX(program, ptx));
        ok(nvrtcGetCUBINSize(program, size));
        byte[] cubin = new byte[(int) size[0]];
        if (cubin.length > 0) {
            ok(nvrtcGetCUBIN(program, cubin));
        }
        ok(nvrtcDestroyProgram(program));
        return new Compiled(result, log[0], ptx[0], cubin);
    }

    static CUmodule module(String source) {
        Compiled compiled = compile(source, Map.of(), "--gpu-architecture=sm_86", "--fmad=false", "--std=c++17");
        assertThat(compiled.result()).as(compiled.log()).isZero();
        var module = new CUmodule();
        ok(cuModuleLoadData(module, compiled.cubin()));
        return module;
    }

    static CUfunction function(CUmodule module, String name) {
        var function = new CUfunction();
        ok(cuModuleGetFunction(function, module, name));
        return function;
    }

    CUfunction kernel(String source, String name) {
        return function(module(source), name);
    }

    static CUstream newStream(int flags) {
        var created = new CUstream();
        ok(cuStreamCreate(created, flags));
        return created;
    }

    static CUdeviceptr allocate(int words) {
        var memory = new CUdeviceptr();
        ok(cuMemAlloc(memory, 4L * words));
        return memory;
    }

    static Pointer pinned(int words) {
        var memory = new Pointer();
        ok(cuMemAllocHost(memory, 4L * words));
        return memory;
    }

    static IntBuffer view(Pointer pinned) {
        return pinned.getByteBuffer().order(ByteOrder.nativeOrder()).asIntBuffer();
    }

    static CUdeviceptr upload(int... values) {
        CUdeviceptr memory = allocate(values.length);
        ok(cuMemcpyHtoD(memory, Pointer.to(values), 4L * values.length));
        return memory;
    }

    static CUdeviceptr uploadFloats(float... values) {
        CUdeviceptr memory = allocate(values.length);
        ok(cuMemcpyHtoD(memory, Pointer.to(values), 4L * values.length));
        return memory;
    }

    static int[] ints(CUdeviceptr memory, int count) {
        int[] values = new int[count];
        ok(cuMemcpyDtoH(Pointer.to(values), memory, 4L * count));
        return values;
    }

    static float[] floats(CUdeviceptr memory, int count) {
        float[] values = new float[count];
        ok(cuMemcpyDtoH(Pointer.to(values), memory, 4L * count));
        return values;
    }

    /** Each value is an {@code Integer} or a {@code Pointer}. */
    static Pointer arguments(Object... values) {
        return Pointer.to(Arrays.stream(values)
                .map(value -> value instanceof Integer number
                        ? Pointer.to(new int[] {number})
                        : Pointer.to(new Pointer[] {(Pointer) value}))
                .toArray(Pointer[]::new));
    }

    int launch(CUfunction function, int blocks, int threads, Object... values) {
        return launchWithShared(function, blocks, threads, 0, values);
    }

    int launchWithShared(CUfunction function, int blocks, int threads, int sharedBytes, Object... values) {
        return cuLaunchKernel(function, blocks, 1, 1, threads, 1, 1, sharedBytes, stream, arguments(values), null);
    }

    /** Launches one block, and returns the result of waiting for it. */
    int run(CUfunction function, int threads, Object... values) {
        ok(launch(function, 1, threads, values));
        return cuStreamSynchronize(stream);
    }
}
