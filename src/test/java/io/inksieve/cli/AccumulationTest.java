package io.inksieve.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.EnsembleMember;
import io.inksieve.cascade.Prediction;
import io.inksieve.cascade.Stage;
import io.inksieve.config.Config;
import io.inksieve.data.DataSet;
import io.inksieve.data.catalog.DataSources;
import io.inksieve.decision.Combiner;
import io.inksieve.system.AtomicFile;
import io.inksieve.testing.Run;
import io.inksieve.testing.Scoring;
import io.inksieve.testing.TrainingFixture;
import io.inksieve.train.Split;
import io.inksieve.yaml.ConfigReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stages that build on those before them, other views at later levels, and the final fit. */
class AccumulationTest {
    private static final String CONFIG = """
            data: {validation: 0.4}
            experts:
              net: {type: mlp, hidden: 9, epochs: 4, batch: 16, optimiser: {type: adam, rate: 0.01}}
            cascade:
              accumulate: true
              levels: 3
              pass-on: 0.5
              rule: margin
              combiner: {type: product-gate, evolution: {population: 16, survivors: 6, generations: 12, max-weight: 2}}
              layers:
                a: {experts: {net: [geometry, border-distance]}, later-levels: [{net: [kirsch, contour]}]}
                b: {experts: {net: grey-gradient}, levels: 1}
            max-reject: 20%
            """;

    @TempDir
    Path folder;

    private TrainingFixture fixture;

    @BeforeEach
    void prepare() {
        fixture = new TrainingFixture(folder);
        AtomicFile.write(fixture.config(), CONFIG);
    }

    private Cascade train(String... options) {
        fixture.train(options).succeeded();
        return fixture.cascade();
    }

    @Test
    void eachStageHasTheExpertsOfAllBeforeItAndLaterLevelsReadTheirOwnViews() {
        Cascade cascade = train();

        assertThat(cascade.members())
                .extracting(EnsembleMember::view)
                .containsExactly(
                        "geometry", "border-distance", "kirsch", "contour", "kirsch", "contour", "grey-gradient");
        assertThat(cascade.stages()).extracting(stage -> stage.members().size()).containsExactly(2, 4, 6, 7);
        assertThat(cascade.fallback()).isNull();
        assertThat(train("cascade.accumulate=false").stages())
                .extracting(stage -> stage.members().size())
                .containsExactly(2, 2, 2, 1);
    }

    @Test
    void noStageHasMoreValidationLossThanTheOneBeforeAndGatesBeatEqualWeights() {
        Cascade cascade = train();
        double[] losses = cascade.stages().stream()
                .mapToDouble(stage -> validationLoss(cascade, stage))
                .toArray();
        Cascade equal = train("cascade.combiner=product");

        for (int s = 1; s < losses.length; s++) {
            assertThat(losses[s]).isLessThanOrEqualTo(losses[s - 1] + 1e-6);
        }
        assertThat(losses[3])
                .isLessThan(losses[0] / 2)
                .isLessThan(validationLoss(equal, equal.stages().get(3)));
    }

    private double validationLoss(Cascade cascade, Stage stage) {
        DataSet all = DataSources.at(fixture.data()).training();
        DataSet data = all.select(
                Split.of(all, ConfigReader.read(Config.class, fixture.config().toString(), List.of()))
                        .validation());
        float[] weights = ((Combiner.Product) stage.combiner()).weights();
        List<float[]> scores =
                stage.members().stream().map(new Scoring(cascade, data)::scores).toList();
        return IntStream.range(0, data.size())
                .mapToDouble(i -> {
                    double[] products = IntStream.range(0, 10)
                            .mapToDouble(c -> IntStream.range(0, weights.length)
                                    .mapToDouble(e -> Math.pow(scores.get(e)[10 * i + c] + 1e-7, weights[e]))
                                    .reduce(1, (a, b) -> a * b))
                            .toArray();
                    return -Math.log(products[data.labels()[i]]
                            / DoubleStream.of(products).sum());
                })
                .average()
                .orElseThrow();
    }

