package io.inksieve.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.yaml.ConfigReader;
import io.inksieve.yaml.ConfigWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StockConfigsTest {
    private static final Config CASCADE = ConfigReader.read(Config.class, "cascade", List.of());

    static List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(Path.of("configs"))) {
            return all.filter(file -> file.toString().endsWith(".yaml"))
                    // The index is no config, and those under common/ are only parts of one.
                    .filter(file ->
                            !file.endsWith("index.yaml") && !file.getParent().endsWith("common"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void loadsByPathAndByNameAndSurvivesBeingWrittenOut(Path file) {
        Class<? extends Record> type =
                ConfigReader.hasKey(file.toString(), NumberConfig.KEY) ? NumberConfig.class : Config.class;
        Record config = ConfigReader.read(type, file.toString(), List.of());
        String name = Path.of("configs").relativize(file).toString().replace(".yaml", "");
        assertThat(ConfigReader.read(type, name, List.of())).isEqualTo(config);
        String yaml = ConfigWriter.yaml(config);
        Record again = ConfigReader.parse(type, "written", yaml, List.of());
        assertThat(again).isEqualTo(config);
        assertThat(ConfigWriter.yaml(again)).isEqualTo(yaml);
    }

    @ParameterizedTest
    @CsvSource({
        "set-a, 100",
        "set-b, 148",
        "set-c, 180",
        "set-d, 148",
        "set-e, 148",
        "set-f, 148",
        "set-g, 164",
        "ranked, 450",
        "random-1, 200",
        "random-2, 218",
        "random-3, 240"
    })
    void viewsHaveTheWidthsOfTheThesis(String view, int width) {
        assertThat(CASCADE.viewGraph().width(view)).isEqualTo(width);
    }

    @Test
    void rankingChoosesAmong772Features() {
        assertThat(CASCADE.viewGraph().inputWidth("ranked")).isEqualTo(772);
    }

    @Test
    void theCascadeHas36NetworksWithEvolvedGates() {
        assertThat(CASCADE.cascade().resolved()).hasSize(3).allSatisfy(layer -> {
            assertThat(layer.levels()).isEqualTo(4);
            assertThat(layer.expertRefs()).hasSize(3);
            assertThat(layer.combiner()).isInstanceOf(CombinerConfig.ProductGate.class);
        });
    }

    /** The release of format 1 wrote these files, with every default filled in. Never renew them. */
    @ParameterizedTest
    @ValueSource(strings = {"cascade", "best", "fast", "demo", "letters", "scans"})
    void aConfigThatExtendsAStockOneMeansWhatItDidInFormatOne(String name, @TempDir Path folder) throws IOException {
        Config released = ConfigReader.read(Config.class, "src/test/resources/stock-1/" + name + ".yaml", List.of());
        for (String parent : List.of(name, name + ".yaml", name + "@1")) {
            Path file = Files.writeString(folder.resolve("mine.yaml"), "extends: " + parent);
            assertThat(ConfigReader.read(Config.class, file.toString(), List.of()))
                    .isEqualTo(released);
            assertThat(ConfigReader.parse(Config.class, "text", "extends: " + parent, List.of()))
                    .isEqualTo(released);
        }
    }

    @Test
    void theNumberAfterTheLastKeptRevisionIsTheCurrentOne() {
        assertThat(ConfigReader.parse(Config.class, "text", "extends: cascade@2", List.of()))
                .isEqualTo(CASCADE)
                .isNotEqualTo(ConfigReader.read(Config.class, "cascade@1", List.of()));
        assertThatThrownBy(() -> ConfigReader.read(Config.class, "cascade@3", List.of()))
                .hasMessageContaining("no such file or stock config");
    }
}
