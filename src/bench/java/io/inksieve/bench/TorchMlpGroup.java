package io.inksieve.bench;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.index.NDIndex;
import ai.djl.ndarray.types.Shape;
import io.inksieve.device.MlpGroup;
import io.inksieve.device.torch.Parameter;
import io.inksieve.device.torch.Torch;
import io.inksieve.hyperparameter.MlpHyperparameters;
import io.inksieve.system.Workers;
import io.inksieve.train.data.StandardisedFeatures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The same group in PyTorch: ReLU, softmax, AdamW, the same batches and rates. It gets advantages that inksieve does
 * not: its inputs are already dense, scaled and shuffled, so a batch is a slice, and its weights are made beforehand.
 */
final class TorchMlpGroup implements AutoCloseable {
    private final MlpHyperparameters hyperparameters;
    private final NDManager manager = Torch.open(1);
    private final NDArray targets;
    private final StandardisedFeatures features;
    private final float[] rows;

    /** Each network's columns, from the widest network to the narrowest. */
    private final List<int[]> views;

    /** Networks that train as one product; tensors have a leading axis only if there are several. */
    record Stack(NDArray inputs, List<Parameter> parameters) {}

    /** {@code rows} holds the scaled features of the group's samples, which start at table row {@code first}. */
    TorchMlpGroup(MlpGroup mlps, StandardisedFeatures features, float[] rows, int first) {
        hyperparameters = mlps.hyperparameters();
        this.features = features;
        this.rows = rows;
        int samples = hyperparameters.samples();
        float[] oneHot = new float[samples * hyperparameters.classes()];
        for (int i = 0; i < samples; i++) {
            oneHot[i * hyperparameters.classes() + features.label(first + i)] = 1;
        }
        targets = manager.create(oneHot, new Shape(samples, hyperparameters.classes()));
        views = mlps.networks().stream()
                .map(MlpGroup.Network::columns)
                .sorted(Comparator.comparingInt(columns -> -columns.length))
                .toList();
    }

    /** Takes the networks, widest first, in stacks of these sizes. Each is padded only to its own widest network. */
    List<Stack> stacks(List<Integer> sizes) {
        if (sizes.stream().mapToInt(Integer::intValue).sum() != views.size()) {
            throw new IllegalArgumentException("the stacks must hold all " + views.size() + " networks");
        }
        List<Stack> stacks = new ArrayList<>();
        int first = 0;
        for (int size : sizes) {
            stacks.add(stack(views.subList(first, first + size)));
            first += size;
        }
        return stacks;
    }

    private Stack stack(List<int[]> some) {
        int samples = hyperparameters.samples();
        int width = features.layout().width();
        int most = some.get(0).length;
        float[] padded = new float[some.size() * samples * most];
        for (int row = 0; row < some.size() * samples; row++) {
            int[] columns = some.get(row / samples);
            for (int c = 0; c < columns.length; c++) {
                padded[row * most + c] = rows[row % samples * width + columns[c]];
            }
        }
        Shape leading = some.size() == 1 ? new Shape() : new Shape(some.size());
        return stack(manager.create(padded, leading.add(samples, most)), leading, most);
    }

    private Stack stack(NDArray inputs, Shape leading, int width) {
        List<Parameter> parameters = new ArrayList<>();
        int[] sizes = {width, hyperparameters.hidden(), hyperparameters.classes()};
        for (int layer = 0; layer < 2; layer++) {
            float range = (float) Math.sqrt(6.0 / (sizes[layer] + sizes[layer + 1]));
            parameters.add(
                    Parameter.of(manager.randomUniform(-range, range, leading.add(sizes[layer], sizes[layer + 1]))));
            parameters.add(Parameter.of(manager.zeros(leading.add(1, sizes[layer + 1]))));
        }
        return new Stack(inputs, parameters);
    }

    /** Those of the whole training. */
    int steps() {
        return hyperparameters.steps();
    }

    /** Shares the stacks among {@code callers}, each of which has {@code threads} of PyTorch's own. */
    void train(List<Stack> stacks, Workers callers, int threads, int steps) {
        callers.forEach(stacks.size(), i -> train(stacks.get(i), threads, steps));
    }

    private void train(Stack stack, int threads, int steps) {
        Torch.open(threads).close();
        float[] learningRates = hyperparameters.learningRates();
        List<Parameter> p = stack.parameters();
        float lastLoss = 0;
        for (int step = 0; step < steps; step++) {
            int from = step % hyperparameters.stepsPerEpoch() * hyperparameters.batch();
            NDIndex batch = new NDIndex(
                    "...,{}:{},:", from, Math.min(hyperparameters.samples(), from + hyperparameters.batch()));
            try (NDManager scratch = manager.newSubManager()) {
                NDArray hidden = stack.inputs()
                        .get(scratch, batch)
                        .matMul(p.get(0).value())
                        .add(p.get(1).value());
                NDArray logits = hidden.getNDArrayInternal()
                        .relu()
                        .matMul(p.get(2).value())
                        .add(p.get(3).value());
                NDArray loss = logits.logSoftmax(-1)
                        .mul(targets.get(scratch, batch))
                        .sum()
                        .div(-hyperparameters.batch());
                Torch.backward(loss);
                lastLoss = step == hyperparameters.steps() - 2 ? loss.getFloat() : lastLoss;
            }
            for (Parameter parameter : p) {
                parameter.step(learningRates[2 * step], learningRates[2 * step + 1]);
            }
        }
        long networks =
                stack.inputs().getShape().dimension() == 3 ? stack.inputs().size(0) : 1;
        if (!(lastLoss / networks < 0.5)) {
            throw new IllegalStateException("PyTorch did not learn: its last loss is " + lastLoss / networks);
        }
    }

    @Override
    public void close() {
        manager.close();
    }
}
