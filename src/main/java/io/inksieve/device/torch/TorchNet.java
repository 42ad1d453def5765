package io.inksieve.device.torch;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import ai.djl.nn.Activation;
import ai.djl.nn.convolutional.Conv2d;
import ai.djl.nn.core.Linear;
import ai.djl.nn.norm.BatchNorm;
import ai.djl.nn.pooling.Pool;
import io.inksieve.device.CnnArchitecture;
import io.inksieve.device.CnnState;
import io.inksieve.device.CnnTensor;
import io.inksieve.expert.cnn.Axis;
import io.inksieve.math.RandomStream;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A CNN's tensors in PyTorch. All that is random comes from our own streams: PyTorch has one generator for the whole
 * process, which networks training side by side would draw from in no fixed order.
 */
final class TorchNet {
    /** The weight that DJL gives the old running statistics. */
    private static final float NORM_MEMORY = 0.95f;

    /** DJL hands this on to PyTorch's own choice, the maps, without moving any axis. */
    private static final int CHANNEL_AXIS = -1;

    private final CnnArchitecture architecture;
    private final List<CnnTensor> layout;

    /** In the order of a {@link CnnState}'s. */
    private final NDArray[] tensors;

    TorchNet(NDManager manager, CnnArchitecture architecture, CnnState state) {
        this.architecture = architecture;
        layout = CnnTensor.of(architecture);
        tensors = new NDArray[state.tensors().size()];
        for (CnnTensor tensor : layout) {
            Shape shape = shape(tensor);
            tensors[tensor.index()] = manager.create(state.tensors().get(tensor.index()), shape);
            if (tensor.isTrained()) {
                tensors[tensor.index()].setRequiresGradient(true);
                for (int moment = tensor.moments(); moment < tensor.moments() + 2; moment++) {
                    tensors[moment] = manager.create(state.tensors().get(moment), shape);
                }
            }
        }
    }

    /** Viewed in PyTorch's order, our kernels are "channels last". */
    private Shape shape(CnnTensor tensor) {
        CnnArchitecture.Weighted layer = architecture.weighted().get(tensor.layer());
        return tensor.role() == CnnTensor.Role.KERNELS
                ? new Shape(
                        layer.output().storedMaps(),
                        layer.rows().size(),
                        layer.columns().size(),
                        layer.input().storedMaps())
                : new Shape(tensor.size());
    }

    /** Moves every parameter along its gradient. Only kernels decay. */
    void step(float rate, float keep) {
        for (CnnTensor tensor : layout) {
            if (tensor.isTrained()) {
                new Parameter(tensors[tensor.index()], tensors[tensor.moments()], tensors[tensor.moments() + 1])
                        .step(rate, tensor.role() == CnnTensor.Role.KERNELS ? keep : 1);
            }
        }
    }

    /** The tensors that decide the outputs. */
    List<NDArray> values() {
        return Arrays.asList(tensors).subList(0, layout.size());
    }

    /** A copy of all that training changes. */
    List<float[]> state() {
        return Arrays.stream(tensors).map(NDArray::toFloatArray).toList();
    }

    /** The logits of {@code count} inputs, a row for each frame. With a {@code dropout} stream, the pass is one of training. */
    NDArray forward(NDManager scratch, float[] inputs, int count, @Nullable RandomStream dropout) {
        CnnArchitecture.Volume input = architecture.input();
        NDArray x = scratch.create(inputs, new Shape(count, input.height(), input.width(), 1))
                .transpose(0, 3, 1, 2);
        Iterator<NDArray> values = values().iterator();
        for (int i = 0; i < architecture.layers().size(); i++) {
            CnnArchitecture.Layer layer = architecture.layers().get(i);
            if (layer instanceof CnnArchitecture.Weighted weighted) {
                x = weighted.kind() == CnnArchitecture.Kind.CONVOLUTION
                        ? convolve(x, values.next(), weighted)
                        : dense(x, values.next(), weighted);
                x = weighted.kind() == CnnArchitecture.Kind.OUTPUT
                        ? x.reshape(-1, weighted.maps()).add(values.next())
                        : normalise(x, values, dropout != null);
            } else if (layer instanceof CnnArchitecture.Dropout drop && dropout != null) {
                x = x.mul(mask(scratch, count, drop.input().storedMaps(), drop.rate(), dropout.fork(i)));
            } else if (layer instanceof CnnArchitecture.Pool pool) {
                Shape window = new Shape(pool.height(), pool.width());
                x = Pool.maxPool2d(x, window, window, new Shape(0, 0), false);
            }
        }
        return x;
    }

    private static NDArray normalise(NDArray x, Iterator<NDArray> values, boolean training) {
        NDArray gain = values.next();
        NDArray shift = values.next();
        NDArray mean = values.next();
        NDArray variance = values.next();
        return Activation.relu(BatchNorm.batchNorm(
                        x, mean, variance, gain, shift, CHANNEL_AXIS, NORM_MEMORY, CnnTensor.EPSILON, training)
                .head());
    }

    private static NDArray convolve(NDArray x, NDArray weights, CnnArchitecture.Weighted layer) {
        NDArray kernels = weights.transpose(0, 3, 1, 2);
        kernels.attach(x.getManager());
        Axis rows = layer.rows();
        Axis columns = layer.columns();
        return Conv2d.conv2d(
                        x,
                        kernels,
                        null,
                        new Shape(rows.stride(), columns.stride()),
                        new Shape(rows.padding(), columns.padding()),
                        new Shape(rows.dilation(), columns.dilation()))
                .head();
    }

    private static NDArray dense(NDArray x, NDArray weights, CnnArchitecture.Weighted layer) {
        NDArray matrix = weights.reshape(layer.maps(), layer.fanIn());
        matrix.attach(x.getManager());
        boolean byColumn = layer.output().width() > 1;
        NDArray rows = (byColumn ? x.transpose(0, 3, 2, 1) : x.transpose(0, 2, 3, 1)).reshape(-1, layer.fanIn());
        return Linear.linear(rows, matrix).head().reshape(-1, layer.maps(), 1, 1);
    }

    private static NDArray mask(NDManager scratch, int count, int maps, float rate, RandomStream random) {
        float[] mask = new float[count * maps];
        for (int i = 0; i < mask.length; i++) {
            mask[i] = random.uniform(i, 0) < rate ? 0 : 1 / (1 - rate);
        }
        return scratch.create(mask, new Shape(count, maps, 1, 1));
    }
}
