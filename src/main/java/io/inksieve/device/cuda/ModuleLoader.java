package io.inksieve.device.cuda;

import static io.inksieve.device.cuda.Driver.check;
import static jcuda.driver.JCudaDriver.cuModuleLoadData;

import io.inksieve.system.Environment;
import io.inksieve.system.Progress;
import io.inksieve.system.SetupException;
import java.util.Optional;
import jcuda.driver.CUmodule;
import jcuda.driver.CUresult;

/** Loads a file of kernels into the current context: as the jar carries it or, if it was edited, through NVRTC. */
final class ModuleLoader {
    private static final String COMPILE = "INKSIEVE_COMPILE_KERNELS";

    private final Driver.Card card;
    private final Progress progress;
    private final Optional<KernelArchive> archive;
    private boolean announced;

    ModuleLoader(Driver.Card card, Progress progress) {
        this.card = card;
        this.progress = progress;
        archive = Environment.isOn(COMPILE) ? Optional.empty() : Optional.of(KernelArchive.shipped());
    }

    CUmodule load(KernelSource source) {
        return archive.filter(shipped -> shipped.holds(source))
                .map(shipped -> loadShipped(shipped, source.name()))
                .orElseGet(() -> loadCompiled(source));
    }

    private CUmodule loadShipped(KernelArchive shipped, String file) {
        CUmodule module = new CUmodule();
        for (KernelTarget target : KernelArchive.targetsFor(card.architecture())) {
            byte[] image = shipped.image(file, target);
            if (!target.isCubin()) {
                check(cuModuleLoadData(module, image), "cuModuleLoadData " + file);
            } else if (accepts(module, image, file)) {
                break;
            }
        }
        return module;
    }

    private CUmodule loadCompiled(KernelSource source) {
        String file = source.name();
        requireNvrtc(file);
        KernelTarget target = KernelCompiler.targetFor(card.architecture());
        // The card's name keeps what the emulator compiled from ever reaching a real driver.
        KernelCache cache = new KernelCache(
                Environment.current().cache().resolve("kernels"),
                card.name() + KernelCompiler.version() + target.options());
        CUmodule module = new CUmodule();
        Optional<byte[]> cached = cache.find(source);
        if (cached.isPresent() && accepts(module, cached.get(), file)) {
            return module;
        }
        if (!announced) {
            progress.notice("compiling the kernels for this GPU, once");
            announced = true;
        }
        byte[] image = KernelCompiler.compile(source, target);
        check(cuModuleLoadData(module, image), "cuModuleLoadData " + file);
        if (!cache.store(source, image)) {
            progress.notice("cannot keep " + file + " in " + cache.folder() + "; it will be compiled again");
        }
        return module;
    }

    private void requireNvrtc(String file) {
        try {
            Library.NVRTC.load();
        } catch (SetupException missing) {
            String reason =
                    archive.isEmpty() ? COMPILE + " is set" : "this build has not compiled its version of " + file;
            throw new SetupException(reason + ", and " + missing.getMessage(), missing);
        }
    }

    /** Loads an image, unless the driver refuses it. A full card is no fault of the image's. */
    private static boolean accepts(CUmodule module, byte[] image, String file) {
        int result = cuModuleLoadData(module, image);
        if (result == CUresult.CUDA_ERROR_OUT_OF_MEMORY) {
            check(result, "cuModuleLoadData " + file);
        }
        return result == CUresult.CUDA_SUCCESS;
    }
}
