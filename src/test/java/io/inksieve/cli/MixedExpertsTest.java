package io.inksieve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.Model;
import io.inksieve.cascade.Prediction;
import io.inksieve.cascade.Stage;
import io.inksieve.config.Config;
import io.inksieve.data.DataSet;
import io.inksieve.data.catalog.DataSources;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.decision.Rule;
import io.inksieve.expert.Calibration;
import io.inksieve.image.Images;
import io.inksieve.math.Ranking;
import io.inksieve.store.ModelFile;
import io.inksieve.system.Workers;
import io.inksieve.testing.Prerequisites;
import io.inksieve.testing.Run;
import io.inksieve.testing.TrainingFixture;
import io.inksieve.train.Split;
import io.inksieve.yaml.ConfigReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One cascade of MLP, CNN, SVM, HMM and SOM experts, some of which read the insides of others. */
class MixedExpertsTest {
    private static final String CONFIG = "src/test/resources/model-1/mixed.yaml";

    @TempDir
    static Path folder;

    private static Path data;
    private static Path model;
    private static Run run;

    @BeforeAll
    static void train() {
        data = new TrainingFixture(folder).data();
        model = folder.resolve("cpu/model.inksieve");
        run = train("cpu", "--device=cpu", "--threads=2");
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
                .containsExactly("Cnn", "Hmms", "Svm", "Mlp", "Mlp", "Som", "Svm");
        assertThat(cascade.stages().get(6).members()).containsExactly(0, 1, 2, 3, 4, 5, 6);
        assertThat(forcedErrors("cpu")).isLessThan(15);
        DataSet unseen = DrawnDigits.draw(100, 5);
        List<Prediction> predictions = new CascadePredictor(cascade).read(unseen.images());
        assertThat(predictions.stream().map(Prediction::stage))
                .contains(2, 3, 4, 5, 6)
                .doesNotContain(0, 1);
        assertThat(IntStream.range(0, 100).filter(i -> predictions.get(i).label() == unseen.labels()[i]))
                .hasSizeGreaterThan(90);
        assertThat(Run.of("inspect", model).succeeded().out())
                .contains("svm of", "som of", "hmms of 4 states", "fuzzy");
        assertThat(Files.readString(folder.resolve("cpu/report.html"))).contains("Self-organising map", "<rect");
    }

    @Test
    void aMapThatFourStagesSeatIsDrawnOnce() throws IOException {
        assertThat(Files.readString(folder.resolve("cpu/report.html")))
                .containsOnlyOnce("nodes of the map of")
                .contains("nodes of the map of plain.1");
    }

    @Test
    void everyExpertAloneIsFarBetterThanChance() {
        Cascade cascade = ModelFile.read(model).cascade();
        DataSet unseen = DrawnDigits.draw(100, 5);
        try (Workers workers = new Workers(1)) {
            for (int member = 0; member < cascade.members().size(); member++) {
                float[] scores = cascade.members()
                        .get(member)
                        .expert()
                        .score(new CascadePredictor(cascade).views(member, unseen.images(), workers), 100);
                assertThat(IntStream.range(0, 100).filter(i -> Ranking.best(scores, 10 * i, 10) == unseen.labels()[i]))
                        .as("member %d", member)
                        .hasSizeGreaterThan(60);
            }
        }
    }

    @Test
    void hiddenSizesTrainAsOneWaveAndTheBetterIsKept() {
        assertThat(run.err()).contains("level 1: 2 networks, 300 samples", "plain.1/kirsch: keeping 14 hidden units");
    }

    @Test
    void theMeanDistanceIsTheMeanMarginOnTheTrainingImages() {
        Model stored = ModelFile.read(model);
        Stage stage = stored.cascade().stages().get(5);
        Stage bare = new Stage(
                "", stage.members(), stage.combiner(), new Rule.TopTwo(0.5f), new Calibration(1, 0), Stage.OPEN);
        DataSet training = DataSources.at(data).training();
        Images fitted = training.select(Split.of(training, ConfigReader.read(Config.class, CONFIG, List.of()))
                        .fit())
                .images();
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
                .contains("SVMs and SOMs train", "HMMs trace their outlines", "as a combiner, trains on the GPU");
        assertThat(forcedErrors("cuda")).isCloseTo(forcedErrors("cpu"), within(3));
    }

    @ParameterizedTest
    @CsvSource({"hmm.1,hmms", "inner.1,the inner view 'hidden'", "plain.1,som"})
    void onnxExportRefusesWhatItCannotExpressByName(String stage, String part) {
        Model stored = ModelFile.read(model);
        Path one = folder.resolve("one.inksieve");
        ModelFile.write(
                one,
                stored.with(stored.cascade()
                        .withStages(
                                stored.cascade().stages().stream()
                                        .filter(each -> each.name().equals(stage))
                                        .toList(),
                                null)));
        assertThat(Run.of("export", "--model", one, "--onnx", folder.resolve("x.onnx"))
                        .complaint(2))
                .contains(one.toString())
                .endsWith(part);
        assertThat(folder.resolve("x.onnx")).doesNotExist();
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
