package io.inksieve.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.device.cpu.CpuDevice;
import io.inksieve.expert.ctc.CtcNetwork;
import io.inksieve.hyperparameter.CnnLayerConfig.Conv;
import io.inksieve.hyperparameter.CnnLayerConfig.Pool;
import io.inksieve.math.MathKernels;
import io.inksieve.math.Ranking;
import io.inksieve.system.SetupException;
import io.inksieve.train.cnn.CtcFolding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every {@link Device} must do with CNNs. Where a result has no equation, the reference is PyTorch on the CPU. */
public abstract class CnnContract {
    private static final String ARCHITECTURES = "io.inksieve.device.CnnFixture#architectures";

    private Device device;

    protected abstract Device open();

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

    /**
     * An epoch of one step reports the loss at the weights that it began with, and leaves a known share of their gradient
     * in Adam's first moment. Each tensor's loss is probed along that gradient.
     */
    @ParameterizedTest
    @MethodSource(ARCHITECTURES)
    void gradientsMatchFiniteDifferences(CnnArchitecture architecture) {
        CnnJob job = CnnFixture.job(architecture, 3, 7, 7, 1);
        CnnState after = CnnFixture.train(device, job).get(0);
        for (CnnTensor tensor : CnnTensor.of(architecture)) {
            if (tensor.isTrained()) {
                float[] moment = after.tensors().get(tensor.moments());
                double[] gradient = IntStream.range(0, moment.length)
                        .mapToDouble(i -> moment[i] / (1 - MathKernels.Adam.MEAN_DECAY))
                        .toArray();
                double slope =
                        Math.sqrt(DoubleStream.of(gradient).map(x -> x * x).sum());
                // Long enough to rise above the loss's rounding, and short enough to cross few kinks of ReLUs and
                // pools.
                double step = Math.min(1e-3, 3e-4 / slope);
                double forward = (loss(job, tensor, gradient, step / slope) - after.losses()[0]) / step;
                double backward = (after.losses()[0] - loss(job, tensor, gradient, -step / slope)) / step;
                // A kink within the step spoils the difference on its own side.
                double nearer = Math.abs(forward - slope) < Math.abs(backward - slope) ? forward : backward;
                assertThat(nearer).as("%s", tensor).isPositive().isCloseTo(slope, within(0.02 * slope + 2e-4));
            }
        }
    }

    private double loss(CnnJob job, CnnTensor tensor, double[] direction, double distance) {
        CnnState moved = CnnState.initial(job.architecture(), job.random().fork(0));
        float[] values = moved.tensors().get(tensor.index());
        for (int i = 0; i < values.length; i++) {
            values[i] += (float) (distance * direction[i]);
        }
        return CnnFixture.train(device, job.from(moved)).get(0).losses()[0];
    }

    /** Six steps, of which two are filled up from the start of their epoch. */
    @ParameterizedTest
    @MethodSource(ARCHITECTURES)
    void weightsStatisticsAndMomentsAreThoseOfPyTorch(CnnArchitecture architecture) {
        CnnJob job = CnnFixture.job(architecture, 3, 23, 9, 2);
        assertClose(job, CnnFixture.train(device, job).get(0), onTheCpu(job));
    }

    /** Epochs of 11 steps are more than a graph holds, and the average takes steps 0, 16 and 32. */
    @Test
    void networksOfSeveralShapesEachTrainAsTheyDoAlone() {
        CnnArchitecture wide = CnnFixture.onGlyphs(new Pool(), new Conv(4, 5, 4, true));
        CnnJob[] jobs = {
            CnnFixture.job(wide, 1, 21, 2, 3),
            CnnFixture.job(CnnFixture.small(), 2, 9, 9, 2),
            CnnFixture.job(wide, 3, 21, 2, 3),
            CnnFixture.job(CnnFixture.small(), 4, 9, 9, 2)
        };
        List<CnnState> together = CnnFixture.train(device, jobs);
        assertThat(together.get(0).summed()).isEqualTo(3);
        for (int i = 0; i < jobs.length; i++) {
            assertClose(jobs[i], together.get(i), onTheCpu(jobs[i]));
        }
    }

