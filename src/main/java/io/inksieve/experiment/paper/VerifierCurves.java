package io.inksieve.experiment.paper;

import io.inksieve.config.Published;
import io.inksieve.device.Device;
import io.inksieve.device.MlpGroup;
import io.inksieve.device.TrainedMlp;
import io.inksieve.expert.mlp.Verifier;
import io.inksieve.hyperparameter.MlpHyperparameters;
import io.inksieve.image.GlyphVariant;
import io.inksieve.math.Ranking;
import io.inksieve.metrics.Comparison;
import io.inksieve.system.Workers;
import io.inksieve.train.cascade.BenchmarkSetup;
import io.inksieve.train.data.HostFeatures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a verifier learns, epoch by epoch. A device hands back only finished networks, so each point is a training of its
 * own, of that many epochs. At a constant rate, those are the states of one run.
 */
record VerifierCurves(BenchmarkSetup setUp, Device device, Workers workers) {
    private static final int MOST_POINTS = 15;

    /** For each stage, its errors and its loss; nothing if the first group has no such verifier. */
    List<Comparison.Chart> charts(Published.Chart wanted) {
        List<String> names = setUp.features().data().classes();
        List<Integer> classes = wanted.classes().stream().map(names::indexOf).toList();
        int[] targets = IntStream.range(0, setUp.features().classes())
                .map(label -> Verifier.target(classes, label))
                .toArray();
        return setUp.group().networks().stream()
                .filter(network -> Arrays.equals(network.targets(), targets))
                .filter(network -> wanted.stages().stream()
                        .anyMatch(stage -> network.name().startsWith(stage + "/")))
                .flatMap(network -> charts(wanted.table(), network, targets))
                .toList();
    }

    private Stream<Comparison.Chart> charts(String table, MlpGroup.Network network, int[] targets) {
        int last = setUp.group().hyperparameters().epochs();
        // Closer together at the start, where the curves are steep.
        int[] epochs = IntStream.rangeClosed(1, MOST_POINTS)
                .map(point -> (int) Math.ceil((double) last * point * point / (MOST_POINTS * MOST_POINTS)))
                .distinct()
                .toArray();
        List<TrainedMlp> states =
                IntStream.of(epochs).mapToObj(count -> train(network, count)).toList();
        double[] across = IntStream.of(epochs).asDoubleStream().toArray();
        List<Comparison.Line> errors = new ArrayList<>();
        errors.add(new Comparison.Line("training", across, errors(states, network, network.rows(), targets)));
        int[] heldOut = IntStream.of(setUp.features().validationRows())
                .filter(row -> targets[setUp.features().label(row)] >= 0)
                .toArray();
        if (heldOut.length > 0) {
            errors.add(new Comparison.Line("validation", across, errors(states, network, heldOut, targets)));
        }
        float[] losses = states.get(states.size() - 1).losses();
        Comparison.Line loss = new Comparison.Line(
                "training",
                IntStream.rangeClosed(1, losses.length).asDoubleStream().toArray(),
                IntStream.range(0, losses.length).mapToDouble(i -> losses[i]).toArray());
        return Stream.of(
                new Comparison.Chart(table, "wrong, %", "epoch", errors),
                new Comparison.Chart(table, "loss", "epoch", List.of(loss)));
    }

    private TrainedMlp train(MlpGroup.Network network, int epochs) {
        MlpHyperparameters all = setUp.group().hyperparameters();
        MlpHyperparameters shorter = new MlpHyperparameters(
                all.activation(),
                all.hidden(),
                all.classes(),
                all.samples(),
                all.batch(),
                epochs,
                all.optimiser(),
                all.schedule(),
                all.weightDecay(),
                all.smoothing());
        return device.train(new MlpGroup(shorter, List.of(network)), units -> {})
                .get(0);
    }

    /** Each state's percentage wrong, with every output counting alike, as for the measure {@code verifier}. */
    private double[] errors(List<TrainedMlp> states, MlpGroup.Network network, int[] rows, int[] targets) {
        float[] inputs = HostFeatures.of(setUp.features(), network.columns(), GlyphVariant.DEFAULT, rows, workers)
                .values();
        return states.stream()
                .mapToDouble(state -> {
                    int width = state.mlp().classes();
                    float[] outputs = state.mlp().score(inputs, rows.length);
                    int[] seen = new int[width];
                    int[] wrong = new int[width];
                    for (int i = 0; i < rows.length; i++) {
                        int target = targets[setUp.features().label(rows[i])];
                        seen[target]++;
                        wrong[target] += Ranking.best(outputs, i * width, width) == target ? 0 : 1;
                    }
                    return IntStream.range(0, width)
                            .filter(output -> seen[output] > 0)
                            .mapToDouble(output -> 100.0 * wrong[output] / seen[output])
                            .average()
                            .orElse(0);
                })
                .toArray();
    }
}
