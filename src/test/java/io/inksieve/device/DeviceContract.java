package io.inksieve.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.data.DataSet;
import io.inksieve.decision.Combiner;
import io.inksieve.device.cpu.CpuDevice;
import io.inksieve.diagnostics.DeviceParityCheck;
import io.inksieve.expert.mlp.Activation;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.hyperparameter.GeneticAlgorithmConfig;
import io.inksieve.hyperparameter.MlpHyperparameters;
import io.inksieve.hyperparameter.Optimiser;
import io.inksieve.hyperparameter.Schedule;
import io.inksieve.math.RandomStream;
import io.inksieve.system.Progress;
import io.inksieve.system.SetupException;
import io.inksieve.testing.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What every {@link Device} must do. Where a result has no equation, the reference is the CPU on one thread. */
public abstract class DeviceContract {
    private Device device;

    protected abstract Device open();

    /** How far the shape of a group may move a weight. It is 0 unless the order of a sum depends on that shape. */
    protected float groupRounding() {
        return 0;
    }

    @BeforeEach
    void openDevice() {
        device = open();
    }

    @AfterEach
    void closeDevice() {
        if (device != null) {
            device.close();
        }
    }

    private void assertAgreesWithTheReference(DataSet data, int batch, int hidden) {
        try (Device reference = new CpuDevice(1)) {
            assertThat(DeviceParityCheck.compare(reference, device, data, batch, hidden))
                    .isNotEmpty()
                    .allMatch(DeviceParityCheck.Check::passed);
        }
    }

    @ParameterizedTest(name = "{0} images of {1} classes, batch {2}, {3} hidden units")
    @CsvSource({"1,2,1,1", "7,2,1,16", "13,3,128,15", "37,17,7,31", "59,52,32,67", "43,33,70,150"})
    void featuresWeightsGatesAndPredictionsAgree(int images, int classes, int batch, int hidden) {
        assertAgreesWithTheReference(Pictures.digits(images, classes), batch, hidden);
    }

    @ParameterizedTest(name = "{0}x{1}")
    @CsvSource({"1,1", "28,28", "1,40", "97,5", "701,523"})
    void theyAgreeOnBlankFullAndOnePixelImagesOfAnyShape(int width, int height) {
        assertAgreesWithTheReference(Pictures.awkward(width, height), 8, 5);
    }