    /** As after a kill between the checkpoints of two networks. */
    @Test
    void networksGoOnFromDifferentEpochsToTheSameBytesAsARerun() {
        List<CnnJob> jobs = IntStream.range(0, 3)
                .mapToObj(seed -> CnnFixture.job(CnnFixture.small(), seed, 11, 6, 3))
                .toList();
        CnnState[][] saved = new CnnState[3][4];
        device.trainCnns(jobs, (state, job) -> saved[job][state.epochs()] = state, steps -> {});
        device.close();
        device = open();

        AtomicLong steps = new AtomicLong();
        List<CnnState> resumed = device.trainCnns(
                List.of(jobs.get(0).from(saved[0][2]), jobs.get(1), jobs.get(2).from(saved[2][3])),
                (state, job) -> {},
                steps::addAndGet);
        assertThat(steps).hasValue(2 + 6);
        for (int i = 0; i < 3; i++) {
            assertThat(CnnFixture.numbers(resumed.get(i))).containsExactlyElementsOf(CnnFixture.numbers(saved[i][3]));
        }
    }

    @Test
    void aStateFromEitherDeviceGoesOnOnTheOther() {
        CnnJob job = CnnFixture.job(CnnFixture.small(), 3, 23, 9, 2);
        List<CnnState> ours = new ArrayList<>();
        device.trainCnns(List.of(job), (state, index) -> ours.add(state), steps -> {});
        List<CnnState> theirs = new ArrayList<>();
        try (Device cpu = new CpuDevice(1)) {
            cpu.trainCnns(List.of(job), (state, index) -> theirs.add(state), steps -> {});
        }

        assertClose(job, onTheCpu(job.from(ours.get(0))), theirs.get(1));
        assertClose(job, CnnFixture.train(device, job.from(theirs.get(0))).get(0), theirs.get(1));
    }

    @Test
    void anOverflowedVarianceStopsTheRunThoughTheLossIsFinite() {
        CnnJob job = CnnFixture.job(CnnFixture.small(), 1, 5, 5, 1);
        job.start().tensors().get(4)[0] = Float.POSITIVE_INFINITY;
        assertThatThrownBy(() -> CnnFixture.train(device, job))
                .isInstanceOf(SetupException.class)
                .hasMessageContaining("network cnn-1 diverged in epoch 1: its weights");
    }

