package io.inksieve.device.cuda;

import io.inksieve.device.CnnContract;
import io.inksieve.device.Device;
import io.inksieve.emulator.LeakCheck;
import io.inksieve.system.Progress;
import org.junit.jupiter.api.extension.ExtendWith;

/** The CNN contract on the emulator or, under {@code make test-gpu}, on a card. */
@ExtendWith(LeakCheck.class)
class CudaCnnContractTest extends CnnContract {
    @Override
    protected Device open() {
        return new CudaDevice(false, product(), Progress.SILENT);
    }

    ProductChoice product() {
        return ProductChoice.AUTO;
    }
}