    @Test
    void aLayerWhoseCombinerIsForItsOwnExpertsKeepsToThem() {
        assertThat(train("cascade.layers.a.combiner={type: product, weights: [2, 1]}")
                        .stages())
                .extracting(stage -> stage.members().size())
                .containsExactly(2, 2, 2, 7);
    }

    @Test
    void laterLevelsMayHaveOtherNumbersOfExpertsUnlessTheCombinerHasWeightsForThem() {
        String fewer = "cascade.layers.a.later-levels=[{net: kirsch}]";
        assertThat(train(fewer).members())
                .extracting(EnsembleMember::view)
                .containsExactly("geometry", "border-distance", "kirsch", "kirsch", "grey-gradient");
        assertThat(fixture.train(fewer, "cascade.layers.a.combiner=gates").complaint(2))
                .contains("later-levels needs 2");
    }

    @Test
    void theMetricsSayWhatEachStageAdds() throws IOException {
        Cascade cascade = train();
        DataSet test = DataSources.at(fixture.data()).labelled();
        List<Prediction> read = new CascadePredictor(cascade).read(test.images());
        JsonNode gains = fixture.metrics().get("stageGains");

        assertThat(gains).hasSize(3);
        for (int s = 1; s < 4; s++) {
            int stage = s;
            Scoring reached = new Scoring(
                    cascade,
                    test.select(IntStream.range(0, test.size())
                            .filter(i -> !read.get(i).accepted() || read.get(i).stage() >= stage)
                            .toArray()));
            JsonNode gain = gains.get(s - 1);
            assertThat(gain.get("reached").intValue()).isEqualTo(reached.data().size());
            assertThat(gain.get("corrected").intValue() - gain.get("spoiled").intValue())
                    .isEqualTo(reached.stageErrors(cascade.stages().get(s - 1).name())
                            - reached.stageErrors(gain.get("name").asText()));
        }
        assertThat(gains.findValues("corrected")).anyMatch(count -> count.intValue() > 0);
        assertThat(fixture.out().resolve("report.html"))
                .content()
                .contains("What each stage adds", "Errors at fixed reject rates");
    }

    @Test
    void theFinalFitTrainsOnAllImagesAndKeepsTheFirstFitsStagesAndThresholds() {
        Cascade first = train();
        Run run = fixture.train("final-fit=true").succeeded();
        Cascade last = fixture.cascade();

        assertThat(run.err()).containsSubsequence("240 samples", "final fit", "400 samples");
        assertThat(last.stages()).usingRecursiveComparison().isEqualTo(first.stages());
        assertThat(last.thresholdPolicy()).isEqualTo(first.thresholdPolicy());
        assertThat(last.members().get(0).expert())
                .usingRecursiveComparison()
                .isNotEqualTo(first.members().get(0).expert());
    }

    @Test
    void theFinalFitIsRefusedWhereItWouldBeUnsound() {
        assertThat(fixture.train("final-fit=true", "max-error=5%").complaint(2)).contains("no images to prove");
        assertThat(fixture.train("final-fit=true", "experts.net.hidden-search=[3, 5]")
                        .complaint(2))
                .contains("images that were trained on");
    }

    @Test
    void aNamedFallbackHasOnlyItsLayersFirstExperts() {
        assertThat(train("cascade.fallback=[a, b]", "cascade.fallback-combiner={type: product, weights: [1, 2, 3]}")
                        .fallback()
                        .members())
                .containsExactly(0, 1, 6);
    }

    @Test
    void withNoValidationImagesAProductGateKeepsEqualWeights() {
        Cascade cascade = train("data.limit=20", "data.validation=0.01", "max-reject=null");
        assertThat(((Combiner.Product) cascade.stages().get(0).combiner()).weights())
                .containsExactly(0.5f, 0.5f);
    }

    @Test
    void theFinalFitKeepsTheRankedFeatures() {
        String[] ranked = {
            "views.best={type: ranked, of: grey-gradient, size: 100, probe: net}", "cascade.layers.b.experts.net=best"
        };
        int[] columns = train(ranked).members().get(6).columns();
        assertThat(train(ranked[0], ranked[1], "final-fit=true")
                        .members()
                        .get(6)
                        .columns())
                .isEqualTo(columns);
    }
}
