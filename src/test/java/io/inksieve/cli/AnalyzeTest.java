package io.inksieve.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.config.Config;
import io.inksieve.config.LayerConfig;
import io.inksieve.data.DataSet;
import io.inksieve.data.catalog.DataSources;
import io.inksieve.math.Ranking;
import io.inksieve.system.Workers;
import io.inksieve.testing.Run;
import io.inksieve.testing.TrainingFixture;
import io.inksieve.train.Split;
import io.inksieve.yaml.ConfigReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyzeTest {
    private static final String FOURTH = "cascade.layers.more={experts: {net: geometry}, combiner: sum, rule: margin}";

    private TrainingFixture fixture;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        fixture = new TrainingFixture(folder);
    }

    @Test
    void itReportsEveryExpertUnderStableKeys() throws IOException {
        assertThat(analyze(FOURTH).succeeded().out()).contains("100 validation images", "kirsch-wavelet", "oracle");
        JsonNode json = json();
        assertThat(json.fieldNames())
                .toIterable()
                .containsExactly(
                        "total",
                        "seed",
                        "experts",
                        "doubleFaults",
                        "oracleErrors",
                        "combinedErrors",
                        "selectedErrors",
                        "stress");
        assertThat(json.at("/experts/0").fieldNames())
                .toIterable()
                .containsExactly("name", "layer", "recipe", "view", "errors", "selected", "x", "y");
        assertThat(json.findValuesAsText("layer")).containsExactly("main", "main", "main", "more");
        assertThat(json.at("/doubleFaults/3/3")).isEqualTo(json.at("/experts/3/errors"));
        assertThat(text("analysis.html"))
                .contains("The closest three", "The farthest three")
                .doesNotContain("NaN", "<script", "http:", "https:");
    }

    @Test
    void itsExpertsAreThoseThatTrainPutsInTheFirstLevel() throws IOException {
        analyze().succeeded();
        fixture.train().succeeded();
        Cascade cascade = fixture.cascade();
        DataSet data = DataSources.at(fixture.data()).training();
        DataSet held = data.select(Split.of(data, config(fixture.config())).validation());
        try (Workers workers = new Workers(1)) {
            for (int e = 0; e < 3; e++) {
                float[] views = new CascadePredictor(cascade).views(e, held.images(), workers);
                float[] scores = cascade.members().get(e).expert().score(views, held.size());
                assertThat(IntStream.range(0, held.size())
                                .filter(i -> Ranking.best(scores, 10 * i, 10) != held.labels()[i]))
                        .hasSize(json().at("/experts/" + e + "/errors").intValue());
            }
        }
    }

    @Test
    void trainAcceptsTheSelectedConfigOnItsOwn() throws IOException {
        analyze(FOURTH, "--seed=7").succeeded();
        Files.delete(fixture.config());
        assertThat(config(selected()).seed()).isEqualTo(7);
        List<String> kept = new ArrayList<>();
        for (JsonNode expert : json().required("experts")) {
            if (expert.required("selected").booleanValue()) {
                kept.add(expert.required("view").textValue());
            }
        }
        trainSelected();
        assertThat(fixture.cascade().members()).extracting("view").containsExactlyElementsOf(kept);
    }

    @Test
    void theTestFilesAreNeverRead() throws IOException {
        List<String> before = results();
        try (Stream<Path> files = Files.list(fixture.data())) {
            for (Path file :
                    files.filter(each -> each.toString().contains("t10k-")).toList()) {
                Files.writeString(file, "ruined");
            }
        }
        assertThat(results()).isEqualTo(before);
        assertThat(fixture.train().complaint(2)).contains("t10k-");
    }

    @Test
    void resultsDependOnNeitherThreadsNorLocale() throws IOException {
        List<String> plain = results(FOURTH, "data.validation=0.5", "--threads=1");
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            assertThat(results(FOURTH, "data.validation=0.5", "--threads=3")).isEqualTo(plain);
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void namesStayTextAndTwoExpertsShareOneDiagram() throws IOException {
        Files.writeString(fixture.config(), """
                data: {validation: 0.25}
                views:
                  '<b>é.1 "x" \\ {}: #😀': {type: join, of: geometry}
                experts:
                  "no": {type: mlp, hidden: 7, epochs: 2}
                cascade:
                  layers:
                    "<i>a.b=c</i>": {experts: {"no": ['<b>é.1 "x" \\ {}: #😀']}}
                    selected: {experts: {"no": ['<b>é.1 "x" \\ {}: #😀']}}
                """);
        String view = "<b>é.1 \"x\" \\ {}: #😀";
        assertThat(analyze().succeeded().out()).contains(view);
        assertThat(json().findValuesAsText("name")).containsExactly(view, view + " (2)");
        assertThat(json().findValuesAsText("layer")).containsExactly("<i>a.b=c</i>", "selected");
        assertThat(text("analysis.html"))
                .contains("&lt;b&gt;é.1 &quot;x&quot;", "Shared errors")
                .doesNotContain("<b>é", "<i>a", "The closest three");
        assertThat(config(selected()).cascade().resolved().get(0).expertRefs())
                .contains(new LayerConfig.ExpertRef("no", view));
        trainSelected();
    }

    @Test
    void expertsOfAnyKindAreComparedOnceEachOnTheChosenClasses() throws IOException {
        Files.writeString(fixture.config(), """
                data: {validation: 0.25, classes: ["3", "5", "8"]}
                views: {forward: {type: inner, layer: outline}}
                experts: {chain: {type: hmm, epochs: 2}, net: {type: mlp, epochs: 20}, svm: {type: svm}}
                cascade:
                  layers:
                    outline: {experts: {chain: glyph}}
                    again: {reuse: [outline]}
                    top: {experts: {net: forward, svm: geometry}, reuse: [again]}
                """);
        analyze().succeeded();
        assertThat(json().required("total").intValue()).isEqualTo(30);
        assertThat(json().findValuesAsText("name")).containsExactly("glyph", "forward", "geometry");
        trainSelected();
        assertThat(fixture.cascade().classes()).containsExactly("3", "5", "8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cascade.combiner=sum cascade.rule=margin cascade.layers.main.experts.net=some | the layers have 1
            max-reject=null data.validation=0 | needs validation data; add --set data.validation=0.2
            data.limit=12                     | 12 images leave none for validation
            --threads=0                       | --threads takes a number
            """)
    void badInputGetsOneLineAndNoFiles(String options, String complaint) {
        assertThat(analyze(options.split(" ")).complaint(2)).contains(complaint);
        assertThat(selected()).doesNotExist();
    }

    @Test
    void theFolderIsCheckedBeforeTraining() throws IOException {
        Files.writeString(fixture.out(), "a file");
        Run blocked = analyze();
        assertThat(blocked.complaint(2)).contains("cannot write there");
        Files.delete(fixture.out());
        Files.createDirectories(fixture.out().resolve("analysis.html"));
        Run taken = analyze();
        assertThat(taken.complaint(2)).contains("analysis.html", "it is a folder");
        assertThat(blocked.err() + taken.err()).doesNotContain("level 1");
    }

    @Test
    void theConfigIsNeverReplacedByItsOwnSelection() throws IOException {
        Files.createDirectories(fixture.out());
        Files.copy(fixture.config(), selected());
        assertThat(Run.of("analyze", selected(), "--data", fixture.data(), "--out", fixture.out())
                        .complaint(2))
                .contains("would replace this config");
    }

    private Run analyze(String... options) {
        Object[] command = fixture.command(options);
        command[0] = "analyze";
        return Run.of(command);
    }

    private void trainSelected() {
        Object[] command = fixture.command();
        command[1] = selected();
        Run.of(command).succeeded();
    }

    private List<String> results(String... options) throws IOException {
        return List.of(
                analyze(options).succeeded().out(),
                text("analysis.json"),
                text("analysis.html"),
                text("selected.yaml"));
    }

    private Path selected() {
        return fixture.out().resolve("selected.yaml");
    }

    private JsonNode json() throws IOException {
        return new ObjectMapper().readTree(text("analysis.json"));
    }

    private String text(String file) throws IOException {
        return Files.readString(fixture.out().resolve(file));
    }

    private static Config config(Path file) {
        return ConfigReader.read(Config.class, file.toString(), List.of());
    }
}
