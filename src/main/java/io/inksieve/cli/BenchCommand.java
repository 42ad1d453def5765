package io.inksieve.cli;

import io.inksieve.device.Device;
import io.inksieve.diagnostics.DeviceBenchmark;
import io.inksieve.report.markup.Formats;
import io.inksieve.system.Resources;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "bench", description = "Measure each phase of training on your device, as a Markdown table.")
final class BenchCommand extends BaseCommand {
    private static final int IMAGES = 20_000;

    /** The emulator is only shown to get through the phases. */
    private static final int EMULATED_IMAGES = 100;

    @Mixin
    private DeviceOption choice = new DeviceOption();

    @Mixin
    private ThreadOption threads = new ThreadOption();

    @Override
    public Integer call() {
        try (Device device = choice.open(threads.count(), true, progress())) {
            boolean emulated = device.isEmulated();
            List<DeviceBenchmark.Phase> phases =
                    DeviceBenchmark.measure(device, emulated ? EMULATED_IMAGES : IMAGES, progress());
            if (emulated) {
                out().println("All " + phases.size() + " phases ran on " + device.description()
                        + ".\nNo time is shown: the emulator's speed says nothing of a GPU's.");
                return 0;
            }
            out().println("inksieve " + Resources.version() + " on " + device.kind() + " (" + device.description()
                    + "), Java " + Runtime.version().feature() + ", " + System.getProperty("os.name") + " "
                    + System.getProperty("os.arch") + ".");
            out().println("Median of " + DeviceBenchmark.REPEATS + " runs after a warm-up, set-up included, timed by "
                    + (device.isGpu() ? "CUDA events" : "the clock") + ".\n");
            out().println("| Phase | Work | Seconds | Per second | GFLOP/s |\n|---|--:|--:|--:|--:|");
            for (DeviceBenchmark.Phase phase : phases) {
                out().println("| " + phase.name() + " | " + Formats.count(phase.work()) + " " + phase.unit() + " | "
                        + Formats.fixed(phase.seconds(), 4) + " | "
                        + Formats.count(Math.round(phase.work() / phase.seconds()))
                        + " | " + (phase.flops() > 0 ? Formats.fixed(phase.flops() / phase.seconds() / 1e9, 1) : "")
                        + " |");
            }
        }
        return 0;
    }
}
