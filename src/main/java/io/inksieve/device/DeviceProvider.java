package io.inksieve.device;

import java.util.List;
import java.util.function.Consumer;

/** Opens one kind of device. {@code Devices} lists the providers. */
public interface DeviceProvider {
    /** The value of {@code --device}. */
    String name();

    /** Throws a {@link io.inksieve.system.SetupException} that says why, if no such device can be used. */
    Device open(DeviceOptions options);

    /** Opens the device in each of the modes that a run might take here, one at a time, for {@code doctor} to check. */
    default void forEachMode(DeviceOptions options, Consumer<Device> check) {
        try (Device device = open(options)) {
            check.accept(device);
        }
    }

    /** What it needs beyond Java. Each is looked for, whatever became of the others. */
    List<Prerequisite> prerequisites();
}
