package io.inksieve.device;

import io.inksieve.device.cpu.CpuDevice;

class CpuCnnContractTest extends CnnContract {
    @Override
    protected Device open() {
        return new CpuDevice(2);
    }
}
