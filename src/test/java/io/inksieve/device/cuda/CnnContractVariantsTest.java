package io.inksieve.device.cuda;

import io.inksieve.device.Device;
import io.inksieve.emulator.Emulator;
import org.junit.jupiter.api.Nested;

/** The CNN contract with our own product, and with the liberties that a card takes in the order of threads and sums. */
class CnnContractVariantsTest {
    @Nested
    class OwnProduct extends CudaCnnContractTest {
        @Override
        ProductChoice product() {
            return ProductChoice.OWN;
        }
    }

    @Nested
    class Reordered extends CudaCnnContractTest {
        @Override
        protected Device open() {
            Emulator.threadOrder(Emulator.ThreadOrder.REVERSE);
            Emulator.splitSums(1);
            return super.open();
        }
    }

    @Nested
    class OwnProductReordered extends Reordered {
        @Override
        ProductChoice product() {
            return ProductChoice.OWN;
        }
    }
}
