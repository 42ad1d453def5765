package io.inksieve.emulator;

import static java.util.stream.IntStream.range;
import static jcuda.driver.JCudaDriver.*;
import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.emulator.Emulator.ThreadOrder;
import jcuda.Pointer;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUfunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Correct kernels compute what the CUDA programming guide says they do. */
class DialectTest extends EmulatorFixture {
    private static final String SOURCE = """
            constexpr unsigned kAll = 0xffffffffu;
            constexpr int kThreads = 96;
            __constant__ const int kPrimes[] = {2, 3, 5};
            __shared__ int file_scope[kThreads];
            extern __shared__ int dynamic[];
            struct Row { const int* values; int count; };

            extern "C" __global__ void positions(int* out) {
                int block = (blockIdx.z * gridDim.y + blockIdx.y) * gridDim.x + blockIdx.x;
                int thread = (threadIdx.z * blockDim.y + threadIdx.y) * blockDim.x + threadIdx.x;
                int rank = block * blockDim.x * blockDim.y * blockDim.z + thread;
                out[rank] = rank;
            }

            template <class T> __device__ __forceinline__ T block_sum(T value) {
                __shared__ T partial[kThreads / 32], total;
                #pragma unroll
                for (int step = 16; step > 0; step /= 2) value += __shfl_xor_sync(kAll, value, step);
                auto keep = [=] { partial[threadIdx.x / 32] = value; };
                if (threadIdx.x % 32 == 0) keep();
                __syncthreads();
                if (threadIdx.x == 0) total = partial[0] + partial[1] + partial[2];
                __syncthreads();
                return total;
            }

            extern "C" __global__ void __launch_bounds__(kThreads, 2) sums(int* __restrict__ out) {
                int t = threadIdx.x;
                file_scope[t] = dynamic[t] = t;
                int any = __syncthreads_or(t == 50), none = __syncthreads_or(0);
                int sum = block_sum(file_scope[95 - t]) + block_sum(0.5 * dynamic[95 - t])
                        + (block_sum((long long) t << 33) >> 33);
                out[blockIdx.x * kThreads + t] = sum + any + 10 * none;
            }

            extern "C" __global__ void warps(int* out) {
                int t = threadIdx.x;
                out[t] = __shfl_sync(kAll, t, 3, 8);
                out[64 + t] = __shfl_up_sync(kAll, float(t), 2);
                out[128 + t] = __shfl_down_sync(kAll, unsigned(t), 3, 16);
                out[192 + t] = __ballot_sync(kAll, t % 32 < 4 || t == 40);
                out[256 + t] = t % 2 ? __shfl_sync(0xaaaaaaaau, t, 1) : __shfl_sync(0x55555555u, t, 30);
                __syncwarp();
            }

            extern "C" __global__ void ballot(int* out, int staying) {
                if (threadIdx.x < staying) out[threadIdx.x] = __ballot_sync(kAll, 1);
            }

            extern "C" __global__ void rotate(float* ring) {
                float sum = 0;
                for (int turn = 0; turn < 3; turn++) {
                    float next = ring[(threadIdx.x + 1) % blockDim.x];
                    __syncthreads();
                    sum += ring[threadIdx.x] = next;
                    __syncthreads();
                }
                ring[threadIdx.x] = sum;
            }

            extern "C" __global__ void atomics(int* out) {
                int t = threadIdx.x;
                atomicAdd(out, t);
                atomicOr(out + 1, 1 << t);
                atomicMax(out + 2, t);
                atomicMin(out + 3, -t);
            }

            extern "C" __global__ void intrinsics(int* out, int zero) {
                float z = zero, nan = __int_as_float(0x7fc00000 + zero), near_one = z + 1 + 0x1p-12f;
                int results[] = {
                    __popc(0xf0f + zero), __clz(zero), __clz(zero + 1), __ffs(zero + 8), int(__brev(zero + 6u)),
                    int(__umulhi(1u << 31, zero + 6u)), __float2int_rn(z + 2.5f), __float2int_rn(z + 3e9f),
                    __float2int_rn(nan), int(fmaxf(nan, 4)), int(fminf(4, nan)), max(abs(zero - 7), min(3, 9)),
                    __float_as_int(fmaf(near_one, near_one, -1)), __float_as_int(near_one * near_one - 1),
                    int(copysignf(floorf(sqrtf(z + 17)), -1)), int(expf(z) + logf(z + 1)), kPrimes[zero + 2]};
                for (int i = 0; i < 17; i++) out[i] = results[i];
            }

            extern "C" __global__ void mixed(int* out, const Row* row, double d, long long big, float f, short s) {
                *reinterpret_cast<int4*>(out) = make_int4(__ldg(row->values + 1), d * f, big >> 40, s);
            }
            """;

