package io.inksieve.device.cuda;

import io.inksieve.device.MemoryEstimate;
import io.inksieve.device.MlpGroup;
import io.inksieve.feature.Projection;
import java.nio.ByteBuffer;
import java.util.List;

/** Where one network's inputs come from: the struct of {@code kernels/input_descriptor.cuh}, which explains it. */
record InputDescriptor(
        FeatureBuffer buffer,
        Buffer columns,
        Buffer projection,
        Buffer projected,
        Buffer targets,
        int inputs,
        int orderKey,
        int weightsKey,
        int columnCount) {
    private static final int BYTES = 88;

    /** For scoring, which needs nothing but the columns. */
    static InputDescriptor plain(FeatureBuffer buffer, int[] columns, Memory memory, ResourceScope scope) {
        Buffer none = Buffer.NULL;
        return new InputDescriptor(
                buffer, memory.upload(scope, columns), none, none, none, columns.length, 0, 0, columns.length);
    }

    /** With room for the network's projected inputs, if it has a projection. */
    static InputDescriptor of(FeatureBuffer buffer, MlpGroup.Network network, Memory memory, ResourceScope scope) {
        Projection projection = network.projection();
        int[] targets = network.targets();
        long rows = buffer.isStreamed() ? buffer.size() : network.rows().length;
        return new InputDescriptor(
                buffer,
                memory.upload(scope, network.columns()),
                projection == null ? Buffer.NULL : memory.upload(scope, padded(projection)),
                projection == null
                        ? Buffer.NULL
                        : memory.allocate(scope, rows * MemoryEstimate.projectedWidth(projection.outputs())),
                targets == null ? Buffer.NULL : memory.upload(scope, targets),
                network.inputs(),
                network.order().key(),
                network.weights().key(),
                network.columns().length);
    }

    private static float[] padded(Projection projection) {
        int width = MemoryEstimate.projectedWidth(projection.outputs());
        float[] weights = new float[(projection.inputs() + 1) * width];
        for (int row = 0; row <= projection.inputs(); row++) {
            System.arraycopy(
                    projection.weights(), row * projection.outputs(), weights, row * width, projection.outputs());
        }
        return weights;
    }

    /** 0 without a projection. */
    int projectedWidth() {
        return projected.address() == 0 ? 0 : MemoryEstimate.projectedWidth(inputs);
    }

    static Buffer upload(List<InputDescriptor> descriptors, Memory memory, ResourceScope scope) {
        ByteBuffer structs = Memory.bytes((long) BYTES * descriptors.size());
        for (InputDescriptor descriptor : descriptors) {
            FeatureBuffer buffer = descriptor.buffer();
            structs.putLong(buffer.table().plan().address())
                    .putLong(buffer.features().address())
                    .putLong(buffer.table().standardiser().address())
                    .putLong(buffer.rows().rows().address())
                    .putLong(descriptor.columns().address())
                    .putLong(descriptor.projection().address())
                    .putLong(descriptor.projected().address())
                    .putLong(descriptor.targets().address())
                    .putInt(buffer.rows().first())
                    .putInt(descriptor.inputs())
                    .putInt(buffer.size())
                    .putInt(descriptor.orderKey())
                    .putInt(descriptor.weightsKey())
                    .putInt(descriptor.columnCount());
        }
        return memory.upload(scope, structs);
    }
}
