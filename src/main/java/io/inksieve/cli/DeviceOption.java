package io.inksieve.cli;

import io.inksieve.device.Device;
import io.inksieve.device.DeviceOptions;
import io.inksieve.experiment.Devices;
import io.inksieve.system.Progress;
import java.util.Iterator;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code --device}, for every command that trains. */
final class DeviceOption {
    @Option(
            names = "--device",
            paramLabel = "auto|cuda|cpu",
            converter = Choices.class,
            completionCandidates = Choices.class,
            description = "The device to use; auto by default.")
    private String choice = Devices.AUTO;

    Device open(int threads, boolean tf32, Progress progress) {
        return Devices.open(choice, new DeviceOptions(threads, tf32, progress));
    }

    static final class Choices implements CommandLine.ITypeConverter<String>, Iterable<String> {
        @Override
        public String convert(String text) {
            try {
                return Devices.choice(text);
            } catch (IllegalArgumentException unknown) {
                throw new CommandLine.TypeConversionException(unknown.getMessage());
            }
        }

        @Override
        public Iterator<String> iterator() {
            return Devices.choices().iterator();
        }
    }
}
