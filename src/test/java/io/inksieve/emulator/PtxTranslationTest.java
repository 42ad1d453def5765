package io.inksieve.emulator;

import static jcuda.driver.CUresult.*;
import static jcuda.driver.JCudaDriver.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.inksieve.emulator.Emulator.ThreadOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import jcuda.Pointer;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUfunction;
import jcuda.driver.CUmodule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** NVIDIA's PTX, translated, computes what g++'s reading of the source does, and its mistakes are caught as well. */
class PtxTranslationTest extends EmulatorFixture {
    private static final int THREADS = 256;
    private static final int RESULTS = 64;
    private static final int[] EDGES = {
        0, 1, -1, 2, 31, 0x3f800000, 0xbfc00000, 0x7f800000, 0x7fc00000, 0x80000000, 0x7fffffff, 0x40200000
    };
    private static final String SOURCE = """
            typedef unsigned long long u64;
            #define KERNEL(name) extern "C" __global__ void name(const int* __restrict__ in, int* out)
            #define START int t = threadIdx.x, a = in[2 * t], b = in[2 * t + 1]; out += 64 * t
            __device__ const short kTable[] = {-3, 500, 7, -20000, 1, 2, 3, 4};
            extern __shared__ int dynamic[];

            __device__ void put(int*& out, int x) { *out++ = x; }
            __device__ void put(int*& out, u64 x) { put(out, int(x)); put(out, int(x >> 32)); }
            __device__ void put(int*& out, float x) { put(out, x != x ? 1 : __float_as_int(x)); }
            __device__ void put(int*& out, double x) { put(out, x != x ? 1ull : u64(__double_as_longlong(x))); }

            KERNEL(integers) {
                START;
                unsigned u = a, v = b;
                u64 w = u64(u) << 32 | v, z = u64(v) * 0x9e3779b97f4a7c15ull + u;
                long long s = w, divisor = (b & 0xffff) + 2;
                int narrow[] = {
                    int(u + v), int(u - v), int(u * v + t), a / int(divisor), a % int(divisor), int(u / (v | 1)),
                    int(u % (v | 1)), a / 7, int(u % 10), a >> (b & 31), int(u >> (b & 31)), int(u << (b & 31)),
                    int(u << 7 | u >> 25), (a & b) ^ ~(a | t), min(a, b), int(max(u, v)), abs(a | 1), int(u >> 5 & 63),
                    (signed char) a, short(b) * short(a), (unsigned char) (a >> 8) / 3, a < b, u < v, s < divisor,
                    __popc(u), __popcll(z), __clz(a), __clzll(z), __ffs(a), __ffsll(w), int(__brev(u)),
                    int(__umulhi(u, v)), kTable[b & 7], (a > 0) != (b > 0)};
                for (int x : narrow) put(out, x);
                u64 wide[] = {w + z, w - z, w * z, w / (z | 1), w % (z | 1), u64(s / divisor), u64(s % divisor), z / 1000,
                              u64(s >> (b & 63)), z >> (b & 63), z << (b & 63), __umul64hi(w, z), u64((long long) a * b),
                              min(w, z)};
                for (u64 x : wide) put(out, x);
            }

            KERNEL(floats) {
                START;
                float x = __int_as_float(a), y = __int_as_float(b), small = float(a % 4096) / 8;
                double p = x, q = y + 0.1;
                float single[] = {x + y, x - y, x * y, x / y, 1 / x, fmaf(x, y, small), sqrtf(x), -x, fabsf(y), fminf(x, y),
                                  fmaxf(x, y), copysignf(x, y), floorf(small), ceilf(small), truncf(small), rintf(small),
                                  roundf(small), float(a), float(unsigned(b)), float(p * q), x > y ? x : 2 * y,
                                  float(u64(a) * 77777)};
                for (float each : single) put(out, each);
                double twice[] = {p + q, p * q, p / q, sqrt(q), fma(p, q, 0.3), fmin(p, q), floor(q), double(a), -q};
                for (double each : twice) put(out, each);
                int whole[] = {x < y, x <= y, x == y, x != y, !(x >= y), !(p > q), isnan(x), isinf(y), isfinite(x),
                               int(small), __float2int_rn(x), __float2int_rd(y), __float2int_rz(x), int(small * 1.5)};
                for (int each : whole) put(out, each);
            }

            KERNEL(functions) {
                START;
                float x = float(a % 20000) / 1000, y = float(b & 0xffff) / 100 + 0.5f;
                float results[] = {expf(x), exp2f(x), expm1f(x), logf(y), log2f(y), log1pf(y), tanhf(x), sinf(x), cosf(y),
                                   sinf(y * 1e6f), atan2f(x, y), powf(y, x / 4), rsqrtf(y), hypotf(x, y), fmodf(y, 3.3f),
                                   float(exp(double(x))), float(log(double(y))), float(pow(double(y), x / 4.0)),
                                   float(cos(y * 1e12))};
                for (float each : results) put(out, each);
            }

            __device__ __noinline__ int through_a_call(const int* anywhere, int index) {
                __shared__ int seen[256];
                seen[threadIdx.x] = anywhere[index];
                __syncthreads();
                int other = seen[255 - threadIdx.x];
                __syncthreads();
                return other;
            }

            KERNEL(memory) {
                START;
                __shared__ float4 tile[256];
                __shared__ unsigned char bytes[256];
                __shared__ int counts[4];
                __shared__ u64 total;
                int local[16];
                for (int i = 0; i < 16; i++) local[i] = in[(t + i) % 512];
                if (t < 4) counts[t] = 0;
                if (t == 0) total = 0;
                tile[t] = reinterpret_cast<const float4*>(in)[t / 2];
                bytes[t] = a;
                dynamic[t] = b;
                __syncthreads();
                atomicAdd(counts + (a & 1), 1);
                atomicMax(counts + 2, a);
                atomicXor(counts + 3, b);
                atomicAdd(&total, u64(unsigned(a)));
                __threadfence();
                int votes = __syncthreads_count(a > 0) + 1000 * __syncthreads_and(t < 256);
                *reinterpret_cast<float4*>(out) = tile[255 - t];
                *reinterpret_cast<float2*>(out + 4) = reinterpret_cast<float2*>(tile)[t];
                int results[] = {votes, counts[t % 4], int(total >> 16), (signed char) bytes[t ^ 1], local[b & 15],
                                 *(volatile const int*) (in + t), through_a_call(dynamic, t ^ 5),
                                 through_a_call(local, a & 15), through_a_call(in, t), __any_sync(~0u, a == 31),
                                 __all_sync(~0u, a != 31), int(__shfl_xor_sync(~0u, u64(a) << 20, 3) >> 30)};
                for (int i = 0; i < 12; i++) out[6 + i] = results[i];
            }

            extern "C" __global__ void mistake(int* out, int kind, int index) {
                __shared__ int row[32];
                int t = threadIdx.x;
                if (kind == 0) out[index] = 1;
                if (kind == 1) row[index] = 1;
                if (kind == 2) dynamic[index] = 1;
                if (kind == 3) *reinterpret_cast<int4*>(out + index) = make_int4(t, 2, 3, 4);
                if (kind == 4 && t < index) __syncthreads();
                if (kind == 5) __trap();
                if (kind == 6) row[t] = t;
                out[t] = row[t ^ 1];
            }
            """;

