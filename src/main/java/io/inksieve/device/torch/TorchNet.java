package io.inksieve.device.torch;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import ai.djl.nn.Activation;
import ai.djl.nn.convolutional.Conv2d;
import ai.djl.nn.core.Linear;
import ai.djl.nn.norm.BatchNorm;
import ai.djl.nn.pooling.Pool;
import io.inksieve.expert.cnn.Cnn;
import io.inksieve.expert.cnn.CnnLayer;
import io.inksieve.expert.cnn.CnnLayer.Maps;
import io.inksieve.expert.cnn.Convolution;
import io.inksieve.expert.cnn.MaxPool;
import io.inksieve.hyperparameter.CnnLayerConfig;
import io.inksieve.image.Glyph;
import io.inksieve.math.MathKernels;
import io.inksieve.math.RandomStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A CNN's tensors in PyTorch. All that is random comes from our own streams: PyTorch has one generator for the whole
 * process, which networks training side by side would draw from in no fixed order.
 */
final class TorchNet {
    private static final float NORM_EPSILON = 1e-5f;

    /** The weight that DJL gives the old running statistics. */
    private static final float NORM_MEMORY = 0.95f;

    /** DJL hands this on to PyTorch's own choice, the maps, without moving any axis. */
    private static final int CHANNEL_AXIS = -1;

    private static final Shape TWO = new Shape(2, 2);

    private final NDManager manager;
    private final List<Step> steps = new ArrayList<>();
    private final Convolution.Shape outputShape;
    private final Convolution.Shape wantedOutputShape;
    private final Parameter outputWeights;
    private final Parameter outputBiases;

    /**
     * Kernels lie by output map, row, column and input map. Viewed in PyTorch's order, that is "channels last".
     *
     * @param wanted the layer as planned
     * @param shape the layer as trained. A convolution's maps are padded to a multiple of 16, because other counts have
     *     made PyTorch return NaN. An added map has a gain of 0, so its ReLU is off and it never learns.
     */
    private record Weighted(
            Convolution.Shape wanted,
            Convolution.Shape shape,
            Parameter kernels,
            Parameter gain,
            Parameter shift,
            NDArray mean,
            NDArray variance) {}

    private record Step(
            CnnLayerConfig plan, Maps input, @Nullable Weighted weighted) {}

    TorchNet(NDManager manager, List<CnnLayerConfig> plans, int classes, RandomStream random) {
        this.manager = manager;
        Maps maps = Maps.GLYPH;
        int padded = maps.count();
        for (CnnLayerConfig plan : plans) {
            Convolution.Shape wanted = plan.shape(maps).orElse(null);
            Weighted layer = wanted == null
                    ? null
                    : weighted(wanted, padded, plan instanceof CnnLayerConfig.Conv, random.fork(steps.size()));
            steps.add(new Step(plan, new Maps(maps.side(), padded), layer));
            maps = plan.output(maps);
            padded = layer == null ? padded : layer.shape().outputs();
        }
        wantedOutputShape = new Convolution.Shape(maps.side(), 1, 0, maps.count(), classes, false);
        outputShape = new Convolution.Shape(maps.side(), 1, 0, padded, classes, false);
        outputWeights = kernels(outputShape, random.fork(steps.size()));
        outputBiases = Parameter.of(manager.zeros(new Shape(classes)));
    }

    private Weighted weighted(Convolution.Shape wanted, int inputs, boolean pad, RandomStream random) {
        int outputs = pad ? MathKernels.padded(wanted.outputs()) : wanted.outputs();
        Convolution.Shape shape =
                new Convolution.Shape(wanted.size(), wanted.stride(), wanted.border(), inputs, outputs, true);
        float[] gains = new float[outputs];
        Arrays.fill(gains, 0, wanted.outputs(), 1);
        Shape each = new Shape(outputs);
        return new Weighted(
                wanted,
                shape,
                kernels(shape, random),
                Parameter.of(manager.create(gains)),
                Parameter.of(manager.zeros(each)),
                manager.zeros(each),
                manager.ones(each));
    }

    private Parameter kernels(Convolution.Shape shape, RandomStream random) {
        float range = (float) (1 / Math.sqrt(shape.fanIn()));
        float[] values = new float[shape.outputs() * shape.fanIn()];
        for (int i = 0; i < values.length; i++) {
            values[i] = range * random.symmetric(i, 0);
        }
        return Parameter.of(
                manager.create(values, new Shape(shape.outputs(), shape.size(), shape.size(), shape.inputs())));
    }

    private List<Weighted> weightedLayers() {
        return steps.stream().map(Step::weighted).filter(Objects::nonNull).toList();
    }

    /** Moves every parameter along its gradient. Only kernels decay. */
    void step(float rate, float keep) {
        for (Weighted layer : weightedLayers()) {
            layer.kernels().step(rate, keep);
            layer.gain().step(rate, 1);
            layer.shift().step(rate, 1);
        }
        outputWeights.step(rate, keep);
        outputBiases.step(rate, 1);
    }

