package io.inksieve.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.EnsembleMember;
import io.inksieve.cascade.Model;
import io.inksieve.cascade.Prediction;
import io.inksieve.cascade.Stage;
import io.inksieve.config.Config;
import io.inksieve.data.DataSet;
import io.inksieve.data.catalog.DataSources;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.decision.Combiner;
import io.inksieve.decision.FuzzyIntegral;
import io.inksieve.decision.MlpCombiner;
import io.inksieve.decision.Rule;
import io.inksieve.expert.Calibration;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.expert.svm.Svm;
import io.inksieve.image.Images;
import io.inksieve.store.ModelFile;
import io.inksieve.testing.Prerequisites;
import io.inksieve.testing.Run;
import io.inksieve.testing.Scoring;
import io.inksieve.testing.TrainingFixture;
import io.inksieve.train.Split;
import io.inksieve.yaml.ConfigReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * One cascade of MLP, CNN, SVM, HMM and SOM experts, some of which read the insides of others. Expected values
 * are worked out from the saved model, so that they hold for any seed.
 */
class MixedExpertsTest {
    private static final String CONFIG = "src/test/resources/model-1/mixed.yaml";

    @TempDir
    static Path folder;

    private static Path data;
    private static Path model;
    private static Run run;
    private static Scoring validation;

    @BeforeAll
    static void train() {
        data = new TrainingFixture(folder).data();
        model = folder.resolve("cpu/model.inksieve");
        run = train("cpu", "--device=cpu", "--threads=2");
        validation = new Scoring(ModelFile.read(model).cascade(), part(Split::validation));
    }

    private static DataSet part(Function<Split, int[]> images) {
        DataSet training = DataSources.at(data).training();
        return training.select(images.apply(Split.of(training, ConfigReader.read(Config.class, CONFIG, List.of()))));
    }

    private static Run train(String out, String... options) {
        return Run.of(Stream.concat(
                                Stream.of("train", CONFIG, "--data", data, "--out", folder.resolve(out)),
                                Stream.of(options))
                        .toArray())
                .succeeded();
    }

    private static int forcedErrors(String out) throws IOException {
        return new ObjectMapper()
                .readTree(folder.resolve(out + "/metrics.json").toFile())
                .required("forcedErrors")
                .intValue();
    }

    @Test
    void trainsSavesLoadsAndReads() throws IOException {
        Cascade cascade = ModelFile.read(model).cascade();
        assertThat(cascade.members())
                .as("reused experts are stored once")
                .extracting(member -> member.expert().getClass().getSimpleName())
                .containsExactly("Cnn", "HmmClassifier", "Svm", "Mlp", "Mlp", "Som", "Svm");
        assertThat(cascade.stages().get(6).members()).containsExactly(0, 1, 2, 3, 4, 5, 6);
        Scoring test = new Scoring(cascade, DataSources.at(data).labelled());
        assertThat(forcedErrors("cpu"))
                .as("together they beat the average expert")
                .isLessThan(IntStream.range(0, 7).map(test::memberErrors).sum() / 7);
        assertThat(Run.of("inspect", model).succeeded().out())
                .contains("svm of", "som of", "hmms of 4 states", "fuzzy");
        assertThat(Files.readString(folder.resolve("cpu/report.html"))).contains("Self-organising map", "<rect");
    }

    @Test
    void aMapThatFourStagesShareIsDrawnOnce() throws IOException {
        assertThat(Files.readString(folder.resolve("cpu/report.html")))
                .containsOnlyOnce("nodes of the map of")
                .contains("nodes of the map of plain.1");
    }

    @Test
    void everyExpertAloneIsFarBetterThanChance() {
        for (int member = 0; member < 7; member++) {
            assertThat(validation.memberErrors(member))
                    .as("member %d; guessing gets 90 wrong", member)
                    .isLessThan(60);
        }
    }

    @Test
    void eachStageHasItsOwnExpertsAndCombiner() {
        assertThat(validation.cascade().stages().subList(2, 7))
                .extracting(Stage::members, stage -> stage.combiner().getClass())
                .containsExactly(
                        tuple(List.of(2, 3), Combiner.Maximum.class),
                        tuple(List.of(4, 5, 6), Combiner.Median.class),
                        tuple(List.of(4, 5, 6, 0), FuzzyIntegral.class),
                        tuple(List.of(4, 5, 6, 1), Combiner.Product.class),
                        tuple(List.of(0, 1, 2, 3, 4, 5, 6), MlpCombiner.class));
    }