    @Test
    void everyThreadOfAThreeDimensionalGridRuns() {
        CUdeviceptr out = allocate(720);
        ok(cuLaunchKernel(kernel(SOURCE, "positions"), 2, 3, 4, 5, 3, 2, 0, stream, arguments(out), null));
        assertThat(ints(out, 720)).isEqualTo(range(0, 720).toArray());
    }

    @ParameterizedTest
    @EnumSource
    void blocksReduceThroughEveryKindOfSharedMemory(ThreadOrder order) {
        Emulator.threadOrder(order);
        CUdeviceptr out = allocate(192);
        ok(launchWithShared(kernel(SOURCE, "sums"), 2, 96, 4 * 96, out));
        assertThat(ints(out, 192)).containsOnly(4560 + 2280 + 4560 + 1);
    }

    @ParameterizedTest
    @EnumSource
    void shufflesAndBallotsKeepToTheirSegmentsAndMasks(ThreadOrder order) {
        Emulator.threadOrder(order);
        CUdeviceptr out = allocate(320);
        ok(run(kernel(SOURCE, "warps"), 64, out));
        int[] results = ints(out, 320);
        for (int t = 0; t < 64; t++) {
            assertThat(results[t]).isEqualTo(t / 8 * 8 + 3);
            assertThat(results[64 + t]).isEqualTo(t % 32 < 2 ? t : t - 2);
            assertThat(results[128 + t]).isEqualTo(t % 16 < 13 ? t + 3 : t);
            assertThat(results[192 + t]).isEqualTo(t < 32 ? 0xf : 0x10f);
            assertThat(results[256 + t]).isEqualTo(t / 32 * 32 + (t % 2 == 1 ? 1 : 30));
        }
    }

    @Test
    void aMaskMayNameLanesThatHaveExitedOrDoNotExist() {
        CUdeviceptr out = allocate(5);
        CUfunction ballot = kernel(SOURCE, "ballot");
        ok(run(ballot, 32, out, 3));
        assertThat(ints(out, 3)).containsOnly(0b111);
        ok(run(ballot, 5, out, 5));
        assertThat(ints(out, 5)).containsOnly(0b11111);
        ok(run(ballot, 1, out, 1));
        assertThat(ints(out, 1)).containsOnly(1);
    }

    @Test
    void barriersOrderGlobalMemoryAndKeepEachThreadsRegisters() {
        CUdeviceptr ring = uploadFloats(1, 2, 4, 8);
        ok(run(kernel(SOURCE, "rotate"), 4, ring));
        assertThat(floats(ring, 4)).containsExactly(14, 13, 11, 7);
    }

    @Test
    void atomicsCombineEveryThread() {
        CUdeviceptr out = upload(0, 0, 0, 0);
        ok(run(kernel(SOURCE, "atomics"), 10, out));
        assertThat(ints(out, 4)).containsExactly(45, 1023, 9, -9);
    }

    @Test
    void intrinsicsTreatEdgeCasesAsACardDoesAndOnlyFmafFuses() {
        CUdeviceptr out = allocate(17);
        ok(run(kernel(SOURCE, "intrinsics"), 1, out, 0));
        int fused = Float.floatToIntBits(0x1p-11f + 0x1p-24f);
        int rounded = Float.floatToIntBits(0x1p-11f);
        assertThat(ints(out, 17))
                .containsExactly(8, 32, 31, 4, 0x60000000, 3, 2, 0x7fffffff, 0, 4, 4, 7, fused, rounded, -4, 1, 5);
    }

    @Test
    void argumentsMayBeAnyScalarOrAPointerToAStructOfPointers() {
        CUdeviceptr out = allocate(4);
        CUdeviceptr row = allocate(4);
        ok(cuMemcpyHtoD(row, Pointer.to(upload(11, 22)), 8));
        Pointer arguments = Pointer.to(
                Pointer.to(out),
                Pointer.to(row),
                Pointer.to(new double[] {1.5}),
                Pointer.to(new long[] {7L << 40}),
                Pointer.to(new float[] {6}),
                Pointer.to(new short[] {-3}));
        ok(cuLaunchKernel(kernel(SOURCE, "mixed"), 1, 1, 1, 1, 1, 1, 0, stream, arguments, null));
        assertThat(ints(out, 4)).containsExactly(22, 9, 7, -3);
    }
}
