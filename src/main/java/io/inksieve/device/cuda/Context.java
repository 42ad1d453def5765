package io.inksieve.device.cuda;

import static io.inksieve.device.cuda.Driver.check;
import static jcuda.driver.JCudaDriver.cuCtxSetCurrent;
import static jcuda.driver.JCudaDriver.cuDevicePrimaryCtxRelease;
import static jcuda.driver.JCudaDriver.cuDevicePrimaryCtxRetain;
import static jcuda.driver.JCudaDriver.cuEventCreate;
import static jcuda.driver.JCudaDriver.cuEventDestroy;
import static jcuda.driver.JCudaDriver.cuEventElapsedTime;
import static jcuda.driver.JCudaDriver.cuEventRecord;
import static jcuda.driver.JCudaDriver.cuEventSynchronize;
import static jcuda.driver.JCudaDriver.cuGraphDestroy;
import static jcuda.driver.JCudaDriver.cuGraphExecDestroy;
import static jcuda.driver.JCudaDriver.cuGraphInstantiate;
import static jcuda.driver.JCudaDriver.cuGraphLaunch;
import static jcuda.driver.JCudaDriver.cuStreamBeginCapture;
import static jcuda.driver.JCudaDriver.cuStreamCreate;
import static jcuda.driver.JCudaDriver.cuStreamDestroy;
import static jcuda.driver.JCudaDriver.cuStreamEndCapture;
import static jcuda.driver.JCudaDriver.cuStreamSynchronize;

import jcuda.driver.CUcontext;
import jcuda.driver.CUevent;
import jcuda.driver.CUevent_flags;
import jcuda.driver.CUgraph;
import jcuda.driver.CUgraphExec;
import jcuda.driver.CUresult;
import jcuda.driver.CUstream;
import jcuda.driver.CUstreamCaptureMode;
import jcuda.driver.CUstream_flags;

/** A card's primary context, which cuBLAS shares, and the one stream on which all our work runs in order. */
final class Context {
    private final CUcontext context = new CUcontext();
    private final CUstream stream = new CUstream();

    Context(Driver.Card card, ResourceScope scope) {
        check(cuDevicePrimaryCtxRetain(context, card.handle()), "cuDevicePrimaryCtxRetain");
        scope.onClose(() -> {
            cuCtxSetCurrent(new CUcontext());
            cuDevicePrimaryCtxRelease(card.handle());
        });
        enter();
        check(cuStreamCreate(stream, CUstream_flags.CU_STREAM_NON_BLOCKING), "cuStreamCreate");
        own(scope, () -> cuStreamDestroy(stream));
    }

    /** A context is current per thread, and any thread may call us, so each operation starts with this. */
    void enter() {
        check(cuCtxSetCurrent(context), "cuCtxSetCurrent");
    }

    CUstream stream() {
        enter();
        return stream;
    }

    /** Has {@code scope} release something once the queued work, which may use it, is done. */
    void own(ResourceScope scope, Runnable release) {
        scope.onClose(() -> {
            cuCtxSetCurrent(context);
            cuStreamSynchronize(stream);
            release.run();
        });
    }

    void synchronise() {
        check(cuStreamSynchronize(stream()), "cuStreamSynchronize");
    }

    /** Records the launches that {@code work} makes, without running them, as a graph that the result replays. */
    Runnable capture(ResourceScope scope, Runnable work) {
        check(
                cuStreamBeginCapture(stream(), CUstreamCaptureMode.CU_STREAM_CAPTURE_MODE_THREAD_LOCAL),
                "cuStreamBeginCapture");
        CUgraph graph = new CUgraph();
        int ended;
        try {
            work.run();
        } finally {
            // Even a failed capture must be ended, or the stream stays unusable.
            ended = cuStreamEndCapture(stream, graph);
            if (ended == CUresult.CUDA_SUCCESS) {
                own(scope, () -> cuGraphDestroy(graph));
            }
        }
        check(ended, "cuStreamEndCapture");
        CUgraphExec executable = new CUgraphExec();
        check(cuGraphInstantiate(executable, graph, 0L), "cuGraphInstantiate");
        own(scope, () -> cuGraphExecDestroy(executable));
        return () -> check(cuGraphLaunch(executable, stream()), "cuGraphLaunch");
    }

    /** The seconds between two events on the stream, one before {@code work} and one after. */
    double time(Runnable work) {
        try (ResourceScope scope = new ResourceScope()) {
            CUevent start = event(scope);
            CUevent end = event(scope);
            check(cuEventRecord(start, stream()), "cuEventRecord");
            work.run();
            check(cuEventRecord(end, stream()), "cuEventRecord");
            check(cuEventSynchronize(end), "cuEventSynchronize");
            float[] milliseconds = {0};
            check(cuEventElapsedTime(milliseconds, start, end), "cuEventElapsedTime");
            return milliseconds[0] / 1000.0;
        }
    }

    private CUevent event(ResourceScope scope) {
        enter();
        CUevent event = new CUevent();
        check(cuEventCreate(event, CUevent_flags.CU_EVENT_DEFAULT), "cuEventCreate");
        own(scope, () -> cuEventDestroy(event));
        return event;
    }
}