    @Test
    void innerViewsReadTheExpertsOfTheLayersThatTheyName() {
        List<EnsembleMember> members = validation.cascade().members();
        assertThat(requireNonNull(members.get(2).innerView()).source()).isSameAs(members.get(0));
        assertThat(members.get(2).expert().inputs()).as("the CNN's dense units").isEqualTo(20);
        assertThat(requireNonNull(members.get(3).innerView()).source()).isSameAs(members.get(1));
    }

    @Test
    void anSvmLearnsFromNoMoreSamplesOfAClassThanItsLimit() {
        for (int member : List.of(2, 6)) {
            Svm svm = (Svm) validation.cascade().members().get(member).expert();
            assertThat(svm.supports())
                    .allSatisfy(support ->
                            assertThat(support.vectors().length / svm.inputs()).isBetween(1, 12));
        }
    }

    /** The share may be missed by one image, whose margin is the floor itself up to rounding. */
    @ParameterizedTest
    @CsvSource({"cnn.1,0", "hmm.1,0", "inner.1,20", "plain.1,30", "fuzzy.1,45", "product.1,65"})
    void aStageMayAcceptOnlyItsShareOfTheValidationImages(String name, int percent) {
        Stage stage = validation.stage(name);
        float[] margins = validation.decide(stage, stage.combiner()).margins();
        assertThat(margins).hasSize(100);
        assertThat((int) IntStream.range(0, 100)
                        .filter(i -> margins[i] >= stage.floor())
                        .count())
                .isCloseTo(percent, within(Math.min(percent, 1)));
    }

    @Test
    void fuzzyDensitiesAreInProportionToValidationAccuracy() {
        Stage stage = validation.stage("fuzzy.1");
        // Laplace's rule adds one success to each expert's.
        int[] right = stage.members().stream()
                .mapToInt(member -> 100 - validation.memberErrors(member) + 1)
                .toArray();
        float[] densities = ((FuzzyIntegral) stage.combiner()).densities();
        for (int expert = 0; expert < right.length; expert++) {
            assertThat(densities[expert])
                    .isCloseTo((float) right[expert] / IntStream.of(right).sum(), within(1e-5f));
        }
    }

    @Test
    void aSearchForProductWeightsTurnsDownAnOverconfidentExpert(@TempDir Path own) {
        TrainingFixture fixture = new TrainingFixture(own);
        fixture.train(
                        "views.few={type: random, of: kirsch-wavelet, size: 6}",
                        "experts.overfitted={type: mlp, hidden: 60, epochs: 150, optimiser: {type: adam, rate: 0.05}}",
                        "experts.net.label-smoothing=0.3",
                        "cascade={levels: 1, rule: margin, combiner: {type: product, search: true}}",
                        "cascade.layers.main.experts={net: binary-gradient, overfitted: few}")
                .succeeded();
        Scoring scoring = new Scoring(fixture.cascade(), DrawnDigits.draw(200, 5));
        Stage stage = scoring.stage("main.1");
        float[] weights = ((Combiner.Product) stage.combiner()).weights();
        assertThat(weights[0]).isGreaterThan(weights[1]);
        assertThat(scoring.stageErrors("main.1"))
                .isLessThan(scoring.errors(scoring.decide(stage, new Combiner.Product(new float[] {0.5f, 0.5f}))
                        .labels()));
    }

    @ParameterizedTest
    @CsvSource({"3,inner.1/forward", "4,plain.1/kirsch"})
    void hiddenSizesTrainAsOneGroupAndTheOneWithFewerValidationErrorsIsKept(int member, String name) {
        assertThat(run.err()).contains("level 1: 2 networks, 300 samples");
        Matcher notice = Pattern.compile(Pattern.quote(name)
                        + ": keeping (\\d+) hidden units; validation errors were (\\d+) with 5, (\\d+) with 14")
                .matcher(run.err());
        assertThat(notice.find()).as(run.err()).isTrue();
        int withFive = Integer.parseInt(notice.group(2));
        int withFourteen = Integer.parseInt(notice.group(3));
        assertThat(((Mlp) validation.cascade().members().get(member).expert()).hidden())
                .isEqualTo(Integer.parseInt(notice.group(1)))
                .isEqualTo(withFourteen < withFive ? 14 : 5);
        assertThat(validation.memberErrors(member)).isEqualTo(Math.min(withFive, withFourteen));
    }

