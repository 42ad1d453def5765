package io.inksieve.emulator;

import static java.util.stream.IntStream.range;
import static jcuda.driver.CUresult.*;
import static jcuda.driver.JCudaDriver.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.emulator.Emulator.ThreadOrder;
import java.nio.ByteBuffer;
import jcuda.Pointer;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUfunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kernel has a switch that plants a bug. It passes with the switch off, and is caught with it on. */
class KernelFaultTest extends EmulatorFixture {
    private static final String SOURCE = """
            #define KERNEL extern "C" __global__ void
            KERNEL store(int* out, int at) { out[at] = -1; }
            KERNEL load(int* out, const int* in, int at) { *out = in[at]; }
            KERNEL load4(float* data, int at) {
                float4 v = *reinterpret_cast<const float4*>(data + at);
                *data = v.x + v.w;
            }
            KERNEL divide(int* out, int by) { *out = *out / by; }
            __device__ int descend(int depth) {
                volatile int frame[256];
                frame[0] = depth;
                return depth ? descend(depth - 1) + frame[0] : 0;
            }
            KERNEL recurse(int* out, int depth) { *out = descend(depth); }

            __device__ __noinline__ void poke(int* array, int at) { array[at] = 1; }
            KERNEL shared_row(int at) { __shared__ int tile[4][8]; tile[0][at] = 1; }
            KERNEL shared_pointer(int at) { __shared__ __align__(16) int line[7]; poke(line, at); }
            KERNEL shared_dynamic(int at) { extern __shared__ int line[]; line[at] = 1; }
            KERNEL shared_unset(float* out) {
                __shared__ float fixed[1];
                extern __shared__ float dynamic[];
                if (blockIdx.x == 0) fixed[0] = dynamic[0] = 1;
                out[2 * blockIdx.x] = fixed[0];
                out[2 * blockIdx.x + 1] = dynamic[0];
            }

            KERNEL broadcast(int* out, int barrier) {
                __shared__ int value;
                if (threadIdx.x == 0) value = 7;
                if (barrier) __syncthreads();
                out[threadIdx.x] = value;
            }
            KERNEL mirror(int* out, int barrier) {
                __shared__ int line[64];
                line[threadIdx.x] = threadIdx.x;
                if (barrier) __syncthreads(); else __syncwarp();
                out[63 - threadIdx.x] = line[63 - threadIdx.x];
            }
            KERNEL leave_early(int staying) { if (threadIdx.x < staying) __syncthreads(); }
            KERNEL two_barriers(int staying) { if (threadIdx.x < staying) __syncthreads(); else __syncthreads(); }
            KERNEL half_warp(int* out, unsigned mask, int source) {
                if (threadIdx.x < 16) out[threadIdx.x] = __shfl_sync(mask, threadIdx.x, source);
                __syncthreads();
            }
            """;

    @ParameterizedTest
    @CsvSource({"10, 10", "10, -1", "64, 64", "64, 100000"})
    void aWriteOutsideAnAllocationIsCaught(int words, int at) {
        CUfunction store = kernel(SOURCE, "store");
        CUdeviceptr memory = allocate(words);
        ok(run(store, 1, memory, words - 1));
        refused(run(store, 1, memory, at), CUDA_ERROR_ILLEGAL_ADDRESS, "kernel store");
    }

    @Test
    void aReadPastTheEndGivesNanInTheSlackAndFaultsBeyondIt() {
        CUfunction load = kernel(SOURCE, "load");
        CUdeviceptr out = allocate(1);
        CUdeviceptr in = uploadFloats(1, 2);
        ok(run(load, 1, out, in, 1));
        assertThat(floats(out, 1)[0]).isEqualTo(2);
        ok(run(load, 1, out, in, 2));
        assertThat(floats(out, 1)[0]).isNaN();
        refused(run(load, 1, out, in, 64), CUDA_ERROR_ILLEGAL_ADDRESS, "block (0,0,0), thread (0,0,0)");
    }

    @Test
    void aFaultAppearsAtTheNextSynchronisationAndOutlastsItsContext() {
        CUfunction store = kernel(SOURCE, "store");
        CUdeviceptr memory = allocate(1);
        ok(launch(store, 1, 1, memory, 0));
        ok(cuMemFree(memory));
        ok(launch(store, 1, 1, memory, 0));
        assertThat(cuCtxSynchronize()).isEqualTo(CUDA_ERROR_ILLEGAL_ADDRESS);
        assertThat(cuMemAlloc(memory, 4)).isEqualTo(CUDA_ERROR_ILLEGAL_ADDRESS);
        ok(cuDevicePrimaryCtxRelease(device));
        ok(cuDevicePrimaryCtxRetain(context, device));
        assertThat(cuMemAlloc(memory, 4)).isEqualTo(CUDA_ERROR_ILLEGAL_ADDRESS);
    }

    @Test
    void aKernelReachesPinnedMemoryButNoOtherHostMemory() {
        CUfunction load = kernel(SOURCE, "load");
        Pointer host = pinned(1);
        ok(run(load, 1, host, upload(5), 0));
        assertThat(view(host).get(0)).isEqualTo(5);
        Pointer pageable = Pointer.to(ByteBuffer.allocateDirect(4));
        assertThat(run(load, 1, host, pageable, 0)).isEqualTo(CUDA_ERROR_ILLEGAL_ADDRESS);
    }

