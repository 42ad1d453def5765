package io.inksieve.emulator;

/**
 * What the device was asked to do. Captured work counts each time its graph is launched, and not when it is captured.
 *
 * @param hostCopies copies between host and device, either way
 * @param allocations of device memory and of pinned memory
 * @param synchronisations waits for a context, stream or event, and synchronous copies
 * @param liveDeviceBytes as requested, including what was still allocated when its context was destroyed
 * @param liveObjects the context and its allocations, streams, events, modules, graphs and cuBLAS handles, likewise
 * @param gemmBytesRead by cuBLAS's products, counting each matrix once a call
 * @param emulatorNanos wall time inside the emulator's libraries: running work, compiling and translating
 */
public record Counters(
        long kernelLaunches,
        long gemmLaunches,
        long graphLaunches,
        long gemmFlops,
        long bytesUp,
        long bytesDown,
        long hostCopies,
        long allocations,
        long synchronisations,
        long liveDeviceBytes,
        long peakDeviceBytes,
        long liveObjects,
        long gemmBytesRead,
        long gemmBytesWritten,
        long emulatorNanos) {

    /** Reads the line that {@code INKSIEVE_EMULATOR_REPORT=1} makes a process print as it exits. */
    public static Counters parse(String line) {
        Fields fields = Fields.of(line);
        return new Counters(
                fields.number("kernelLaunches"),
                fields.number("gemmLaunches"),
                fields.number("graphLaunches"),
                fields.number("gemmFlops"),
                fields.number("bytesUp"),
                fields.number("bytesDown"),
                fields.number("hostCopies"),
                fields.number("allocations"),
                fields.number("synchronisations"),
                fields.number("liveDeviceBytes"),
                fields.number("peakDeviceBytes"),
                fields.number("liveObjects"),
                fields.number("gemmBytesRead"),
                fields.number("gemmBytesWritten"),
                fields.number("emulatorNanos"));
    }
}
