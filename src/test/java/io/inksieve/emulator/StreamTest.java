package io.inksieve.emulator;

import static jcuda.driver.CUevent_flags.CU_EVENT_DISABLE_TIMING;
import static jcuda.driver.CUresult.*;
import static jcuda.driver.CUstream_flags.CU_STREAM_NON_BLOCKING;
import static jcuda.driver.JCudaDriver.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import jcuda.Pointer;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUevent;
import jcuda.driver.CUstream;
import org.junit.jupiter.api.Test;

/** Asynchronous work happens as late as CUDA allows. */
class StreamTest extends EmulatorFixture {
    private static CUevent event(int flags) {
        var event = new CUevent();
        ok(cuEventCreate(event, flags));
        return event;
    }

    @Test
    void aDownloadArrivesOnlyAtTheSynchronisation() {
        Pointer host = pinned(1);
        ok(cuMemcpyDtoHAsync(host, upload(7), 4, stream));
        assertThat(view(host).get(0)).isEqualTo(-1);
        ok(cuStreamSynchronize(stream));
        assertThat(view(host).get(0)).isEqualTo(7);
    }

    @Test
    void reusingAnUploadBufferTooEarlySendsTheWrongData() {
        Pointer host = pinned(1);
        CUdeviceptr memory = allocate(2);
        view(host).put(0, 1);
        ok(cuMemcpyHtoDAsync(memory, host, 4, stream));
        ok(cuStreamSynchronize(stream));
        view(host).put(0, 2);
        ok(cuMemcpyHtoDAsync(memory.withByteOffset(4), host, 4, stream));
        view(host).put(0, 3);
        assertThat(ints(memory, 2)).containsExactly(1, 3);
    }

    @Test
    void aSynchronousCopyWaitsForBlockingStreamsOnly() {
        CUdeviceptr memory = allocate(2);
        CUstream apart = newStream(CU_STREAM_NON_BLOCKING);
        ok(cuMemsetD32Async(memory, 5, 1, stream));
        ok(cuMemsetD8Async(memory.withByteOffset(4), (byte) 1, 4, apart));
        assertThat(ints(memory, 2)).containsExactly(5, -1);
        ok(cuStreamSynchronize(apart));
        assertThat(ints(memory, 2)).containsExactly(5, 0x01010101);
    }

    @Test
    void aNonBlockingStreamCanOvertakeAnUploadFromPageableMemory() {
        CUstream apart = newStream(CU_STREAM_NON_BLOCKING);
        Pointer host = pinned(1);
        CUdeviceptr memory = upload(7);
        ok(cuMemcpyDtoHAsync(host, memory, 4, apart));
        ok(cuStreamSynchronize(apart));
        assertThat(view(host).get(0)).isEqualTo(-1);
        assertThat(Emulator.diagnosis()).contains("runs ahead of a cuMemcpyHtoD");
        ok(cuCtxSynchronize());
        ok(cuMemcpyDtoHAsync(host, memory, 4, apart));
        ok(cuStreamSynchronize(apart));
        assertThat(view(host).get(0)).isEqualTo(7);
    }

    @Test
    void anEventOrdersTwoStreamsAndCoversOnlyTheWorkBeforeIt() {
        CUstream apart = newStream(CU_STREAM_NON_BLOCKING);
        CUdeviceptr memory = allocate(2);
        CUevent filled = event(0);
        ok(cuMemsetD32Async(memory, 5, 1, apart));
        ok(cuEventRecord(filled, apart));
        ok(cuMemsetD32Async(memory, 6, 1, apart));
        ok(cuStreamWaitEvent(stream, filled, 0));
        ok(cuMemcpyDtoDAsync(memory.withByteOffset(4), memory, 4, stream));
        assertThat(ints(memory, 2)).containsExactly(5, 5);
    }

    @Test
    void elapsedTimeNeedsTwoTimedEventsThatHaveHappened() {
        CUevent start = event(0);
        CUevent end = event(0);
        CUevent untimed = event(CU_EVENT_DISABLE_TIMING);
        float[] milliseconds = {-1};
        assertThat(cuEventElapsedTime(milliseconds, start, end)).isEqualTo(CUDA_ERROR_INVALID_HANDLE);
        ok(cuEventRecord(start, stream));
        ok(cuEventRecord(untimed, stream));
        ok(cuEventRecord(end, stream));
        assertThat(cuEventElapsedTime(milliseconds, start, end)).isEqualTo(CUDA_ERROR_NOT_READY);
        ok(cuEventSynchronize(end));
        assertThat(cuEventElapsedTime(milliseconds, start, untimed)).isEqualTo(CUDA_ERROR_INVALID_HANDLE);
        ok(cuEventElapsedTime(milliseconds, start, end));
        assertThat(milliseconds[0]).isNotNegative();
    }

    @Test
    void asynchronousCopiesNeedPinnedMemory() {
        CUdeviceptr memory = allocate(2);
        Pointer pageable = Pointer.to(ByteBuffer.allocateDirect(4));
        Pointer host = new Pointer();
        ok(cuMemHostAlloc(host, 4, 0));
        ok(cuMemcpyHtoDAsync(memory, host, 4, stream));
        refused(cuMemcpyHtoDAsync(memory, pageable, 4, stream), CUDA_ERROR_INVALID_VALUE, "pinned");
        refused(cuMemcpyDtoHAsync(pageable, memory, 4, stream), CUDA_ERROR_INVALID_VALUE, "pinned");
        refused(cuMemcpyDtoHAsync(host, memory, 8, stream), CUDA_ERROR_INVALID_VALUE, "pinned");
    }

    @Test
    void copiesAndFillsStayInsideOneAllocation() {
        CUdeviceptr memory = allocate(3);
        ok(cuMemsetD32Async(memory, 0, 3, stream));
        assertThat(cuMemsetD32Async(memory, 0, 4, stream)).isEqualTo(CUDA_ERROR_INVALID_VALUE);
        refused(cuMemsetD32Async(memory.withByteOffset(1), 0, 1, stream), CUDA_ERROR_INVALID_VALUE, "misaligned");
        refused(cuMemcpyDtoDAsync(memory.withByteOffset(4), memory, 8, stream), CUDA_ERROR_INVALID_VALUE, "overlap");
        assertThat(cuMemcpyHtoD(memory, Pointer.to(new int[4]), 16)).isEqualTo(CUDA_ERROR_INVALID_VALUE);
        assertThat(cuMemcpyDtoH(Pointer.to(new int[4]), memory, 16)).isEqualTo(CUDA_ERROR_INVALID_VALUE);
    }

    @Test
    void aDestroyedStreamFinishesItsWorkAndTakesNoMore() {
        CUdeviceptr memory = allocate(1);
        ok(cuMemsetD32Async(memory, 5, 1, stream));
        ok(cuStreamDestroy(stream));
        assertThat(cuMemsetD32Async(memory, 6, 1, stream)).isEqualTo(CUDA_ERROR_INVALID_HANDLE);
        assertThat(ints(memory, 1)).containsExactly(5);
    }
}
