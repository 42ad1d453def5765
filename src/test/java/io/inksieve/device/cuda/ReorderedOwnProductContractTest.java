package io.inksieve.device.cuda;

import io.inksieve.device.Device;
import io.inksieve.emulator.Emulator;

/** The contract without cuBLAS, and with threads in the other order. */
class ReorderedOwnProductContractTest extends OwnProductContractTest {
    @Override
    protected Device open() {
        Emulator.threadOrder(Emulator.ThreadOrder.REVERSE);
        return super.open();
    }
}
