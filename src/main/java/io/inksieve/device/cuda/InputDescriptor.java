package io.inksieve.device.cuda;

import io.inksieve.device.MlpGroup;
import io.inksieve.feature.Projection;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where one network's inputs come from: the struct of {@code kernels/input_descriptor.cuh}. */
record InputDescriptor(
        FeatureBuffer buffer,
        int[] columns,
        @Nullable Projection projection,
        int @Nullable [] targets,
        int orderKey,
        int weightsKey) {
    static final int BYTES = 80;

    /** For scoring, which needs nothing but the columns. */
    static InputDescriptor plain(FeatureBuffer buffer, int[] columns) {
        return new InputDescriptor(buffer, columns, null, null, 0, 0);
    }

    static InputDescriptor of(FeatureBuffer buffer, MlpGroup.Network network) {
        return new InputDescriptor(
                buffer,
                network.columns(),
                network.projection(),
                network.targets(),
                network.order().key(),
                network.weights().key());
    }

    static Buffer upload(List<InputDescriptor> descriptors, Memory memory, ResourceScope scope) {
        ByteBuffer structs = Memory.bytes((long) BYTES * descriptors.size());
        for (InputDescriptor descriptor : descriptors) {
            FeatureBuffer buffer = descriptor.buffer();
            Projection projection = descriptor.projection();
            int[] targets = descriptor.targets();
            structs.putLong(buffer.table().plan().address())
                    .putLong(buffer.features().address())
                    .putLong(buffer.table().standardiser().address())
                    .putLong(buffer.rows().rows().address())
                    .putLong(memory.upload(scope, descriptor.columns()).address())
                    .putLong(
                            projection == null
                                    ? 0
                                    : memory.upload(scope, projection.weights()).address())
                    .putLong(targets == null ? 0 : memory.upload(scope, targets).address())
                    .putInt(buffer.rows().first())
                    .putInt(projection == null ? descriptor.columns().length : projection.outputs())
                    .putInt(buffer.size())
                    .putInt(descriptor.orderKey())
                    .putInt(descriptor.weightsKey())
                    .putInt(descriptor.columns().length);
        }
        return memory.upload(scope, structs);
    }
}