    /** The tensors that decide the outputs: five for each layer with weights, then the output layer's two. */
    List<NDArray> values() {
        List<NDArray> values = new ArrayList<>();
        for (Weighted layer : weightedLayers()) {
            values.addAll(List.of(
                    layer.kernels().value(),
                    layer.gain().value(),
                    layer.shift().value(),
                    layer.mean(),
                    layer.variance()));
        }
        values.addAll(List.of(outputWeights.value(), outputBiases.value()));
        return values;
    }

    /** All that training changes. */
    List<NDArray> state() {
        List<Parameter> parameters = new ArrayList<>(List.of(outputWeights, outputBiases));
        weightedLayers().forEach(layer -> parameters.addAll(List.of(layer.kernels(), layer.gain(), layer.shift())));
        List<NDArray> state = values();
        parameters.forEach(parameter -> state.addAll(List.of(parameter.mean(), parameter.square())));
        return state;
    }

    /** The logits of {@code count} glyphs. With a {@code dropout} stream, the pass is one of training. */
    NDArray forward(NDManager scratch, float[] glyphs, int count, @Nullable RandomStream dropout) {
        NDArray x = scratch.create(glyphs, new Shape(count, Glyph.SIDE, Glyph.SIDE, 1))
                .transpose(0, 3, 1, 2);
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            Weighted layer = step.weighted();
            if (layer != null) {
                x = step.plan() instanceof CnnLayerConfig.Dense
                        ? dense(x, layer.kernels(), layer.shape())
                        : convolve(x, layer);
                x = Activation.relu(BatchNorm.batchNorm(
                                x,
                                layer.mean(),
                                layer.variance(),
                                layer.gain().value(),
                                layer.shift().value(),
                                CHANNEL_AXIS,
                                NORM_MEMORY,
                                NORM_EPSILON,
                                dropout != null)
                        .head());
            } else if (step.plan() instanceof CnnLayerConfig.Dropout drop && dropout != null) {
                x = x.mul(mask(scratch, count, step.input().count(), drop.rate(), dropout.fork(i)));
            } else if (step.plan() instanceof CnnLayerConfig.Pool) {
                x = Pool.maxPool2d(x, TWO, TWO, new Shape(0, 0), false);
            }
        }
        return dense(x, outputWeights, outputShape).reshape(count, -1).add(outputBiases.value());
    }

    private static NDArray convolve(NDArray x, Weighted layer) {
        Convolution.Shape shape = layer.shape();
        NDArray kernels = layer.kernels().value().transpose(0, 3, 1, 2);
        kernels.attach(x.getManager());
        return Conv2d.conv2d(
                        x,
                        kernels,
                        null,
                        new Shape(shape.stride(), shape.stride()),
                        new Shape(shape.border(), shape.border()))
                .head();
    }

    private static NDArray dense(NDArray x, Parameter weights, Convolution.Shape shape) {
        NDArray matrix = weights.value().reshape(shape.outputs(), shape.fanIn());
        matrix.attach(x.getManager());
        NDArray rows = x.transpose(0, 2, 3, 1).reshape(-1, shape.fanIn());
        return Linear.linear(rows, matrix).head().reshape(-1, shape.outputs(), 1, 1);
    }

    private static NDArray mask(NDManager scratch, int count, int maps, float rate, RandomStream random) {
        float[] mask = new float[count * maps];
        for (int i = 0; i < mask.length; i++) {
            mask[i] = random.uniform(i, 0) < rate ? 0 : 1 / (1 - rate);
        }
        return scratch.create(mask, new Shape(count, maps, 1, 1));
    }

    /** The network for recognition, from numbers in the order of {@link #values}. */
    Cnn fold(List<float[]> values) {
        List<CnnLayer> layers = new ArrayList<>();
        int at = 0;
        for (Step step : steps) {
            Weighted layer = step.weighted();
            if (layer != null) {
                float[] scale = new float[layer.shape().outputs()];
                float[] bias = new float[scale.length];
                for (int map = 0; map < scale.length; map++) {
                    scale[map] = values.get(at + 1)[map] / (float) Math.sqrt(values.get(at + 4)[map] + NORM_EPSILON);
                    bias[map] = values.get(at + 2)[map] - values.get(at + 3)[map] * scale[map];
                }
                layers.add(convolution(layer.wanted(), layer.shape(), values.get(at), scale, bias));
                at += 5;
            } else if (step.plan() instanceof CnnLayerConfig.Pool) {
                layers.add(new MaxPool());
            }
        }
        layers.add(convolution(wantedOutputShape, outputShape, values.get(at), null, values.get(at + 1)));
        return new Cnn(layers);
    }

    private static Convolution convolution(
            Convolution.Shape wanted,
            Convolution.Shape trained,
            float[] kernels,
            float @Nullable [] scale,
            float[] bias) {
        float[] weights = new float[(wanted.fanIn() + 1) * wanted.outputs()];
        for (int map = 0; map < wanted.outputs(); map++) {
            for (int i = 0; i < wanted.fanIn(); i++) {
                int place = i / wanted.inputs() * trained.inputs() + i % wanted.inputs();
                weights[i * wanted.outputs() + map] =
                        kernels[map * trained.fanIn() + place] * (scale == null ? 1 : scale[map]);
            }
        }
        System.arraycopy(bias, 0, weights, wanted.fanIn() * wanted.outputs(), wanted.outputs());
        return new Convolution(wanted, weights);
    }
}
