package io.inksieve.device.torch;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import io.inksieve.device.CnnJob;
import io.inksieve.device.CnnState;
import io.inksieve.expert.cnn.Cnn;
import io.inksieve.expert.cnn.CnnLayer;
import io.inksieve.expert.cnn.Convolution;
import io.inksieve.hyperparameter.StepSchedule;
import io.inksieve.image.Glyph;
import io.inksieve.image.GlyphNormaliser;
import io.inksieve.math.RandomStream;
import io.inksieve.system.Progress;
import io.inksieve.system.SetupException;
import java.util.Arrays;
import java.util.List;

/**
 * Trains one CNN, an epoch at a time, on the thread that made it. On the CPU it uses one core: PyTorch's sums depend on
 * its number of threads, and several networks side by side use the cores better anyway.
 */
public final class TorchCnnSession implements AutoCloseable {
    /** Steps between two sets of weights in the average. Closer ones are nearly the same. */
    private static final int AVERAGING_INTERVAL = 16;

    /**
     * oneDNN, PyTorch's library for convolutions, builds a kernel when it first meets a shape, and can crash the process if
     * two threads do that at once. A network meets all its shapes in its first step, so those take turns.
     */
    private static final Object FIRST_STEPS = new Object();

    private final CnnJob job;
    private final StepSchedule stepSchedule;
    private final NDManager manager;
    private final TorchNet net;
    private final float[] learningRates;
    private final GlyphNormaliser normaliser;
    private final Glyph glyph = new Glyph();
    private float[] losses = {};
    private List<float[]> sums;
    private int summed;
    private boolean warm;

    public TorchCnnSession(CnnJob job, boolean gpu) {
        this.job = job;
        stepSchedule = job.stepSchedule();
        manager = Torch.open(gpu, 1);
        net = new TorchNet(
                manager, job.layers(), job.data().classes().size(), job.random().fork(0));
        learningRates = stepSchedule.learningRates();
        normaliser = new GlyphNormaliser(job.normalisation());
        sums = net.values().stream()
                .map(tensor -> new float[(int) tensor.size()])
                .toList();
    }

    public boolean isDone() {
        return losses.length == stepSchedule.epochs();
    }

    /** The mean loss of each epoch so far. */
    public float[] losses() {
        return losses;
    }

    /** Advances {@code progress} by one a step. */
    public void trainEpoch(Progress.Task progress) {
        int epoch = losses.length;
        RandomStream random = job.random().fork(epoch + 1);
        double total = 0;
        for (int i = 0; i < stepSchedule.stepsPerEpoch(); i++) {
            int step = epoch * stepSchedule.stepsPerEpoch() + i;
            total += warm ? learn(random, i) : learnAlone(random, i);
            net.step(learningRates[2 * step], learningRates[2 * step + 1]);
            int left = stepSchedule.steps() - 1 - step;
            if (left <= job.averaging() * stepSchedule.steps() && left % AVERAGING_INTERVAL == 0) {
                addToAverage();
            }
            progress.advance(1);
        }
        losses = Arrays.copyOf(losses, epoch + 1);
        losses[epoch] = StepSchedule.checked((float) (total / stepSchedule.stepsPerEpoch()), job.name(), epoch);
        net.state().forEach(tensor -> requireFinite(tensor.toFloatArray()));
    }

    /** Batch normalisation can keep the loss finite while its statistics, or the weights folded with them, overflow. */
    private void requireFinite(float[] numbers) {
        for (float number : numbers) {
            if (!Float.isFinite(number)) {
                throw new SetupException("network " + job.name() + " diverged in epoch " + losses.length
                        + ": its weights are not finite; lower its rate");
            }
        }
    }

    private float learnAlone(RandomStream random, int step) {
        synchronized (FIRST_STEPS) {
            warm = true;
            return learn(random, step);
        }
    }

    /** Batch normalisation needs whole batches, so the last is filled up from the start of the epoch. */
    private float learn(RandomStream random, int step) {
        int classes = job.data().classes().size();
        int batch = stepSchedule.batch();
        float[] glyphs = new float[batch * Glyph.AREA];
        float[] targets = new float[batch * classes];
        Arrays.fill(targets, job.smoothing() / classes);
        for (int i = 0; i < batch; i++) {
            int position = step * batch + i;
            int image =
                    job.images()[random.fork(0).permuted(position % stepSchedule.samples(), stepSchedule.samples())];
            normaliser.make(job.data().images(), image, job.distortion(), random.fork(1), position, glyph);
            glyph.copyShades(glyphs, i * Glyph.AREA);
            targets[i * classes + job.data().labels()[image]] += 1 - job.smoothing();
        }
        try (NDManager scratch = manager.newSubManager()) {
            NDArray logits = net.forward(scratch, glyphs, batch, random.fork(2).fork(step));
            NDArray loss = logits.logSoftmax(1)
                    .mul(scratch.create(targets, new Shape(batch, classes)))
                    .sum()
                    .div(-batch);
            Torch.backward(loss);
            return loss.getFloat();
        }
    }

    private void addToAverage() {
        List<NDArray> values = net.values();
        for (int t = 0; t < values.size(); t++) {
            float[] numbers = values.get(t).toFloatArray();
            for (int i = 0; i < numbers.length; i++) {
                sums.get(t)[i] += numbers[i];
            }
        }
        summed++;
    }

    public CnnState state() {
        return new CnnState(
                losses,
                net.state().stream().map(NDArray::toFloatArray).toList(),
                sums.stream().map(float[]::clone).toList(),
                summed);
    }

    public void restore(CnnState state) {
        List<NDArray> tensors = net.state();
        for (int t = 0; t < tensors.size(); t++) {
            Torch.overwrite(tensors.get(t), state.tensors().get(t));
        }
        losses = state.losses();
        sums = state.sums().stream().map(float[]::clone).toList();
        summed = state.summed();
    }

    /** The averaged network, once training is done. Without averaging, that is the last one. */
    public Cnn result() {
        Cnn cnn = net.fold(sums.stream()
                .map(sum -> {
                    float[] mean = new float[sum.length];
                    for (int i = 0; i < mean.length; i++) {
                        mean[i] = sum[i] / summed;
                    }
                    return mean;
                })
                .toList());
        for (CnnLayer layer : cnn.layers()) {
            if (layer instanceof Convolution convolution) {
                requireFinite(convolution.weights());
            }
        }
        return cnn;
    }

    /** PyTorch's own confidences for the network as it now is, to check ours against. */
    float[] score(float[] glyphs, int count) {
        try (NDManager scratch = manager.newSubManager()) {
            return net.forward(scratch, glyphs, count, null).softmax(1).toFloatArray();
        }
    }

    @Override
    public void close() {
        manager.close();
    }
}
