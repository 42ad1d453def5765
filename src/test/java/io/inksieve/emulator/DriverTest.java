package io.inksieve.emulator;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static jcuda.driver.CUdevice_attribute.*;
import static jcuda.driver.CUfunction_attribute.*;
import static jcuda.driver.CUresult.*;
import static jcuda.driver.JCudaDriver.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import jcuda.Pointer;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUfunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The device, its limits, its counters and the faults that tests can inject. */
class DriverTest extends EmulatorFixture {
    private static final String SOURCE = """
            extern "C" __global__ void idle() {}
            extern "C" __global__ void address(unsigned long long* out) { *out = (unsigned long long) out % 256; }
            extern "C" __global__ void __launch_bounds__(128) bounded() { __shared__ float tile[32][32]; }
            """;

    private int attribute(int key) {
        int[] value = {-1};
        ok(cuDeviceGetAttribute(value, key, device));
        return value[0];
    }

    @Test
    void theDeviceIsAnSm86CardThatAdmitsToBeingAnEmulator() {
        byte[] name = new byte[64];
        long[] memory = {0};
        int[] version = {0};
        ok(cuDeviceGetName(name, name.length, device));
        ok(cuDeviceTotalMem(memory, device));
        ok(cuDriverGetVersion(version));
        assertThat(new String(name, US_ASCII)).contains("emulator");
        assertThat(memory[0]).isEqualTo(8L << 30);
        assertThat(version[0]).isEqualTo(12060);
        assertThat(attribute(CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MAJOR)).isEqualTo(8);
        assertThat(attribute(CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MINOR)).isEqualTo(6);
        assertThat(attribute(CU_DEVICE_ATTRIBUTE_MAX_THREADS_PER_MULTIPROCESSOR))
                .isEqualTo(1536);
    }

    @Test
    void withoutADeviceInitialisationFails() {
        Emulator.deviceCount(0);
        String[] name = {""};
        ok(cuGetErrorName(cuInit(0), name));
        assertThat(name[0]).isEqualTo("CUDA_ERROR_NO_DEVICE");
        assertThat(cuDeviceGetCount(new int[1])).isEqualTo(CUDA_ERROR_NOT_INITIALIZED);
        assertThatIllegalArgumentException().isThrownBy(() -> Emulator.deviceCount(2));
    }

    @Test
    void eachThreadNeedsTheContextMadeCurrent() {
        refused(onAnotherThread(() -> cuMemAlloc(new CUdeviceptr(), 4)), CUDA_ERROR_INVALID_CONTEXT, "current context");
        ok(onAnotherThread(() -> cuCtxSetCurrent(context) | cuMemAlloc(new CUdeviceptr(), 4)));
    }

    @ParameterizedTest
    @CsvSource({
        "1,1,  1024,1,1, 0", "1,1, 1025,1,1, 1", "1,1, 32,32,1, 0", "1,1, 33,32,1, 1", "1,1, 1,1,64, 0",
        "1,1, 1,1,65, 1", "1,65535, 1,1,1, 0", "1,65536, 1,1,1, 1", "0,1, 1,1,1, 1", "1,1, 0,1,1, 1"
    })
    void launchShapesHaveTheLimitsOfACard(int gridX, int gridY, int x, int y, int z, int result) {
        assertThat(cuLaunchKernel(kernel(SOURCE, "idle"), gridX, gridY, 1, x, y, z, 0, stream, null, null))
                .isEqualTo(result);
    }

    @Test
    void launchBoundsAndSharedMemoryLimitALaunch() {
        CUfunction bounded = kernel(SOURCE, "bounded");
        int[] value = {0};
        ok(cuFuncGetAttribute(value, CU_FUNC_ATTRIBUTE_MAX_THREADS_PER_BLOCK, bounded));
        assertThat(value[0]).isEqualTo(128);
        ok(cuFuncGetAttribute(value, CU_FUNC_ATTRIBUTE_SHARED_SIZE_BYTES, bounded));
        assertThat(value[0]).isEqualTo(4096);
        ok(launchWithShared(bounded, 1, 128, 44 * 1024));
        ok(cuCtxSynchronize());
        refused(launch(bounded, 1, 129), CUDA_ERROR_INVALID_VALUE, "__launch_bounds__");
        refused(launchWithShared(bounded, 1, 128, 44 * 1024 + 1), CUDA_ERROR_INVALID_VALUE, "48 KiB");
    }

    @Test
    void aLaunchWithoutItsArgumentsIsRefused() {
        int result = cuLaunchKernel(kernel(SOURCE, "address"), 1, 1, 1, 1, 1, 1, 0, stream, null, null);
        refused(result, CUDA_ERROR_INVALID_VALUE, "an argument is missing");
    }

