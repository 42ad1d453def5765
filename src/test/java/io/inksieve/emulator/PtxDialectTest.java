package io.inksieve.emulator;

import java.nio.file.Path;
import jcuda.driver.CUfunction;
import org.junit.jupiter.api.io.TempDir;

/** The same kernels give the same answers when NVIDIA compiles them and the driver translates the PTX. */
class PtxDialectTest extends DialectTest {
    @TempDir
    Path folder;

    @Override
    CUfunction kernel(String source, String name) {
        return function(NvidiaPtx.load(folder, source), name);
    }
}
