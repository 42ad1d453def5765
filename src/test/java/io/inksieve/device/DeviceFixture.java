package io.inksieve.device;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.data.DataSet;
import io.inksieve.expert.mlp.Activation;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.feature.FeatureSet;
import io.inksieve.feature.Projection;
import io.inksieve.feature.Standardiser;
import io.inksieve.hyperparameter.MlpHyperparameters;
import io.inksieve.hyperparameter.Optimiser;
import io.inksieve.hyperparameter.Schedule;
import io.inksieve.image.Distortion;
import io.inksieve.image.Normalisation;
import io.inksieve.math.RandomStream;
import java.util.List;
import java.util.stream.IntStream;

/** A standardised table on a device, and the groups and gates that tests train on it. It goes with its device. */
public final class DeviceFixture {
    private static final FeatureLayout LAYOUT = FeatureLayout.of(List.of(FeatureSet.KIRSCH_WAVELET));

    private final Device device;
    private final DataSet data;
    private final FeatureTable table;
    private final int[] rows;
    private final float[] features;

    public DeviceFixture(Device device, DataSet data) {
        this.device = device;
        this.data = data;
        rows = IntStream.range(0, data.size()).toArray();
        table = device.upload(data).extract(plan(data, 0), LAYOUT, done -> {});
        features = table.read(0, rows.length);
        Standardiser standardiser = table.moments(0, rows.length).standardiser(LAYOUT);
        table.standardise(standardiser);
        for (int row : rows) {
            standardiser.apply(features, row * LAYOUT.width(), 0, LAYOUT.width());
        }
    }

    public static AugmentationPlan plan(DataSet data, int copies) {
        int[] all = IntStream.range(0, data.size()).toArray();
        return new AugmentationPlan(all, 0, copies, Normalisation.MOMENT, Distortion.NONE, new RandomStream(1));
    }

    /** A constant rate, with neither decay nor smoothing. */
    public MlpHyperparameters hyperparameters(Activation activation, int batch, int epochs, Optimiser optimiser) {
        int classes = data.classes().size();
        return new MlpHyperparameters(
                activation, 5, classes, rows.length, batch, epochs, optimiser, Schedule.CONSTANT, 0, 0);
    }

    public MlpHyperparameters hyperparameters(int batch, int epochs) {
        return hyperparameters(Activation.RELU, batch, epochs, new Optimiser.Sgd(0.05f, 0.9f));
    }

    /** Each number has its own inputs, from 7 to 36 of them, and its own first weights and order. */
    public MlpGroup.Network network(int number) {
        RandomStream random = new RandomStream(number);
        int[] columns = random.sample(7 + 13 * number % 30, LAYOUT.width());
        return new MlpGroup.Network("net-" + number, table, columns, rows, random.fork(0), random.fork(1));
    }

    /** The same network behind a projection of its columns. */
    public MlpGroup.Network projected(int number, int outputs) {
        MlpGroup.Network plain = network(number);
        float[] weights = new float[(plain.columns().length + 1) * outputs];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = plain.weights().symmetric(i, 7) / 4;
        }
        Projection projection = new Projection(plain.columns().length, outputs, weights);
        return new MlpGroup.Network(
                plain.name(), table, plain.columns(), rows, plain.weights(), plain.order(), projection, null, null);
    }

    public MlpGroup group(MlpHyperparameters hyperparameters, int networks) {
        return new MlpGroup(
                hyperparameters,
                IntStream.range(0, networks).mapToObj(this::network).toList());
    }

    public List<TrainedMlp> train(MlpHyperparameters hyperparameters, int networks) {
        return device.train(group(hyperparameters, networks), epochs -> {});
    }

    /** Of three briefly trained experts, on every row. */
    public DeviceScores scores() {
        List<TrainedMlp> trained = train(hyperparameters(16, 2), 3);
        return table.score(
                IntStream.range(0, 3)
                        .mapToObj(i -> new EnsembleMember(
                                "", network(i).columns(), trained.get(i).mlp()))
                        .toList(),
                rows);
    }

    public List<GateJob> gates(DeviceScores scores, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> new GateJob(scores, 0, rows.length, i % 2 == 0, new RandomStream(i)))
                .toList();
    }

    /** What a network reads, by row. */
    double[][] inputs(MlpGroup.Network network) {
        return IntStream.of(rows)
                .mapToObj(row -> IntStream.of(network.columns())
                        .mapToDouble(column -> features[row * LAYOUT.width() + column])
                        .toArray())
                .toArray(double[][]::new);
    }
}
