package io.inksieve.device.cpu;

import io.inksieve.device.Device;
import io.inksieve.device.DeviceOptions;
import io.inksieve.device.DeviceProvider;
import io.inksieve.device.Prerequisite;
import java.util.List;

/** Opens the processor as a device, which always succeeds. */
public final class CpuProvider implements DeviceProvider {
    static final String NAME = "cpu";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Device open(DeviceOptions options) {
        return new CpuDevice(options.threads());
    }

    @Override
    public List<Prerequisite> prerequisites() {
        return List.of();
    }
}
