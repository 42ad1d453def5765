package io.inksieve.experiment;

import io.inksieve.device.Device;
import io.inksieve.device.DeviceOptions;
import io.inksieve.device.DeviceProvider;
import io.inksieve.device.cpu.CpuProvider;
import io.inksieve.device.cuda.CudaProvider;
import io.inksieve.system.SetupException;
import java.util.List;
import java.util.stream.Stream;

/** The kinds of device, and the choice among them. */
public final class Devices {
    /** Takes the best device that opens. */
    public static final String AUTO = "auto";

    /** Best first. The last always opens, and is the reference against which {@code doctor} checks the others. */
    public static final List<DeviceProvider> PROVIDERS = List.of(new CudaProvider(), new CpuProvider());

    private Devices() {}

    /** The values of {@code --device}. */
    public static List<String> choices() {
        return Stream.concat(Stream.of(AUTO), PROVIDERS.stream().map(DeviceProvider::name))
                .toList();
    }

    /** The one of the {@link #choices} that {@code text} spells in any case. */
    public static String choice(String text) {
        List<String> choices = choices();
        int last = choices.size() - 1;
        return choices.stream()
                .filter(each -> each.equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("a device is "
                        + String.join(", ", choices.subList(0, last)) + " or " + choices.get(last) + ", not " + text));
    }

    /** Opens the device for one of the {@link #choices}, and says in one line which it is and why. */
    public static Device open(String choice, DeviceOptions options) {
        String reason = choice.equals(AUTO) ? "because a usable GPU is here" : "as asked";
        for (DeviceProvider provider : PROVIDERS) {
            if (!choice.equals(AUTO) && !choice.equals(provider.name())) {
                continue;
            }
            try {
                Device device = provider.open(options);
                options.progress().notice("device: " + device.kind() + " (" + device.description() + "), " + reason);
                return device;
            } catch (SetupException unusable) {
                if (!choice.equals(AUTO)) {
                    throw new SetupException("--device " + choice + ": " + unusable.getMessage(), unusable);
                }
                reason = "because " + unusable.getMessage();
            }
        }
        throw new IllegalArgumentException("no device opens for '" + choice + "'");
    }
}
