package io.inksieve.diagnostics;

import static io.inksieve.diagnostics.FeatureParity.LAYOUT;
import static io.inksieve.diagnostics.ParityChecks.ROUNDING;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.data.DataSet;
import io.inksieve.device.Device;
import io.inksieve.device.DeviceScores;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.device.FeatureTable;
import io.inksieve.device.MlpGroup;
import io.inksieve.device.TrainedMlp;
import io.inksieve.expert.mlp.Activation;
import io.inksieve.feature.FeatureSet;
import io.inksieve.feature.Projection;
import io.inksieve.hyperparameter.MlpHyperparameters;
import io.inksieve.hyperparameter.Optimiser;
import io.inksieve.hyperparameter.Schedule;
import io.inksieve.math.RandomStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The part of {@link DeviceParityCheck} that trains MLPs and scores with them. */
final class MlpParity {
    private static final RandomStream RANDOM = RandomStream.of(1, "twins");
    private static final int PROJECTED = 37;

    /** Adam divides by a gradient's size, which magnifies the rounding of those that are nearly zero. */
    private static final double AFTER_TRAINING = 2e-3;

    private final ParityChecks checks;
    private final Device reference;
    private final Device candidate;
    private final DataSet data;
    private final int batch;
    private final int hidden;

    MlpParity(ParityChecks checks, Device reference, Device candidate, DataSet data, int batch, int hidden) {
        this.checks = checks;
        this.reference = reference;
        this.candidate = candidate;
        this.data = data;
        this.batch = batch;
        this.hidden = hidden;
    }

    /** Adam and gradient descent, on standardised tables of all feature sets. */
    void compare(FeatureTable left, FeatureTable right, int count) {
        int[] rows = RANDOM.sample(count - 1, count);
        for (Activation activation : Activation.values()) {
            boolean relu = activation == Activation.RELU;
            Optimiser optimiser = relu ? new Optimiser.Adam(0.003f) : new Optimiser.Sgd(0.3f, 0.9f);
            MlpHyperparameters hyperparameters = new MlpHyperparameters(
                    activation,
                    hidden,
                    data.classes().size(),
                    rows.length,
                    batch,
                    3,
                    optimiser,
                    Schedule.COSINE,
                    0.01f,
                    0.05f);
            MlpGroup group = group(hyperparameters, left, rows);
            List<TrainedMlp> expected = reference.train(group, epochs -> {});
            List<TrainedMlp> actual = candidate.train(group(hyperparameters, right, rows), epochs -> {});
            String name = relu ? "relu, adam: " : "sigmoid, sgd: ";
            checks.add(
                    name + "weights",
                    "first_weights update_weights multiply_and_update",
                    expected.stream().map(each -> each.mlp().weights()).toList(),
                    actual.stream().map(each -> each.mlp().weights()).toList(),
                    relu ? AFTER_TRAINING : ROUNDING);
            checks.addOutputs(
                    name + "losses",
                    "project_rows gather_batch gather_and_multiply backpropagate",
                    expected.stream().map(TrainedMlp::losses).toList(),
                    actual.stream().map(TrainedMlp::losses).toList(),
                    relu ? AFTER_TRAINING : ROUNDING);
            List<EnsembleMember> members = IntStream.range(0, expected.size())
                    .mapToObj(i -> new EnsembleMember(
                            "",
                            group.networks().get(i).columns(),
                            expected.get(i).mlp()))
                    .toList();
            try (DeviceScores scores = left.score(members, rows);
                    DeviceScores actualScores = right.score(members, rows)) {
                checks.addOutputs(
                        name + "scores",
                        "gather_rows activate output_scores",
                        all(scores),
                        all(actualScores),
                        ROUNDING);
                if (relu) {
                    new DecisionParity(checks, scores, actualScores).compare(reference, candidate, rows.length);
                }
            }
        }
    }

    /**
     * RPROP on rows from the host, in a group of two hidden sizes. It goes by signs, so rounding can send a weight whose
     * gradient is nearly zero the other way; that hardly changes the loss, which is what is compared.
     */
    void compareRprop() {
        float[] values = new float[data.size() * PROJECTED];
        for (int i = 0; i < values.length; i++) {
            values[i] = RANDOM.symmetric(i, 1);
        }
        FeatureMatrix rows = new FeatureMatrix(
                values, PROJECTED, data.labels(), data.classes().size());
        MlpHyperparameters hyperparameters = new MlpHyperparameters(
                Activation.RELU,
                hidden,
                rows.classes(),
                rows.count(),
                batch,
                5,
                new Optimiser.Rprop(0.01f),
                Schedule.CONSTANT,
                0.01f,
                0);
        checks.addOutputs(
                "rprop, two sizes: losses",
                "update_weights multiply_and_update",
                losses(reference, rows, hyperparameters),
                losses(candidate, rows, hyperparameters),
                AFTER_TRAINING);
    }

    private static List<float[]> losses(Device device, FeatureMatrix rows, MlpHyperparameters hyperparameters) {
        int[] columns = IntStream.range(0, rows.width()).toArray();
        int[] all = IntStream.range(0, rows.count()).toArray();
        try (FeatureTable table = device.supply(rows)) {
            table.standardise(rows.standardiser());
            List<MlpGroup.Network> networks = Stream.of((hyperparameters.hidden() + 1) / 2, hyperparameters.hidden())
                    .map(size -> new MlpGroup.Network(
                            "d", table, columns, all, RANDOM.fork(3), RANDOM.fork(9), null, null, size))
                    .toList();
            return device.train(new MlpGroup(hyperparameters, networks), epochs -> {}).stream()
                    .map(TrainedMlp::losses)
                    .toList();
        }
    }

    /** The last network reads through a projection, and has the classes in another order. */
    private static MlpGroup group(MlpHyperparameters hyperparameters, FeatureTable table, int[] rows) {
        int[] wavelets = LAYOUT.columns(FeatureSet.KIRSCH_WAVELET);
        float[] weights = new float[(wavelets.length + 1) * PROJECTED];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = RANDOM.symmetric(i, 0) / 5;
        }
        int[] targets = RANDOM.sample(hyperparameters.classes(), hyperparameters.classes());
        return new MlpGroup(
                hyperparameters,
                List.of(
                        new MlpGroup.Network(
                                "a",
                                table,
                                LAYOUT.columns(FeatureSet.MAT_GRADIENT),
                                rows,
                                RANDOM.fork(0),
                                RANDOM.fork(9)),
                        new MlpGroup.Network(
                                "b", table, LAYOUT.columns(FeatureSet.GEOMETRY), rows, RANDOM.fork(1), RANDOM.fork(9)),
                        new MlpGroup.Network(
                                "c",
                                table,
                                wavelets,
                                rows,
                                RANDOM.fork(2),
                                RANDOM.fork(10),
                                new Projection(wavelets.length, PROJECTED, weights),
                                targets,
                                null)));
    }

    private static List<float[]> all(DeviceScores scores) {
        return List.of(scores.read(0), scores.read(1), scores.read(2));
    }
}