    @TempDir
    Path folder;

    private CUfunction translated(String name) {
        return function(NvidiaPtx.load(folder, SOURCE), name);
    }

    /** Each thread gets a pair of words: every pair of edge cases, and then random ones. */
    private int[] resultsOf(CUmodule module, String name) {
        int[] pairs = new Random(1).ints(2 * THREADS).toArray();
        for (int i = 0; i < EDGES.length * EDGES.length; i++) {
            pairs[2 * i] = EDGES[i / EDGES.length];
            pairs[2 * i + 1] = EDGES[i % EDGES.length];
        }
        CUdeviceptr out = upload(new int[THREADS * RESULTS]);
        ok(launchWithShared(function(module, name), 1, THREADS, 4 * THREADS, upload(pairs), out));
        int[] results = ints(out, THREADS * RESULTS);
        assertThat(Arrays.stream(results).distinct().count()).isGreaterThan(THREADS);
        return results;
    }

    @ParameterizedTest
    @ValueSource(strings = {"integers", "floats", "memory"})
    void exactOperationsAgreeToTheBit(String name) {
        int[] expected = resultsOf(module(SOURCE), name);
        for (ThreadOrder order : ThreadOrder.values()) {
            Emulator.threadOrder(order);
            int at = Arrays.mismatch(resultsOf(NvidiaPtx.load(folder, SOURCE), name), expected);
            assertThat(at)
                    .as("result %d of thread %d", at % RESULTS, at / RESULTS)
                    .isEqualTo(-1);
        }
    }

    @Test
    void nvidiasMathLibraryAgreesWithTheCLibrary() {
        int[] expected = resultsOf(module(SOURCE), "functions");
        int[] actual = resultsOf(NvidiaPtx.load(folder, SOURCE), "functions");
        for (int at = 0; at < expected.length; at++) {
            assertThat(Float.intBitsToFloat(actual[at]))
                    .as("result %d of thread %d", at % RESULTS, at / RESULTS)
                    .isCloseTo(Float.intBitsToFloat(expected[at]), withinPercentage(1e-4));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0, 64, 700, illegal access",
        "0, -1, 700, wrote just outside an allocation",
        "1, 32, 700, illegal access",
        "1, -1, 700, wrote just outside the shared variable",
        "1, 100000000, 700, illegal access",
        "2, 4, 700, illegal access",
        "3, 2, 716, misaligned access at PTX:",
        "4, 5, 719, divergent barrier",
        "5, 0, 719, __trap at PTX:"
    })
    void aMistakeFaults(int kind, int index, int result, String diagnosis) {
        ok(launchWithShared(translated("mistake"), 1, 32, 16, allocate(64), kind, index));
        refused(cuStreamSynchronize(stream), result, diagnosis);
    }

    @Test
    void hostMemoryIsOutOfReach() {
        Pointer arguments =
                Pointer.to(Pointer.to(new long[] {0x1000}), Pointer.to(new int[] {0}), Pointer.to(new int[] {0}));
        ok(cuLaunchKernel(translated("mistake"), 1, 1, 1, 1, 1, 1, 0, stream, arguments, null));
        // The address that the kernel is given in its place is not one that x86 can form, and so is reported as null.
        refused(cuStreamSynchronize(stream), CUDA_ERROR_ILLEGAL_ADDRESS, "illegal access at address (nil)");
    }

    @Test
    void aMissingBarrierReadsPoisonInEitherOrder() {
        CUfunction mistake = translated("mistake");
        CUdeviceptr out = allocate(2);
        ok(run(mistake, 2, out, 6, 0));
        assertThat(ints(out, 2)).containsExactly(-1, 0);
        Emulator.threadOrder(ThreadOrder.REVERSE);
        ok(run(mistake, 2, out, 6, 0));
        assertThat(ints(out, 2)).containsExactly(1, -1);
    }
}
