package io.inksieve.device.cpu;

import io.inksieve.device.MlpGroup;
import io.inksieve.device.TrainedMlp;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.expert.mlp.MlpLayout;
import io.inksieve.hyperparameter.MlpHyperparameters;
import io.inksieve.math.RandomStream;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * One network in training: backpropagation, a step at a time, without allocating. A crew shares each step, first by
 * samples and then by weights. Neither cut goes through a sum, so the crew's size changes no bit of the result. CUDA
 * counterpart: {@code kernels/backprop.cu}.
 */
final class MlpBackprop {
    /** Slices and bands are whole tiles of the matrix product, which have this many rows. */
    private static final int TILE_ROWS = 4;

    private final MlpHyperparameters hyperparameters;
    private final int stepsPerEpoch;
    private final float[] learningRates;
    private final MlpGroup.Network network;
    private final MlpLayout layout;
    private final float[] weights;
    private final Crew crew;
    private final int samplesASlice;
    private final BatchSlice[] slices;
    private final BatchSignals batch;
    private final WeightBand[] bands;
    private final IntConsumer runSlice = this::runSlice;
    private final IntConsumer moveBand = this::moveBand;
    private final double[] sampleLosses;
    private final float[] losses;
    private final Shuffle shuffle;
    private double epochLoss;
    private int step;

    /** This step's samples are {@code count} of the epoch's rows, from {@code first}. */
    private int[] rows = new int[0];

    private int first;
    private int count;

    MlpBackprop(
            MlpHyperparameters hyperparameters,
            float[] learningRates,
            MlpGroup.Network network,
            Shuffle shuffle,
            Crew crew) {
        this.hyperparameters = hyperparameters;
        stepsPerEpoch = hyperparameters.stepsPerEpoch();
        this.learningRates = learningRates;
        this.network = network;
        this.shuffle = shuffle;
        this.crew = crew;
        layout = MlpLayout.tight(network.inputs(), network.hidden(hyperparameters), hyperparameters.classes());
        weights = new float[layout.paddedSize()];
        Mlp start = network.start();
        layout.pad(start == null ? firstWeights(layout, network.weights()) : start.weights(), weights, 0);
        samplesASlice = Math.min(hyperparameters.batch(), share(hyperparameters.batch(), crew.size()));
        slices = new BatchSlice[crew.size()];
        Arrays.setAll(slices, part -> new BatchSlice(hyperparameters, network, layout, weights, samplesASlice));
        batch = crew.size() == 1 ? slices[0].signals() : BatchSignals.of(layout, hyperparameters.batch());
        // The second matrix is as much work as outputWidth rows of the first.
        int rowsABand = share(layout.inputRows() + layout.outputWidth(), crew.size());
        bands = new WeightBand[(layout.inputRows() + rowsABand - 1) / rowsABand];
        for (int part = 0; part < bands.length; part++) {
            int to = Math.min(layout.inputRows(), (part + 1) * rowsABand);
            bands[part] = new WeightBand(hyperparameters.optimiser(), layout, weights, batch, part * rowsABand, to);
        }
        sampleLosses = new double[hyperparameters.batch()];
        losses = new float[hyperparameters.epochs()];
    }

    /** The fewest rows, in whole tiles, of which so many parts cover the total. */
    private static int share(int total, int parts) {
        return (total + parts * TILE_ROWS - 1) / (parts * TILE_ROWS) * TILE_ROWS;
    }

    /** Glorot's uniform range for each layer, and biases of zero. */
    private static float[] firstWeights(MlpLayout layout, RandomStream random) {
        float[] compact = new float[layout.compactSize()];
        float range = (float) Math.sqrt(6f / (layout.inputs() + layout.hidden()));
        for (int i = 0; i < layout.inputs() * layout.hidden(); i++) {
            compact[i] = range * random.symmetric(i, 0);
        }
        range = (float) Math.sqrt(6f / (layout.hidden() + layout.classes()));
        for (int i = 0; i < layout.hidden() * layout.classes(); i++) {
            compact[(layout.inputs() + 1) * layout.hidden() + i] = range * random.symmetric(i, 1);
        }
        return compact;
    }

    int stepsTaken() {
        return step;
    }

    int inputs() {
        return layout.inputs();
    }

    /** Learns from one batch, and says whether that ended an epoch. */
    boolean step() {
        first = step % stepsPerEpoch * hyperparameters.batch();
        count = Math.min(hyperparameters.batch(), hyperparameters.samples() - first);
        rows = shuffle.rows(step / stepsPerEpoch);
        crew.run(runSlice);
        crew.run(moveBand);
        double loss = 0;
        for (int i = 0; i < count; i++) {
            loss += sampleLosses[i];
        }
        epochLoss += loss;
        step++;
        if (step % stepsPerEpoch != 0) {
            return false;
        }
        for (WeightBand band : bands) {
            band.endEpoch(hyperparameters.l2Penalty());
        }
        int epoch = step / stepsPerEpoch - 1;
        losses[epoch] = network.checked((float) (epochLoss / hyperparameters.samples()), epoch);
        epochLoss = 0;

        return true;
    }

    private void runSlice(int part) {
        int at = part * samplesASlice;
        int samples = Math.min(samplesASlice, count - at);
        if (samples > 0) {
            slices[part].run(rows, first + at, samples, sampleLosses, at);
            if (slices.length > 1) {
                slices[part].signals().copyTo(batch, layout, at, samples);
            }
        }
    }

    private void moveBand(int part) {
        if (part < bands.length) {
            bands[part].step(count, learningRates[2 * step], learningRates[2 * step + 1]);
        }
    }

    Crew crew() {
        return crew;
    }

    TrainedMlp result() {
        return new TrainedMlp(network.finished(hyperparameters, layout.compact(weights, 0)), losses);
    }
}