    @Test
    void newMemoryIsPoisonedAndAlignedAndIsFreedOnce() {
        CUdeviceptr memory = allocate(3);
        assertThat(floats(memory, 3)).containsExactly(Float.NaN, Float.NaN, Float.NaN);
        ok(run(kernel(SOURCE, "address"), 1, memory));
        assertThat(ints(memory, 2)).containsOnly(0);
        assertThat(cuMemAlloc(new CUdeviceptr(), 0)).isEqualTo(CUDA_ERROR_INVALID_VALUE);
        assertThat(cuMemFreeHost(memory)).isEqualTo(CUDA_ERROR_INVALID_VALUE);
        ok(cuMemFree(memory));
        assertThat(cuMemFree(memory)).isEqualTo(CUDA_ERROR_INVALID_VALUE);
    }

    @Test
    void aSmallDeviceRunsOutOfMemory() {
        Emulator.deviceMemory(1000);
        allocate(200);
        long[] free = {0};
        long[] total = {0};
        ok(cuMemGetInfo(free, total));
        assertThat(new long[] {free[0], total[0]}).containsExactly(200, 1000);
        assertThat(cuMemAlloc(new CUdeviceptr(), 201)).isEqualTo(CUDA_ERROR_OUT_OF_MEMORY);
        ok(cuMemAlloc(new CUdeviceptr(), 200));
    }

    @Test
    void theChosenAllocationAloneFails() {
        Emulator.failAllocation(2);
        ok(cuMemAllocHost(new Pointer(), 4));
        assertThat(cuMemAlloc(new CUdeviceptr(), 4)).isEqualTo(CUDA_ERROR_OUT_OF_MEMORY);
        ok(cuMemAlloc(new CUdeviceptr(), 4));
    }

    @Test
    void afterTheChosenLaunchFailsObjectsCanStillBeReleased() {
        CUfunction idle = kernel(SOURCE, "idle");
        CUdeviceptr memory = allocate(1);
        Emulator.failLaunch(2);
        ok(run(idle, 1));
        assertThat(run(idle, 1)).isEqualTo(CUDA_ERROR_LAUNCH_FAILED);
        assertThat(cuMemFree(memory)).isEqualTo(CUDA_ERROR_LAUNCH_FAILED);
        assertThat(Emulator.counters().liveDeviceBytes()).isZero();
        Emulator.reset();
        ok(run(idle, 1));
    }

    @Test
    void theClockRunsWhileTheEmulatorCompilesOrWorksAndOnlyThen() throws InterruptedException {
        CUfunction idle = kernel(SOURCE, "idle");
        List<Runnable> jobs = List.of(() -> compile(SOURCE, Map.of()), () -> {
            ok(launch(idle, 50_000, 1024));
            ok(cuStreamSynchronize(stream));
        });
        for (Runnable job : jobs) {
            Emulator.clearCounters();
            Thread.sleep(50);
            assertThat(Emulator.counters().emulatorNanos()).isZero();
            long start = System.nanoTime();
            job.run();
            long elapsed = System.nanoTime() - start;
            assertThat(Emulator.counters().emulatorNanos()).isBetween(elapsed / 10, elapsed);
        }
    }

    @Test
    void countersAndTraceFollowTheCalls() {
        CUfunction idle = kernel(SOURCE, "idle");
        assertThat(Emulator.trace()).isEmpty();
        Emulator.startTrace();
        CUdeviceptr memory = upload(1, 2, 3);
        ok(launch(idle, 2, 2));
        ints(memory, 2);
        ok(cuMemFree(memory));
        assertThat(Emulator.counters())
                .usingRecursiveComparison()
                .ignoringFields("emulatorNanos")
                .isEqualTo(new Counters(1, 0, 0, 0, 12, 8, 2, 1, 2, 0, 12, 3, 0, 0, 0));
        assertThat(Emulator.trace())
                .extracting(Call::name, Call::kernel, Call::bytes)
                .containsExactly(
                        tuple("cuMemAlloc", "", 12L),
                        tuple("cuMemcpyHtoD", "", 12L),
                        tuple("cuLaunchKernel", "idle", 0L),
                        tuple("cuMemcpyDtoH", "", 8L),
                        tuple("cuMemFree", "", 12L));
    }

    @Test
    void destroyingTheContextDoesNotHideALeak() {
        allocate(5);
        ok(cuStreamDestroy(stream));
        ok(cuDevicePrimaryCtxRelease(device));
        Counters left = Emulator.counters();
        int withoutContext = cuCtxSynchronize();
        ok(cuDevicePrimaryCtxRetain(context, device));
        assertThat(left.liveObjects()).isEqualTo(1);
        assertThat(left.liveDeviceBytes()).isEqualTo(20);
        assertThat(withoutContext).isEqualTo(CUDA_ERROR_CONTEXT_IS_DESTROYED);
    }

    @Test
    void aFunctionThatIsNotEmulatedFailsAndTheJvmLives() {
        assertThat(cuMemAllocManaged(new CUdeviceptr(), 4, 1)).isEqualTo(CUDA_ERROR_NOT_SUPPORTED);
    }
}
