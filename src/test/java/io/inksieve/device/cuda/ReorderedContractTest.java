package io.inksieve.device.cuda;

import io.inksieve.device.Device;
import io.inksieve.emulator.Emulator;

/** The contract with the liberties that a card takes: threads in another order, and sums in an order of cuBLAS's own. */
class ReorderedContractTest extends CudaContractTest {
    @Override
    protected Device open() {
        Emulator.threadOrder(Emulator.ThreadOrder.REVERSE);
        Emulator.splitSums(1);
        return super.open();
    }

    @Override
    protected float groupRounding() {
        return CARD_ROUNDING;
    }
}
