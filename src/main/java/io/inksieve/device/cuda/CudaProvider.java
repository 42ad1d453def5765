package io.inksieve.device.cuda;

import static java.util.stream.Collectors.joining;

import io.inksieve.device.Device;
import io.inksieve.device.DeviceOptions;
import io.inksieve.device.DeviceProvider;
import io.inksieve.device.Prerequisite;
import io.inksieve.system.SetupException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Opens an NVIDIA GPU, and says what it needs. */
public final class CudaProvider implements DeviceProvider {
    static final String NAME = "cuda";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Device open(DeviceOptions options) {
        return new CudaDevice(options.tf32(), options.progress());
    }

    /** The default, then cuBLAS in full precision, since TF32 would hide a small mistake, and then our own product. */
    @Override
    public void forEachMode(DeviceOptions options, Consumer<Device> check) {
        boolean tf32;
        boolean ownProduct;
        try (CudaDevice usual = new CudaDevice(true, options.progress())) {
            tf32 = usual.usesTf32();
            ownProduct = usual.hasOwnProduct();
            check.accept(usual);
        }
        if (tf32) {
            try (Device precise = new CudaDevice(false, ProductChoice.CUBLAS, options.progress())) {
                check.accept(precise);
            }
        }
        if (!ownProduct) {
            try (Device own = new CudaDevice(false, ProductChoice.OWN, options.progress())) {
                check.accept(own);
            }
        }
    }

    @Override
    public List<Prerequisite> prerequisites() {
        return List.of(
                look(
                        "driver",
                        "CUDA " + Driver.versionName(Driver.NEEDED_VERSION) + " or newer",
                        () -> "CUDA " + Driver.versionName(Driver.version())),
                look("GPU", "sm_" + Driver.NEEDED_ARCHITECTURE + " or newer", CudaProvider::cards),
                look("cuBLAS", "12.x, optional", () -> Blas.version() + ", from " + Library.CUBLAS.load())
                        .asOptional("the built-in matrix product takes its place"),
                look("NVRTC", "12.x, optional", () -> KernelCompiler.version() + ", from " + Library.NVRTC.load())
                        .asOptional("only edited kernels need it"));
    }

    private static String cards() {
        Driver.Card chosen = Driver.choose();
        List<Driver.Card> cards = Driver.cards();
        return cards.stream().map(Driver.Card::toString).collect(joining("; "))
                + (cards.size() > 1 ? "; using the first " + chosen.name() : "");
    }

    private static Prerequisite look(String name, String needed, Supplier<String> search) {
        try {
            return new Prerequisite(name, needed, Prerequisite.Status.MET, search.get());
        } catch (SetupException missing) {
            return new Prerequisite(name, needed, Prerequisite.Status.MISSING, String.valueOf(missing.getMessage()));
        }
    }
}
