package io.inksieve.bench;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.index.NDIndex;
import ai.djl.ndarray.types.Shape;
import io.inksieve.device.MlpGroup;
import io.inksieve.device.torch.Parameter;
import io.inksieve.device.torch.Torch;
import io.inksieve.hyperparameter.MlpHyperparameters;
import io.inksieve.train.data.StandardisedFeatures;
import java.util.ArrayList;
import java.util.List;

/**
 * The same group in PyTorch: ReLU, softmax, AdamW, the same batches and rates. It gets advantages that inksieve does
 * not: its inputs are already dense, scaled and shuffled, so a batch is a slice, and its weights are made beforehand.
 */
final class TorchMlpGroup implements AutoCloseable {
    private final MlpHyperparameters hyperparameters;
    private final NDManager manager = Torch.open(1);
    private final NDArray targets;
    private final List<Stack> singles = new ArrayList<>();
    private final Stack stacked;

    /** Networks that train as one product; tensors have a leading axis only if there are several. */
    private record Stack(NDArray inputs, List<Parameter> parameters) {}

    /** {@code rows} holds the scaled features of the group's samples, which start at table row {@code first}. */
    TorchMlpGroup(MlpGroup mlps, StandardisedFeatures features, float[] rows, int first) {
        hyperparameters = mlps.hyperparameters();
        int samples = hyperparameters.samples();
        int width = features.layout().width();
        float[] oneHot = new float[samples * hyperparameters.classes()];
        for (int i = 0; i < samples; i++) {
            oneHot[i * hyperparameters.classes() + features.label(first + i)] = 1;
        }
        targets = manager.create(oneHot, new Shape(samples, hyperparameters.classes()));
        int count = mlps.networks().size();
        int most = mlps.networks().stream()
                .mapToInt(each -> each.columns().length)
                .max()
                .orElseThrow();
        float[] padded = new float[count * samples * most];
        for (int n = 0; n < count; n++) {
            int[] columns = mlps.networks().get(n).columns();
            float[] view = new float[samples * columns.length];
            for (int i = 0; i < view.length; i++) {
                view[i] = rows[i / columns.length * width + columns[i % columns.length]];
                padded[(n * samples + i / columns.length) * most + i % columns.length] = view[i];
            }
            singles.add(stack(manager.create(view, new Shape(samples, columns.length)), new Shape(), columns.length));
        }
        stacked = stack(manager.create(padded, new Shape(count, samples, most)), new Shape(count), most);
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

    void trainInTurn(int threads) {
        singles.forEach(stack -> train(stack, threads));
    }

    void trainBatched(int threads) {
        train(stacked, threads);
    }

    private void train(Stack stack, int threads) {
        Torch.open(threads).close();
        float[] learningRates = hyperparameters.learningRates();
        List<Parameter> p = stack.parameters();
        float lastLoss = 0;
        for (int step = 0; step < hyperparameters.steps(); step++) {
            int from = step % hyperparameters.stepsPerEpoch() * hyperparameters.batch();
            NDIndex rows = new NDIndex(
                    "...,{}:{},:", from, Math.min(hyperparameters.samples(), from + hyperparameters.batch()));
            try (NDManager scratch = manager.newSubManager()) {
                NDArray hidden = stack.inputs()
                        .get(scratch, rows)
                        .matMul(p.get(0).value())
                        .add(p.get(1).value());
                NDArray logits = hidden.getNDArrayInternal()
                        .relu()
                        .matMul(p.get(2).value())
                        .add(p.get(3).value());
                NDArray loss = logits.logSoftmax(-1)
                        .mul(targets.get(scratch, rows))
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
