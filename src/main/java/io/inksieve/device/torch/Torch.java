package io.inksieve.device.torch;

import ai.djl.Device;
import ai.djl.engine.Engine;
import ai.djl.engine.EngineException;
import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.pytorch.engine.PtNDArray;
import ai.djl.pytorch.jni.JniUtils;
import io.inksieve.system.Environment;
import io.inksieve.system.SetupException;
import java.nio.file.FileSystemException;

/** The only door to DJL's PyTorch engine. Left to itself, DJL reports its use and downloads libraries as it starts. */
public final class Torch {
    static {
        System.setProperty("OPT_OUT_TRACKING", "true");
        System.setProperty("ai.djl.offline", "true");
        if (System.getProperty("DJL_CACHE_DIR") == null) {
            System.setProperty(
                    "DJL_CACHE_DIR",
                    Environment.current().cache().resolve("djl").toString());
        }
    }

    private Torch() {}

    /** Loads PyTorch, or throws a {@link SetupException} that says why it cannot. */
    public static void load() {
        engine();
    }

    /** Owns tensors for the calling thread, on which gradients are recorded and {@code threads} cores are used. */
    public static NDManager open(int threads) {
        Engine engine = engine();
        // PyTorch sets a thread's own count when that thread first asks, and would then undo ours.
        JniUtils.getNumThreads();
        JniUtils.setNumThreads(threads);
        JniUtils.setGradMode(true);
        return engine.newBaseManager(Device.cpu());
    }

    /** Backpropagates a scalar. DJL's own collector allows one user in a JVM; PyTorch allows one on each thread. */
    public static void backward(NDArray loss) {
        JniUtils.backward((PtNDArray) loss, (PtNDArray) loss.onesLike(), false, false);
    }

    private static Engine engine() {
        // DJL lets these two variables overrule the properties above.
        boolean online = isOff("DJL_OFFLINE");
        if (online && (Environment.current().offline() || isOff("OPT_OUT_TRACKING"))) {
            throw new SetupException("DJL_OFFLINE lets DJL download, which inksieve allows only without"
                    + " INKSIEVE_OFFLINE and without OPT_OUT_TRACKING=false");
        }
        try {
            return Engine.getEngine("PyTorch");
        } catch (EngineException | IllegalStateException | IllegalArgumentException | LinkageError fault) {
            Throwable cause = fault;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            if (cause instanceof FileSystemException) {
                throw new SetupException(
                        "CNNs are trained by PyTorch, which cannot be unpacked into "
                                + Environment.current().cache()
                                + "; point INKSIEVE_CACHE at a folder that you can write",
                        fault);
            }
            throw new SetupException(
                    "CNNs are trained by PyTorch, which did not load (" + cause.getMessage()
                            + "); PYTORCH_LIBRARY_PATH can name a folder with libtorch 2.7.1,"
                            + " with PYTORCH_FLAVOR=cpu",
                    fault);
        }
    }

    private static boolean isOff(String variable) {
        String value = System.getenv(variable);
        return value != null && !Boolean.parseBoolean(value);
    }
}
