package io.inksieve.device.cuda;

/** The contract without cuBLAS. Our sums have one order, so the shape of a group moves no weight, even on a card. */
class OwnProductContractTest extends CudaContractTest {
    @Override
    protected ProductChoice product() {
        return ProductChoice.OWN;
    }

    @Override
    protected float groupRounding() {
        return 0;
    }
}