    @Test
    void aMisalignedVectorLoadIsCaught() {
        CUfunction load4 = kernel(SOURCE, "load4");
        CUdeviceptr data = uploadFloats(new float[8]);
        ok(run(load4, 1, data, 4));
        refused(run(load4, 1, data, 2), CUDA_ERROR_MISALIGNED_ADDRESS, "test.cu:5");
    }

    @Test
    void aDivisionByZeroFailsTheLaunchAndNotTheJvm() {
        CUfunction divide = kernel(SOURCE, "divide");
        ok(run(divide, 1, upload(6), 2));
        refused(run(divide, 1, upload(6), 0), CUDA_ERROR_LAUNCH_FAILED, "division by zero");
    }

    @Test
    void aStackOverflowFailsTheLaunchAndNotTheJvm() {
        CUfunction recurse = kernel(SOURCE, "recurse");
        ok(run(recurse, 1, allocate(1), 10));
        assertThat(run(recurse, 1, allocate(1), 100_000)).isEqualTo(CUDA_ERROR_ILLEGAL_ADDRESS);
    }

    @Test
    void theJvmStillGetsItsOwnSignals() {
        assertThat(run(kernel(SOURCE, "divide"), 1, upload(6), 0)).isEqualTo(CUDA_ERROR_LAUNCH_FAILED);
        // HotSpot finds a stack overflow through SIGSEGV.
        assertThatThrownBy(() -> depth(Integer.MAX_VALUE)).isInstanceOf(StackOverflowError.class);
    }

    private static int depth(int levels) {
        return levels == 0 ? 0 : 1 + depth(levels - 1);
    }

    @Test
    void anIndexPastARowOfASharedArrayIsCaughtWithItsLine() {
        CUfunction kernel = kernel(SOURCE, "shared_row");
        ok(run(kernel, 1, 7));
        refused(run(kernel, 1, 8), CUDA_ERROR_ILLEGAL_ADDRESS, "index out of bounds at test.cu:17");
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 7, 8})
    void aSharedOverrunThroughAPointerIsCaught(int at) {
        CUfunction kernel = kernel(SOURCE, "shared_pointer");
        ok(run(kernel, 1, 6));
        assertThat(run(kernel, 1, at)).isEqualTo(CUDA_ERROR_ILLEGAL_ADDRESS);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 7, 8})
    void anOverrunOfDynamicSharedMemoryIsCaught(int at) {
        CUfunction kernel = kernel(SOURCE, "shared_dynamic");
        ok(launchWithShared(kernel, 1, 1, 28, 6));
        ok(cuCtxSynchronize());
        ok(launchWithShared(kernel, 1, 1, 28, at));
        assertThat(cuCtxSynchronize()).isEqualTo(CUDA_ERROR_ILLEGAL_ADDRESS);
    }

    @Test
    void everyBlockStartsWithPoisonedSharedMemory() {
        CUdeviceptr out = uploadFloats(0, 0, 0, 0);
        ok(launchWithShared(kernel(SOURCE, "shared_unset"), 2, 1, 4, out));
        assertThat(floats(out, 4)).containsExactly(1, 1, Float.NaN, Float.NaN);
    }

    @Test
    void aMissingBarrierThatForwardOrderHidesShowsInReverse() {
        CUfunction broadcast = kernel(SOURCE, "broadcast");
        CUdeviceptr out = allocate(64);
        ok(run(broadcast, 64, out, 0));
        assertThat(ints(out, 64)).containsOnly(7);
        Emulator.threadOrder(ThreadOrder.REVERSE);
        ok(run(broadcast, 64, out, 0));
        assertThat(ints(out, 64)).contains(-1);
        ok(run(broadcast, 64, out, 1));
        assertThat(ints(out, 64)).containsOnly(7);
    }

    @Test
    void aWarpBarrierDoesNotStandInForABlockBarrier() {
        CUfunction mirror = kernel(SOURCE, "mirror");
        CUdeviceptr out = allocate(64);
        ok(run(mirror, 64, out, 1));
        assertThat(ints(out, 64)).isEqualTo(range(0, 64).toArray());
        ok(run(mirror, 64, out, 0));
        assertThat(ints(out, 64)).contains(-1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"leave_early", "two_barriers"})
    void aDivergentBarrierIsCaught(String name) {
        CUfunction kernel = kernel(SOURCE, name);
        ok(run(kernel, 64, 64));
        refused(run(kernel, 64, 40), CUDA_ERROR_LAUNCH_FAILED, "divergent barrier");
    }

    @ParameterizedTest
    @CsvSource({"-1, divergent warp call", "255, not in its own mask"})
    void aWrongShuffleMaskIsCaught(int mask, String diagnosis) {
        CUfunction kernel = kernel(SOURCE, "half_warp");
        CUdeviceptr out = allocate(16);
        ok(run(kernel, 32, out, 0xffff, 3));
        assertThat(ints(out, 16)).containsOnly(3);
        refused(run(kernel, 32, out, mask, 3), CUDA_ERROR_ILLEGAL_INSTRUCTION, diagnosis);
    }

    @Test
    void aShuffleFromALaneOutsideTheMaskGivesPoison() {
        CUdeviceptr out = upload(new int[16]);
        ok(run(kernel(SOURCE, "half_warp"), 32, out, 0xffff, 20));
        assertThat(ints(out, 16)).containsOnly(-1);
    }
}