    /** One hidden unit cannot tell ten classes apart, whatever the seed. */
    @Test
    void theBestHiddenSizeIsKeptThoughItIsNeitherFirstNorLast(@TempDir Path own) {
        TrainingFixture fixture = new TrainingFixture(own);
        fixture.train(
                        "experts.net.hidden-search=[1, 14, 1]",
                        "views=null",
                        "cascade={levels: 1, combiner: sum, rule: margin}",
                        "cascade.layers.main.experts.net=binary-gradient")
                .succeeded();
        assertThat(fixture.cascade().members()).allMatch(member -> ((Mlp) member.expert()).hidden() == 14);
    }

    @Test
    void theMeanDistanceIsTheMeanMarginOnTheTrainingImages() {
        Model stored = ModelFile.read(model);
        Stage stage = stored.cascade().stages().get(5);
        Stage bare = new Stage(
                "", stage.members(), stage.combiner(), new Rule.TopTwo(0.5f), new Calibration(1, 0), Stage.OPEN);
        Images fitted = part(Split::fit).images();
        double mean = new CascadePredictor(stored.cascade().withStages(List.of(bare), null))
                .read(fitted).stream()
                        .mapToDouble(Prediction::confidence)
                        .average()
                        .orElseThrow();
        assertThat(stage.rule().thresholds()).containsExactly(new float[] {(float) mean}, within(1e-4f));
    }

    /** 4,500 images, 1,001 times each, with 10 scores from each of 54 experts, are 2.4 billion inputs. */
    @Test
    void moreScoresThanAnMlpCombinerCanHoldAreRefusedBeforeTraining() {
        String plain = String.join(", ", Collections.nCopies(18, "plain"));
        assertThat(Run.of(
                                "train",
                                CONFIG,
                                "--device=cpu",
                                "--set=data.limit=null",
                                "--set=copies=1000",
                                "--set=cascade.layers.all.reuse=[" + plain + "]",
                                "--out",
                                folder.resolve("no"))
                        .complaint(2))
                .contains("layer 'all'", "lower 'copies'");
    }

    @Test
    void oneThreadGivesTheSameBytes() {
        train("one", "--device=cpu", "--threads=1");
        assertThat(folder.resolve("one/model.inksieve")).hasSameBinaryContentAs(model);
    }

    @Test
    void onTheEmulatorItDoesAsWellAndSaysWhatTheHostDoes() throws IOException {
        Prerequisites.emulator();
        assertThat(train("cuda", "--device=cuda").err())
                .contains("SVMs train", "SOMs train", "HMMs trace their outlines")
                .doesNotContain("as a combiner");
        assertThat(forcedErrors("cuda")).isCloseTo(forcedErrors("cpu"), within(3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        cascade.layers.fuzzy.reuse=[all]|unknown earlier layer 'all'
        views.hidden.layer=inner|unknown earlier layer 'inner'
        cascade.layers.cnn.experts={conv: null, net: kirsch}|has no cnn or hmm of its own
        cascade.layers.hmm.experts.chains=kirsch|a cnn or an hmm, and no other expert
        views.both={type: join, of: [hidden, kirsch]}|no view can be made from the inner view
        cascade.layers.all.combiner.expert=map|'map' must be an mlp
        cascade.layers.product.rule=confidence|mean-distance needs the rule margin
        cascade.layers.product.combiner.weights=[1, 1, 1, 1]|either given or searched
        cascade.fallback-combiner=fuzzy|does not fit the fallback
        experts.machine.gamma=[]|at least one value
        """)
    void partsThatDoNotFitAreRefusedBeforeTraining(String change, String message) {
        assertThat(Run.of("train", CONFIG, "--set", change, "--out", folder.resolve("no"))
                        .complaint(2))
                .contains(message);
    }
}