    /** At a rate of 0 the first weights come back, and at a rate of 1 the first weights less the gradient. */
    @ParameterizedTest
    @EnumSource
    void gradientsMatchFiniteDifferences(Activation activation) {
        DataSet data = Pictures.digits(11, 3);
        DeviceFixture fixture = new DeviceFixture(device, data);
        MlpHyperparameters still = fixture.hyperparameters(activation, data.size(), 1, new Optimiser.Sgd(0, 0));
        MlpHyperparameters stepping = fixture.hyperparameters(activation, data.size(), 1, new Optimiser.Sgd(1, 0));
        TrainedMlp start = fixture.train(still, 1).get(0);
        float[] before = start.mlp().weights();
        float[] after = fixture.train(stepping, 1).get(0).mlp().weights();
        double[][] inputs = fixture.inputs(fixture.network(0));
        double[] weights =
                IntStream.range(0, before.length).mapToDouble(i -> before[i]).toArray();
        assertThat((double) start.losses()[0])
                .isCloseTo(ReferenceMath.loss(still, weights, inputs, data.labels()), within(1e-5));
        double step = 1e-6;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = before[i] + step;
            double above = ReferenceMath.loss(still, weights, inputs, data.labels());
            weights[i] = before[i] - step;
            double below = ReferenceMath.loss(still, weights, inputs, data.labels());
            weights[i] = before[i];
            assertThat((double) before[i] - after[i])
                    .as("weight %d", i)
                    .isCloseTo((above - below) / (2 * step), within(2e-6));
        }
    }

    @ParameterizedTest(name = "{0} classes, {1} samples, joint: {2}")
    @CsvSource({"2,1,true", "10,263,true", "10,263,false", "52,53,false"})
    void theBestFitnessIsThatOfTheGatesAndNeverWorsens(int classes, int samples, boolean joint) {
        DataSet data = Pictures.digits(samples + 9, classes);
        DeviceScores scores = new DeviceFixture(device, data).scores();
        GateJob job = new GateJob(scores, 2, samples + 7, joint, new RandomStream(3));
        // More generations than a CUDA graph holds.
        GeneticAlgorithmConfig evolution = new GeneticAlgorithmConfig(7, 3, 0.2f, 5, true, 29, 29, 0, samples);
        EvolvedGates evolved = device.evolve(List.of(job), evolution).get(0);
        List<float[]> experts = List.of(scores.read(0), scores.read(1), scores.read(2));
        double total = 0;
        for (int i = 0; i < samples; i++) {
            int row = job.position(i);
            double[][] sample = experts.stream()
                    .map(all -> IntStream.range(0, classes)
                            .mapToDouble(c -> all[row * classes + c])
                            .toArray())
                    .toArray(double[][]::new);
            total += ReferenceMath.gateError(sample, evolved.chromosome(), joint, data.labels()[row]);
        }
        float[] fitness = evolved.fitness();
        assertThat(fitness).hasSize(29).isSortedAccordingTo((a, b) -> Float.compare(b, a));
        assertThat(fitness[28]).isLessThan(fitness[0]).isCloseTo((float) (total / samples), within(1e-5f));
    }

    /** The first chromosome is the prior alone, so the first generation's best is no worse than that. */
    @ParameterizedTest
    @CsvSource({"2,1,0", "10,263,1", "52,53,2", "3,600,3"})
    void aProductsFitnessIsItsLogLossAndNeverAboveThePriors(int classes, int samples, int earlier) {
        DataSet data = Pictures.digits(samples, classes);
        DeviceScores scores = new DeviceFixture(device, data).scores();
        float[] prior = Arrays.copyOf(new float[] {0.7f, 0.2f, 0.4f}, earlier);
        int experts = Math.max(2, Math.min(3, earlier + 1));
        GateJob job = new GateJob(scores.first(experts), 0, samples, GateJob.Kind.PRODUCT, prior, new RandomStream(3));
        EvolvedGates evolved = device.evolve(
                        List.of(job), new GeneticAlgorithmConfig(7, 3, 0.2f, 2, true, 9, 9, 0, samples))
                .get(0);

        float[] exponents = ((Combiner.Product) job.combiner(evolved.chromosome())).weights();
        assertThat(exponents).hasSize(experts);
        assertThat((double) evolved.fitness()[8]).isCloseTo(logLoss(scores, exponents, data), within(1e-4));
        assertThat((double) evolved.fitness()[0])
                .isLessThan(logLoss(scores, earlier == 0 ? new float[] {0.5f, 0.5f} : prior, data) + 1e-4);
    }

    private static double logLoss(DeviceScores scores, float[] exponents, DataSet data) {
        int classes = data.classes().size();
        double[] products = new double[data.size() * classes];
        Arrays.fill(products, 1);
        for (int e = 0; e < exponents.length; e++) {
            float[] own = scores.read(e);
            for (int i = 0; i < products.length; i++) {
                products[i] *= Math.pow(own[i] + 1e-7, exponents[e]);
            }
        }
        return IntStream.range(0, data.size())
                .mapToDouble(i -> -Math.log(products[i * classes + data.labels()[i]]
                        / Arrays.stream(products, i * classes, (i + 1) * classes)
                                .sum()))
                .average()
                .orElseThrow();
    }

    @Test
    void evolutionStopsWhenItsPatienceRunsOut() {
        DeviceFixture fixture = new DeviceFixture(device, Pictures.digits(23, 10));
        // Only the first generation can count as progress when a fall of 90% is asked for.
        GeneticAlgorithmConfig evolution = new GeneticAlgorithmConfig(7, 3, 0.2f, 5, true, 100, 4, 0.9f, 23);
        assertThat(device.evolve(fixture.gates(fixture.scores(), 2), evolution))
                .extracting(each -> each.fitness().length)
                .containsExactly(5, 5);
    }

    /** Batches of 4 in 11 samples: the weights move once, after the short third batch, by the sign of the whole gradient. */
    @Test
    void rpropMovesEachWeightByItsFirstStepAgainstTheWholeGradient() {
        DeviceFixture fixture = new DeviceFixture(device, Pictures.digits(11, 3));
        float[] start = weights(fixture, 11, 1, new Optimiser.Sgd(0, 0));
        float[] descended = weights(fixture, 11, 1, new Optimiser.Sgd(1, 0));
        float[] once = weights(fixture, 4, 1, new Optimiser.Rprop(0.05f));
        float[] twice = weights(fixture, 4, 2, new Optimiser.Rprop(0.05f));
        List<Long> secondSteps = new ArrayList<>();
        for (int i = 0; i < start.length; i++) {
            if (Math.abs(descended[i] - start[i]) > 1e-5) {
                float direction = Math.signum(descended[i] - start[i]);
                assertThat(once[i] - start[i]).isCloseTo(0.05f * direction, within(1e-6f));
                secondSteps.add(Math.round(1000.0 * direction * (twice[i] - once[i])));
            }
        }
        assertThat(secondSteps)
                .as("on by 1.2 times as much, or a rest where the sign turned")
                .containsOnly(60L, 0L);
    }

    private static float[] weights(DeviceFixture fixture, int batch, int epochs, Optimiser optimiser) {
        return fixture.train(fixture.hyperparameters(Activation.SIGMOID, batch, epochs, optimiser), 1)
                .get(0)
                .mlp()
                .weights();
    }

    @ParameterizedTest
    @EnumSource
    void aNarrowNetworkInAWideGroupTrainsAsItDoesInItsOwn(Activation activation) {
        DeviceFixture fixture = new DeviceFixture(device, Pictures.digits(23, 4));
        MlpHyperparameters own = fixture.hyperparameters(activation, 8, 3, new Optimiser.Sgd(0.1f, 0.9f));
        MlpHyperparameters wide =
                new MlpHyperparameters(activation, 37, 4, 23, 8, 3, own.optimiser(), own.schedule(), 0, 0);
        MlpGroup.Network plain = fixture.network(0);
        MlpGroup.Network narrow = new MlpGroup.Network(
                "",
                plain.table(),
                plain.columns(),
                plain.rows(),
                plain.weights(),
                plain.order(),
                null,
                null,
                own.hidden());
        List<TrainedMlp> trained = device.train(new MlpGroup(wide, List.of(fixture.network(1), narrow)), epochs -> {});
        assertThat(trained.get(0).mlp().hidden()).isEqualTo(37);
        assertThat(trained.get(1).mlp().weights())
                .containsExactly(fixture.train(own, 1).get(0).mlp().weights(), within(1e-5f));
    }

    @Test
    void aNetworkTrainsTheSameAloneAsInAGroup() {
        DeviceFixture fixture = new DeviceFixture(device, Pictures.digits(71, 10));
        // 36 steps an epoch: more than a CUDA graph holds, and the last one short.
        MlpHyperparameters hyperparameters =
                fixture.hyperparameters(Activation.SIGMOID, 2, 2, new Optimiser.Sgd(0.1f, 0.9f));
        List<TrainedMlp> together = fixture.train(hyperparameters, 3);
        for (int i = 0; i < together.size(); i++) {
            TrainedMlp alone = device.train(new MlpGroup(hyperparameters, List.of(fixture.network(i))), epochs -> {})
                    .get(0);
            assertThat(alone.mlp().weights())
                    .containsExactly(together.get(i).mlp().weights(), within(groupRounding()));
        }
    }

    private List<float[]> trainAndEvolve() {
        DeviceFixture fixture = new DeviceFixture(device, Pictures.digits(41, 10));
        List<float[]> results = new ArrayList<>();
        for (TrainedMlp trained :
                fixture.train(fixture.hyperparameters(Activation.RELU, 8, 3, new Optimiser.Adam(0.01f)), 3)) {
            results.addAll(List.of(trained.mlp().weights(), trained.losses()));
        }
        GeneticAlgorithmConfig evolution = new GeneticAlgorithmConfig(7, 3, 0.2f, 5, true, 5, 5, 0, 41);
        for (EvolvedGates evolved : device.evolve(fixture.gates(fixture.scores(), 2), evolution)) {
            results.addAll(List.of(evolved.chromosome(), evolved.fitness()));
        }
        return results;
    }

    @Test
    void aNetworkGoesOnFromTheWeightsThatItIsGiven() {
        RandomStream random = new RandomStream(3);
        float[] features = Weights.random(40 * 21, 1);
        int[] rows = IntStream.range(0, 40).toArray();
        FeatureMatrix matrix = new FeatureMatrix(
                features, 21, IntStream.of(rows).map(row -> row % 3).toArray(), 3);
        List<Mlp> starts = Stream.of(21, 5)
                .map(inputs -> new Mlp(Activation.RELU, inputs, 7, 3, Weights.random((inputs + 1) * 7 + 8 * 3, inputs)))
                .toList();
        float rate = 0.001f;
        try (FeatureTable table = device.supply(matrix)) {
            table.standardise(matrix.standardiser());
            List<TrainedMlp> trained = device.train(
                    new MlpGroup(
                            new MlpHyperparameters(
                                    Activation.RELU,
                                    7,
                                    3,
                                    40,
                                    40,
                                    1,
                                    new Optimiser.Adam(rate),
                                    Schedule.CONSTANT,
                                    0,
                                    0),
                            starts.stream()
                                    .map(start -> new MlpGroup.Network(
                                                    "net",
                                                    table,
                                                    IntStream.range(0, start.inputs())
                                                            .toArray(),
                                                    rows,
                                                    random,
                                                    random)
                                            .from(start))
                                    .toList()),
                    Progress.SILENT.start("", 2));

            for (int i = 0; i < starts.size(); i++) {
                assertThat(trained.get(i).mlp().weights())
                        .as("Adam's first step is at most its rate")
                        .containsExactly(starts.get(i).weights(), within(1.01f * rate))
                        .isNotEqualTo(starts.get(i).weights());
            }
        }
    }

    @Test
    void aRerunOnAFreshDeviceIsBitIdentical() {
        List<float[]> first = trainAndEvolve();
        device.close();
        device = open();
        assertThat(trainAndEvolve()).containsExactlyElementsOf(first);
    }

    @Test
    void eachCallMayComeFromAnotherThread() {
        assertThat(onANewThread(this::trainAndEvolve)).containsExactlyElementsOf(trainAndEvolve());
        DeviceFixture fixture = new DeviceFixture(device, Pictures.digits(9, 3));
        DeviceScores scores = onANewThread(fixture::scores);
        assertThat(onANewThread(() -> scores.read(2))).containsExactly(scores.read(2));
        CompletableFuture.runAsync(device::close, task -> new Thread(task).start())
                .join();
    }

    private static <T> T onANewThread(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> new Thread(task).start())
                .join();
    }

    @Test
    void aDivergingLossNamesTheNetworkAndLeavesTheDeviceUsable() {
        DeviceFixture fixture = new DeviceFixture(device, Pictures.digits(23, 10));
        MlpHyperparameters reckless = fixture.hyperparameters(Activation.RELU, 4, 5, new Optimiser.Sgd(1e30f, 0.9f));
        assertThatThrownBy(() -> device.train(new MlpGroup(reckless, List.of(fixture.network(4))), epochs -> {}))
                .isInstanceOf(SetupException.class)
                .hasMessageContainingAll("net-4", "diverged", "rate");
        float[] losses = fixture.train(fixture.hyperparameters(4, 5), 1).get(0).losses();
        assertThat(losses[4]).isLessThan(losses[0]);
    }
}
