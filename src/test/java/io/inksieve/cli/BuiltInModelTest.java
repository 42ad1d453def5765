package io.inksieve.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.config.Config;
import io.inksieve.testing.Run;
import io.inksieve.yaml.ConfigReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BuiltInModelTest {
    private static String withoutConfidences(String text) {
        return text.replaceAll(" \\([0-9.]+%\\)", "").replaceAll("; best guess .", "");
    }

    @Test
    void itReadsTheSamplesAsTheReadmeShows() throws IOException {
        List<Object> command = new ArrayList<>(List.of("read"));
        try (Stream<Path> samples = Files.list(Path.of("samples"))) {
            samples.filter(Files::isRegularFile).sorted().forEach(command::add);
        }
        List<String> lines = withoutConfidences(
                        Run.of(command.toArray()).succeeded().out())
                .lines()
                .toList();
        assertThat(lines)
                .containsExactly(
                        "samples/blank.png: rejected, blank",
                        "samples/chalk-2.png: 2",
                        "samples/cross.png: rejected, not a character",
                        "samples/form-4.png: 4",
                        "samples/photo-7.jpg: 7",
                        "samples/two-digits.png: rejected, several characters");
        assertThat(withoutConfidences(Files.readString(Path.of("README.md")))).contains(lines);
    }

    @Test
    void itWasTrainedByTheStockConfig() {
        String stored = Run.of("inspect", "--config").succeeded().out();
        assertThat(ConfigReader.parse(Config.class, "built in", stored, List.of()))
                .isEqualTo(ConfigReader.read(Config.class, "scans", List.of()));
    }
}
