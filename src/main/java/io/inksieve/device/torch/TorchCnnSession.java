package io.inksieve.device.torch;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import io.inksieve.device.CnnInput;
import io.inksieve.device.CnnJob;
import io.inksieve.device.CnnState;
import io.inksieve.device.CtcLoss;
import io.inksieve.hyperparameter.StepSchedule;
import io.inksieve.image.Glyph;
import io.inksieve.image.GlyphNormaliser;
import io.inksieve.image.Images;
import io.inksieve.math.RandomStream;
import io.inksieve.system.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Trains one CNN, an epoch at a time, on the thread that made it. It uses one core: PyTorch's sums depend on
 * its number of threads, and several networks side by side use the cores better anyway.
 */
public final class TorchCnnSession implements AutoCloseable {

    /**
     * oneDNN, PyTorch's library for convolutions, builds a kernel when it first meets a shape, and can crash the process if
     * two threads do that at once. A network meets all its shapes in its first step, so those take turns.
     */
    private static final Object FIRST_STEPS = new Object();

    /** Smaller ones teach nothing, and their products would be denormal numbers, which are slow. */
    private static final float LEAST_GRADIENT = 1e-12f;

    private final CnnJob job;
    private final StepSchedule stepSchedule;
    private final NDManager manager;
    private final TorchNet net;
    private final float[] learningRates;
    private final Glyph glyph = new Glyph();
    private final List<float[]> sums;
    private float[] losses;
    private int summed;
    private boolean warm;

    public TorchCnnSession(CnnJob job) {
        this.job = job;
        stepSchedule = job.stepSchedule();
        manager = Torch.open(1);
        net = new TorchNet(manager, job.architecture(), job.start());
        learningRates = stepSchedule.learningRates();
        sums = job.start().sums().stream().map(float[]::clone).toList();
        losses = job.start().losses();
        summed = job.start().summed();
    }

    /** Advances {@code progress} by one a step, and returns the state after the epoch. */
    public CnnState trainEpoch(Progress.Task progress) {
        int epoch = losses.length;
        RandomStream random = job.random().fork(epoch + 1);
        double total = 0;
        for (int i = 0; i < stepSchedule.stepsPerEpoch(); i++) {
            int step = epoch * stepSchedule.stepsPerEpoch() + i;
            total += warm ? learn(random, i) : learnAlone(random, i);
            net.step(learningRates[2 * step], learningRates[2 * step + 1]);
            if (job.isAveraged(step)) {
                addToAverage();
            }
            progress.advance(1);
        }
        losses = Arrays.copyOf(losses, epoch + 1);
        losses[epoch] = (float) (total / stepSchedule.stepsPerEpoch());
        return new CnnState(
                        losses, net.state(), sums.stream().map(float[]::clone).toList(), summed)
                .checked(job.name());
    }

    private float learnAlone(RandomStream random, int step) {
        synchronized (FIRST_STEPS) {
            warm = true;
            return learn(random, step);
        }
    }

    private float learn(RandomStream random, int step) {
        int batch = stepSchedule.batch();
        int[] images = IntStream.range(step * batch, (step + 1) * batch)
                .map(position -> job.images()[
                        random.fork(0).permuted(position % stepSchedule.samples(), stepSchedule.samples())])
                .toArray();
        float[] inputs = job.input() instanceof CnnInput.Glyphs glyphs
                ? glyphs(glyphs, images, random.fork(1), step * batch)
                : pixels(images);
        try (NDManager scratch = manager.newSubManager()) {
            NDArray logits = net.forward(scratch, inputs, batch, random.fork(2).fork(step));
            int[][] transcripts = job.transcripts();
            return transcripts == null ? learnLabels(logits, images) : learnTranscripts(logits, images, transcripts);
        }
    }

    private float learnLabels(NDArray logits, int[] images) {
        int classes = job.architecture().classes();
        float[] targets = new float[images.length * classes];
        Arrays.fill(targets, job.smoothing() / classes);
        for (int i = 0; i < images.length; i++) {
            targets[i * classes + job.data().labels()[images[i]]] += 1 - job.smoothing();
        }
        NDArray loss = logits.logSoftmax(1)
                .mul(logits.getManager().create(targets, new Shape(images.length, classes)))
                .sum()
                .div(-images.length);
        Torch.backward(loss);
        return loss.getFloat();
    }

    /** DJL does not offer PyTorch's CTC. The sum of the logits times our own gradient has that gradient. */
    private float learnTranscripts(NDArray logits, int[] images, int[][] transcripts) {
        CtcLoss ctc =
                new CtcLoss(job.architecture().frames(), job.architecture().classes());
        float[] gradient = logits.toFloatArray();
        double loss = 0;
        for (int i = 0; i < images.length; i++) {
            loss += ctc.differentiate(gradient, i * (gradient.length / images.length), transcripts[images[i]]);
        }
        for (int i = 0; i < gradient.length; i++) {
            gradient[i] = Math.abs(gradient[i]) < LEAST_GRADIENT ? 0 : gradient[i] / images.length;
        }
        Torch.backward(logits.mul(logits.getManager().create(gradient, logits.getShape()))
                .sum());
        return (float) (loss / images.length);
    }

    private float[] glyphs(CnnInput.Glyphs wanted, int[] images, RandomStream random, int firstDraw) {
        GlyphNormaliser normaliser = new GlyphNormaliser(wanted.normalisation());
        float[] shades = new float[images.length * Glyph.AREA];
        for (int i = 0; i < images.length; i++) {
            normaliser.make(job.data().images(), images[i], wanted.distortion(), random, firstDraw + i, glyph);
            glyph.copyShades(shades, i * Glyph.AREA);
        }
        return shades;
    }

    private float[] pixels(int[] images) {
        Images all = job.data().images();
        float[] shades = new float[images.length * all.area()];
        for (int i = 0; i < images.length; i++) {
            all.copyShades(images[i] * all.area(), all.area(), shades, i * all.area());
        }
        return shades;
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