    /** Empty transcripts, repeats, some that just fit, and some that do not, whose loss and gradient are zero. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5})
    void ctcLossAndGradientAreThoseOfTheSumOverAllAlignments(int frames) {
        int[][] transcripts = {
            {},
            {0},
            {2},
            {0, 1},
            {1, 1},
            {0, 1, 0},
            {2, 2, 2},
            {0, 0, 1},
            {1, 2, 2, 0},
            {1, 1, 0, 0},
            {0, 1, 2, 1, 0},
            {0, 1, 0, 1, 0, 1}
        };
        List<CnnJob> jobs = CtcFixture.onLogits(frames, transcripts);
        List<CnnState> after = CnnFixture.train(device, jobs.toArray(CnnJob[]::new));
        List<CnnTensor> tensors = CnnTensor.of(jobs.get(0).architecture());

        for (int i = 0; i < transcripts.length; i++) {
            float[] kernels = jobs.get(i).start().tensors().get(0);
            double[] logits = IntStream.range(0, kernels.length)
                    .mapToDouble(k -> kernels[k])
                    .toArray();
            double loss = ctcLoss(logits, transcripts[i]);
            float[] moment = new float[logits.length];
            float[] biasMoment = new float[CtcFixture.CLASSES];
            for (int k = 0; k < logits.length; k++) {
                double[] moved = logits.clone();
                moved[k] += 1e-6;
                moment[k] =
                        (float) ((ctcLoss(moved, transcripts[i]) - loss) / 1e-6 * (1 - MathKernels.Adam.MEAN_DECAY));
                biasMoment[k / frames] += moment[k];
            }
            String name = jobs.get(i).name();
            assertThat((double) after.get(i).losses()[0]).as(name).isCloseTo(loss, within(2e-5));
            assertThat(after.get(i).tensors().get(tensors.get(0).moments()))
                    .as(name)
                    .containsExactly(moment, within(2e-6f));
            assertThat(after.get(i).tensors().get(tensors.get(1).moments()))
                    .as(name)
                    .containsExactly(biasMoment, within(4e-6f));
        }
    }

    private static double ctcLoss(double[] logits, int[] transcript) {
        double probability = CtcFixture.probability(logits, transcript);
        return probability == 0 ? 0 : -Math.log(probability);
    }

    /** The wider strips have more frames, and more states, than a block of a GPU has threads. */
    @ParameterizedTest
    @ValueSource(ints = {27, 700})
    void transcriptsAreLearntAsOnTheCpu(int width) {
        CnnJob job = CtcFixture.Bars.draw(11, width, 1).job(CtcFixture.architecture(width), 6, 2, 0.002f);

        CnnState expected = onTheCpu(job);

        assertClose(job, CnnFixture.train(device, job).get(0), expected, 1e-5f * expected.losses()[0]);
    }

    @Test
    void aShortRunLearnsToTranscribeUnseenStripsOfAnotherWidth() {
        CnnJob job = CtcFixture.Bars.draw(240, 24, 1).job(CtcFixture.architecture(24), 8, 5, 0.02f);
        CtcFixture.Bars unseen = CtcFixture.Bars.draw(40, 51, 2);

        CtcNetwork network = CtcFolding.fold(job, CnnFixture.train(device, job).get(0));

        assertThat(IntStream.range(0, 40).filter(i -> {
                    float[] scores = network.logProbabilities(unseen.data().images(), i);
                    int[] best = IntStream.range(0, scores.length / network.classes())
                            .map(t -> Ranking.best(scores, t * network.classes(), network.classes()))
                            .toArray();
                    return Arrays.equals(CtcFixture.collapsed(best), unseen.transcripts()[i]);
                }))
                .hasSizeGreaterThanOrEqualTo(36);
    }

    private static CnnState onTheCpu(CnnJob job) {
        try (Device cpu = new CpuDevice(1)) {
            return CnnFixture.train(cpu, job).get(0);
        }
    }

    private static void assertClose(CnnJob job, CnnState actual, CnnState expected) {
        assertClose(job, actual, expected, 2e-4f);
    }

    /** Each tensor may be off by a hundredth of the way that training has moved it. */
    private static void assertClose(CnnJob job, CnnState actual, CnnState expected, float lossTolerance) {
        assertThat(actual.losses()).containsExactly(expected.losses(), within(lossTolerance));
        assertThat(actual.summed()).isEqualTo(expected.summed());
        for (int t = 0; t < expected.tensors().size(); t++) {
            double moved =
                    distance(expected.tensors().get(t), job.start().tensors().get(t));
            assertThat(distance(actual.tensors().get(t), expected.tensors().get(t)))
                    .as("tensor %d", t)
                    .isLessThanOrEqualTo(0.01 * moved);
            if (t < expected.sums().size()) {
                assertThat(distance(actual.sums().get(t), expected.sums().get(t)))
                        .as("sum %d", t)
                        .isLessThanOrEqualTo(0.01 * moved * expected.summed());
            }
        }
    }

    private static double distance(float[] a, float[] b) {
        assertThat(a).hasSameSizeAs(b);
        return Math.sqrt(IntStream.range(0, a.length)
                .mapToDouble(i -> Math.pow(a[i] - b[i], 2))
                .sum());
    }
}
