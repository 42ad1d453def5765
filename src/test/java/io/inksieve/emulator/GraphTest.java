package io.inksieve.emulator;

import static jcuda.driver.CUresult.*;
import static jcuda.driver.CUstreamCaptureMode.*;
import static jcuda.driver.JCudaDriver.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.function.IntSupplier;
import jcuda.Pointer;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUevent;
import jcuda.driver.CUfunction;
import jcuda.driver.CUgraph;
import jcuda.driver.CUgraphExec;
import jcuda.driver.CUstream;
import jcuda.jcublas.JCublas2;
import jcuda.jcublas.cublasHandle;
import jcuda.runtime.cudaStream_t;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GraphTest extends EmulatorFixture {
    private CUfunction add;
    private CUdeviceptr total;

    @BeforeEach
    void loadKernel() {
        add = kernel("extern \"C\" __global__ void add(float* total, int amount) { *total += amount; }", "add");
        total = uploadFloats(0);
    }

    private CUgraphExec capture(IntSupplier calls) {
        var graph = new CUgraph();
        var executable = new CUgraphExec();
        ok(cuStreamBeginCapture(stream, CU_STREAM_CAPTURE_MODE_GLOBAL));
        ok(calls.getAsInt());
        ok(cuStreamEndCapture(stream, graph));
        ok(cuGraphInstantiate(executable, graph, 0));
        ok(cuGraphDestroy(graph));
        return executable;
    }

    private void assertInvalidatesTheCapture(int expected, IntSupplier call) {
        ok(cuStreamBeginCapture(stream, CU_STREAM_CAPTURE_MODE_GLOBAL));
        assertThat(call.getAsInt()).isEqualTo(expected);
        assertThat(launch(add, 1, 1, total, 1)).isEqualTo(CUDA_ERROR_STREAM_CAPTURE_INVALIDATED);
        assertThat(cuStreamEndCapture(stream, new CUgraph())).isEqualTo(CUDA_ERROR_STREAM_CAPTURE_INVALIDATED);
        ok(call.getAsInt());
    }

    @Test
    void aGraphReplaysTheArgumentsItWasCapturedWith() {
        int[] amount = {3};
        Pointer arguments = Pointer.to(Pointer.to(total), Pointer.to(amount));
        CUgraphExec graph = capture(() -> cuLaunchKernel(add, 1, 1, 1, 1, 1, 1, 0, stream, arguments, null));
        assertThat(floats(total, 1)).containsExactly(0);
        amount[0] = 100;
        ok(cuLaunchKernel(add, 1, 1, 1, 1, 1, 1, 0, stream, arguments, null));
        amount[0] = 5000;
        ok(cuGraphLaunch(graph, stream));
        ok(cuGraphLaunch(graph, stream));
        ok(cuGraphExecDestroy(graph));
        assertThat(floats(total, 1)).containsExactly(106);
    }

    @Test
    void aReplayIsCountedAndTracedNodeByNode() {
        var blas = new cublasHandle();
        ok(JCublas2.cublasCreate(blas));
        ok(JCublas2.cublasSetStream(blas, new cudaStream_t(stream)));
        CUdeviceptr square = allocate(1);
        Pointer one = Pointer.to(new float[] {1});
        Emulator.clearCounters();
        Emulator.startTrace();
        CUgraphExec graph = capture(() -> cuMemsetD32Async(square, 0, 1, stream)
                | launch(add, 1, 1, total, 2)
                | JCublas2.cublasSgemmStridedBatched(
                        blas, 0, 0, 1, 1, 1, one, total, 1, 0, total, 1, 0, one, square, 1, 0, 1));
        ok(cuGraphLaunch(graph, stream));
        ok(cuGraphLaunch(graph, stream));

        assertThat(Emulator.trace()).filteredOn(Call::captured).hasSize(3);
        assertThat(Emulator.trace())
                .filteredOn(call -> call.name().equals("cuGraphLaunch"))
                .hasSize(2)
                .allSatisfy(call -> assertThat(call.nodes())
                        .extracting(Call::name, Call::kernel, Call::bytes)
                        .containsExactly(
                                tuple("cuMemsetD32Async", "", 4L),
                                tuple("cuLaunchKernel", "add", 0L),
                                tuple("cublasSgemmStridedBatched", "", 0L)));
        assertThat(Emulator.counters())
                .extracting(Counters::graphLaunches, Counters::kernelLaunches, Counters::gemmLaunches)
                .containsExactly(2L, 2L, 2L);
        assertThat(floats(square, 1)).containsExactly(16);
    }

    @Test
    void callsThatAllocateOrWaitInvalidateACapture() {
        CUdeviceptr spare = allocate(1);
        int unsupported = CUDA_ERROR_STREAM_CAPTURE_UNSUPPORTED;
        assertInvalidatesTheCapture(unsupported, () -> cuMemAlloc(new CUdeviceptr(), 4));
        assertInvalidatesTheCapture(unsupported, () -> cuMemAllocHost(new Pointer(), 4));
        assertInvalidatesTheCapture(unsupported, () -> cuMemFree(spare));
        assertInvalidatesTheCapture(unsupported, () -> cuStreamSynchronize(stream));
        assertInvalidatesTheCapture(unsupported, () -> cuCtxSynchronize());
    }

    @Test
    void usingTheLegacyStreamInvalidatesACapture() {
        int implicit = CUDA_ERROR_STREAM_CAPTURE_IMPLICIT;
        assertInvalidatesTheCapture(implicit, () -> cuMemcpyDtoH(Pointer.to(new int[1]), total, 4));
        assertInvalidatesTheCapture(implicit, () -> cuMemsetD32Async(total, 0, 1, new CUstream()));
    }

    @Test
    void aCapturedEventCannotBeWaitedFor() {
        var event = new CUevent();
        ok(cuEventCreate(event, 0));
        assertInvalidatesTheCapture(
                CUDA_ERROR_CAPTURED_EVENT, () -> cuEventRecord(event, stream) | cuEventSynchronize(event));
    }

    @Test
    void onlyAGlobalCaptureRestrictsOtherThreads() {
        IntSupplier allocateElsewhere =
                () -> onAnotherThread(() -> cuCtxSetCurrent(context) | cuMemAlloc(new CUdeviceptr(), 4));
        assertInvalidatesTheCapture(CUDA_ERROR_STREAM_CAPTURE_UNSUPPORTED, allocateElsewhere);
        ok(cuStreamBeginCapture(stream, CU_STREAM_CAPTURE_MODE_THREAD_LOCAL));
        ok(allocateElsewhere.getAsInt());
        ok(cuStreamEndCapture(stream, new CUgraph()));
    }

    @Test
    void aCaptureBeginsOnceOnACreatedStreamAndEndsOnItsOwnThread() {
        assertThat(cuStreamBeginCapture(new CUstream(), CU_STREAM_CAPTURE_MODE_GLOBAL))
                .isEqualTo(CUDA_ERROR_STREAM_CAPTURE_UNSUPPORTED);
        assertThat(cuStreamEndCapture(stream, new CUgraph())).isEqualTo(CUDA_ERROR_ILLEGAL_STATE);
        ok(cuStreamBeginCapture(stream, CU_STREAM_CAPTURE_MODE_GLOBAL));
        assertThat(cuStreamBeginCapture(stream, CU_STREAM_CAPTURE_MODE_GLOBAL)).isEqualTo(CUDA_ERROR_ILLEGAL_STATE);
        assertThat(onAnotherThread(() -> cuCtxSetCurrent(context) | cuStreamEndCapture(stream, new CUgraph())))
                .isEqualTo(CUDA_ERROR_STREAM_CAPTURE_WRONG_THREAD);
    }

    @Test
    void aGraphThatOutlivesItsMemoryFaults() {
        CUgraphExec graph = capture(() -> cuMemsetD32Async(total, 0, 1, stream));
        ok(cuGraphLaunch(graph, stream));
        ok(cuMemFree(total));
        ok(cuGraphLaunch(graph, stream));
        assertThat(cuStreamSynchronize(stream)).isEqualTo(CUDA_ERROR_ILLEGAL_ADDRESS);
    }
}
