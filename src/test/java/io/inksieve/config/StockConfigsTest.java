package io.inksieve.config;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.decision.Rule;
import io.inksieve.yaml.ConfigReader;
import io.inksieve.yaml.ConfigWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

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
        Config config = ConfigReader.read(Config.class, file.toString(), List.of());
        String name = Path.of("configs").relativize(file).toString().replace(".yaml", "");
        assertThat(ConfigReader.read(Config.class, name, List.of())).isEqualTo(config);
        String yaml = ConfigWriter.yaml(config);
        Config again = ConfigReader.parse(Config.class, "written", yaml, List.of());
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
    void theCascadeHas36NetworksUnderSchemeThree() {
        assertThat(CASCADE.cascade().resolved()).hasSize(3).allSatisfy(layer -> {
            assertThat(layer.levels()).isEqualTo(4);
            assertThat(layer.expertRefs()).hasSize(3);
            assertThat(layer.rule()).isInstanceOf(Rule.Scheme3.class);
        });
    }
}
