package io.inksieve.cli;

import io.inksieve.device.Device;
import io.inksieve.device.DeviceOptions;
import io.inksieve.device.DeviceProvider;
import io.inksieve.device.Prerequisite;
import io.inksieve.diagnostics.DeviceParityCheck;
import io.inksieve.experiment.Devices;
import io.inksieve.report.markup.TextTable;
import io.inksieve.system.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;

@Command(
        name = "doctor",
        description = {
            "List the driver, libraries and GPUs, found against needed; then check every kernel against the CPU, in each mode.",
            "Exits with 1 if a GPU can be used and a check fails. Having no GPU is no failure."
        })
final class DoctorCommand extends BaseCommand {
    @Override
    public Integer call() {
        DeviceOptions options = new DeviceOptions(Workers.allCores(), false, progress());
        int last = Devices.PROVIDERS.size() - 1;
        try (Device reference = Devices.PROVIDERS.get(last).open(options)) {
            TextTable table = new TextTable(4, "", "", "needed", "found");
            table.row("ok", "Java", "17 or newer", Runtime.version());
            table.row("ok", "CPU", "any", reference.description());
            List<DeviceProvider> usable = new ArrayList<>();
            for (DeviceProvider provider : Devices.PROVIDERS.subList(0, last)) {
                List<Prerequisite> prerequisites = provider.prerequisites();
                prerequisites.forEach(each -> table.row(mark(each.status()), each.name(), each.needed(), each.found()));
                if (prerequisites.stream().noneMatch(each -> each.status() == Prerequisite.Status.MISSING)) {
                    usable.add(provider);
                }
            }
            out().println(table);
            if (usable.isEmpty()) {
                out().println("No GPU can be used, so no kernel was checked. Training will run on the CPU.");
            }
            List<Boolean> passed = new ArrayList<>();
            usable.forEach(provider -> provider.forEachMode(
                    options, gpu -> passed.add(report(DeviceParityCheck.compareAll(reference, gpu), gpu))));
            return passed.contains(false) ? 1 : 0;
        }
    }

    private static String mark(Prerequisite.Status status) {
        return switch (status) {
            case MET -> "ok";
            case ABSENT -> "absent";
            case MISSING -> "MISSING";
        };
    }

    private boolean report(List<DeviceParityCheck.Check> checks, Device gpu) {
        TextTable table = new TextTable(3, "", "check", "kernels", "deviation", "allowed");
        for (DeviceParityCheck.Check check : checks) {
            table.row(
                    check.passed() ? "ok" : "FAILED",
                    check.subject(),
                    check.kernels(),
                    size(check.deviation()),
                    size(check.tolerance()));
        }
        long failed = checks.stream().filter(check -> !check.passed()).count();
        out().println(table);
        out().println(
                        failed == 0
                                ? "Every kernel agrees with the CPU on " + gpu.description() + "."
                                : failed + " checks failed on " + gpu.description()
                                        + ". Train with --device cpu, and report this output.");
        return failed == 0;
    }

    private static String size(double value) {
        return value == 0 ? "0" : String.format(Locale.ROOT, "%.0e", value);
    }
}
