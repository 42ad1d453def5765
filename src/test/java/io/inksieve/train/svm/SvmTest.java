package io.inksieve.train.svm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.config.SvmConfig;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.expert.svm.Svm;
import io.inksieve.math.RandomStream;
import io.inksieve.system.Workers;
import io.inksieve.testing.Blobs;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import libsvm.svm;
import libsvm.svm_model;
import libsvm.svm_node;
import libsvm.svm_parameter;
import libsvm.svm_problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** LIBSVM, with its own RBF kernel on the whole problem, is the reference. */
class SvmTest {
    private static final double COST = 3;
    private static final double GAMMA = 0.7;

    private static svm_node[] nodes(FeatureMatrix rows, int row) {
        return IntStream.range(0, rows.width())
                .mapToObj(i -> {
                    svm_node node = new svm_node();
                    node.index = i + 1;
                    node.value = rows.values()[row * rows.width() + i];
                    return node;
                })
                .toArray(svm_node[]::new);
    }

    private static svm_model libsvm(FeatureMatrix rows) {
        svm.svm_set_print_string_function(line -> {});
        svm.rand.setSeed(1);
        svm_problem problem = new svm_problem();
        problem.l = rows.count();
        problem.x = IntStream.range(0, rows.count())
                .mapToObj(row -> nodes(rows, row))
                .toArray(svm_node[][]::new);
        problem.y = IntStream.of(rows.labels()).asDoubleStream().toArray();
        svm_parameter parameter = new svm_parameter();
        parameter.kernel_type = svm_parameter.RBF;
        parameter.gamma = GAMMA / rows.width();
        parameter.C = COST;
        parameter.eps = 1e-3;
        parameter.cache_size = 40;
        parameter.probability = 1;
        return svm.svm_train(problem, parameter);
    }

    private static float[] probabilities(svm_model model, FeatureMatrix rows) {
        float[] all = new float[rows.count() * rows.classes()];
        double[] own = new double[rows.classes()];
        for (int i = 0; i < all.length; i++) {
            if (i % own.length == 0) {
                svm.svm_predict_probability(model, nodes(rows, i / own.length), own);
            }
            all[i] = (float) own[i % own.length];
        }
        return all;
    }

    /** LIBSVM's own numbers, in our layout. Its coefficients leave out a vector's own class. */
    private static Svm converted(svm_model model, int width) {
        int classes = model.nr_class;
        List<Svm.Support> supports = new ArrayList<>();
        for (int c = 0, first = 0; c < classes; first += model.nSV[c++]) {
            Svm.Support support = new Svm.Support(new float[model.nSV[c] * width], new float[model.nSV[c] * classes]);
            for (int v = 0; v < model.nSV[c]; v++) {
                for (svm_node node : model.SV[first + v]) {
                    support.vectors()[v * width + node.index - 1] = (float) node.value;
                }
                for (int rival = 0; rival < classes - 1; rival++) {
                    support.coefficients()[v * classes + (rival < c ? rival : rival + 1)] =
                            (float) model.sv_coef[rival][first + v];
                }
            }
            supports.add(support);
        }
        return new Svm(width, (float) model.param.gamma, supports, machines(model));
    }

    private static List<Svm.Machine> machines(svm_model model) {
        return IntStream.range(0, model.rho.length)
                .mapToObj(p -> new Svm.Machine((float) -model.rho[p], (float) -model.probA[p], (float) -model.probB[p]))
                .toList();
    }

    private static Svm ours(FeatureMatrix rows, int threads) {
        try (Workers workers = new Workers(threads)) {
            return MulticlassSvmSolver.train(rows, new SvmSearch.Choice(COST, GAMMA), 5, workers, pairs -> {});
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 10, 19})
    void ourScoresOfLibsvmsModelAreItsOwn(int classes) {
        FeatureMatrix training = Blobs.of(20 * classes, classes, 2.5f, 1);
        FeatureMatrix unseen = Blobs.of(71, classes, 2.5f, 2);
        svm_model model = libsvm(training);
        assertThat(converted(model, training.width()).score(unseen.values(), unseen.count()))
                .containsExactly(probabilities(model, unseen), within(1e-4f));
    }

    /** With 1,600 samples a pair, the first working set is a third of them. */
    @Test
    void workingSetsReachTheSolutionOfTheWholeProblem() {
        FeatureMatrix training = Blobs.of(2400, 3, 2.5f, 1);
        FeatureMatrix unseen = Blobs.of(200, 3, 2.5f, 2);
        svm_model model = libsvm(training);
        float[] expected = probabilities(model, unseen);
        Svm ours = ours(training, 2);
        assertThat(ours.supportVectors()).isCloseTo(model.l, within(model.l / 50));
        List<Svm.Machine> theirSigmoids = IntStream.range(0, 3)
                .mapToObj(p -> new Svm.Machine(
                        ours.machines().get(p).bias(),
                        machines(model).get(p).slope(),
                        machines(model).get(p).intercept()))
                .toList();
        assertThat(new Svm(ours.inputs(), ours.gamma(), ours.supports(), theirSigmoids).score(unseen.values(), 200))
                .containsExactly(expected, within(0.005f));
        assertThat(ours.score(unseen.values(), 200)).as("with our own folds").containsExactly(expected, within(0.08f));
        assertThat(ours(training, 1).score(unseen.values(), 200)).isEqualTo(ours.score(unseen.values(), 200));
    }

    @Test
    void aClassOfOneSampleIsLearntAndOneOfNoneGetsNothing() {
        FeatureMatrix few = Blobs.of(40, 4, 6, 1);
        FeatureMatrix training = few.select(
                IntStream.range(0, 40).filter(i -> i % 4 < 2 || i == 3).toArray());
        float[] scores = ours(training, 1).score(few.values(), 4);
        assertThat(scores[0]).isGreaterThan(0.5f);
        assertThat(scores[3 * 4 + 3]).isGreaterThan(scores[3]);
        assertThat(new float[] {scores[2], scores[6], scores[10], scores[14]}).containsOnly(0);
    }

    @Test
    void theSearchAvoidsAKernelSoNarrowThatItLearnsByHeart() {
        SvmConfig config = new SvmConfig(List.of(1.0), List.of(500.0, 0.5, 900.0), 3, 90, 100);
        try (Workers workers = new Workers(2)) {
            assertThat(SvmSearch.best(config, Blobs.of(300, 3, 3, 1), new RandomStream(1), workers)
                            .gamma())
                    .isEqualTo(0.5);
        }
    }
}
