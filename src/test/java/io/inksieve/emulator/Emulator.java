package io.inksieve.emulator;

import io.inksieve.testing.Prerequisites;
import java.util.List;
import java.util.Locale;

/**
 * Controls the stand-in CUDA driver that this JVM has loaded, and reads what it recorded.
 *
 * <p>The driver's state belongs to the process, so a test that changes a setting calls {@link #reset()} when it ends.
 * Every method skips the calling test if the emulator has not been built.
 */
public final class Emulator {
    /** The order in which the threads of a block, and the blocks of a grid, run. */
    public enum ThreadOrder {
        FORWARD,
        REVERSE
    }

    private static boolean loaded;

    private Emulator() {}

    /** Restores the settings, clears counters and trace, and forgets a sticky error. Live objects stay live. */
    public static void reset() {
        send("reset");
    }

    /** Clears counters and trace, and keeps the settings. */
    public static void clearCounters() {
        send("clear");
    }

    public static Counters counters() {
        return Counters.parse(send("counters"));
    }

    public static void startTrace() {
        set("TRACE", 1);
    }

    /** The driver and cuBLAS calls since {@link #startTrace()}, in order. */
    public static List<Call> trace() {
        return Call.parseAll(send("trace"));
    }

    /** The emulator's last explanation of a misuse or a fault, or an empty string. */
    public static String diagnosis() {
        return send("diagnosis");
    }

    public static void deviceMemory(long bytes) {
        set("MEMORY", bytes);
    }

    /** Either 0 or 1. */
    public static void deviceCount(int count) {
        set("DEVICES", count);
    }

    /** As {@code cuDriverGetVersion} gives it: 12060 for 12.6. */
    public static void driverVersion(int version) {
        set("DRIVER", version);
    }

    public static void computeCapability(int major, int minor) {
        set("CAPABILITY", 10 * major + minor);
    }

    public static void threadOrder(ThreadOrder order) {
        set("ORDER", order.name().toLowerCase(Locale.ROOT));
    }

    /**
     * Unless {@code salt} is 0, the rounding of a matrix product depends on it and on the call's shape, as on a card.
     */
    public static void splitSums(int salt) {
        set("SPLIT_SUMS", salt);
    }

    /** The n-th allocation from now, device or pinned, counting from 1, runs out of memory. */
    public static void failAllocation(long n) {
        set("FAIL_ALLOCATION", n);
    }

    /**
     * The n-th context, stream, event, module, graph or cuBLAS handle from now, counting from 1, runs out of memory.
     */
    public static void failCreation(long n) {
        set("FAIL_CREATION", n);
    }

    /** The n-th kernel to run from now, counting from 1, faults with a sticky {@code CUDA_ERROR_LAUNCH_FAILED}. */
    public static void failLaunch(long n) {
        set("FAIL_LAUNCH", n);
    }

    /** cuBLAS loads and starts, but refuses every product, as on a card that is newer than it. */
    public static void failProducts() {
        set("FAIL_PRODUCTS", 1);
    }

    private static void set(String name, Object value) {
        if (!send("set " + name + " " + value).isEmpty()) {
            throw new IllegalArgumentException("the emulator's " + name + " cannot be " + value);
        }
    }

    private static synchronized String send(String line) {
        if (!loaded) {
            // The dynamic linker recognises the file, so this is the same instance as the one JCuda links to.
            System.load(Prerequisites.emulator().resolve("libcuda.so.1").toString());
            loaded = true;
        }
        return command(line);
    }

    private static native String command(String line);
}
