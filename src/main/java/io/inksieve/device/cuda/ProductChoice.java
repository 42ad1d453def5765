package io.inksieve.device.cuda;

import io.inksieve.system.Environment;
import io.inksieve.system.SetupException;
import java.util.Arrays;
import java.util.Locale;

/** Which matrix product a {@link CudaDevice} is to use. */
public enum ProductChoice {
    /** cuBLAS if it loads and passes a trial, and otherwise our own. */
    AUTO,
    /** cuBLAS, or an error. */
    CUBLAS,
    /** Our own kernels. cuBLAS is not loaded. */
    OWN;

    static final String VARIABLE = "INKSIEVE_PRODUCT";

    static ProductChoice fromEnvironment() {
        return Environment.variable(VARIABLE).map(ProductChoice::named).orElse(AUTO);
    }

    static ProductChoice named(String name) {
        return Arrays.stream(values())
                .filter(choice -> choice.name().equals(name.strip().toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new SetupException(VARIABLE + " is '" + name + "': set it to auto, cublas or own"));
    }
}
