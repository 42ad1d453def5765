package io.inksieve.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.cascade.Stage;
import io.inksieve.expert.cnn.Cnn;
import io.inksieve.testing.Prerequisites;
import io.inksieve.testing.Run;
import io.inksieve.testing.TrainingFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CnnRunTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"cpu", "cuda"})
    void aCascadeOfOneCnnNeedsNoFeatures(String device) throws IOException {
        TrainingFixture fixture = CnnConfigs.alone(folder);
        trainOn(device, fixture);

        assertThat(fixture.cascade().features().width()).isZero();
        assertThat(fixture.metric("forcedErrors")).isLessThan(35);
        assertThat(Run.of("evaluate", "--model", fixture.modelFile(), fixture.data(), "--json")
                        .out())
                .contains("\"correct\" : " + fixture.metric("correct") + ",");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cpu", "cuda"})
    void cnnsAndMlpsShareStagesUnderAProductAndUnderGates(String device) throws IOException {
        TrainingFixture fixture = CnnConfigs.mixed(folder);
        trainOn(device, fixture);

        assertThat(fixture.cascade().stages())
                .extracting(Stage::name)
                .containsExactly("product.1", "product.2", "gated.1", "gated.2");
        assertThat(fixture.cascade().members())
                .extracting(member -> member.expert() instanceof Cnn)
                .containsExactly(true, false, true, false, false, true, false, true);
        assertThat(fixture.metric("forcedErrors")).isLessThan(25);
        assertThat(Files.readString(fixture.out().resolve("report.html")).contains("emulates a GPU"))
                .isEqualTo(device.equals("cuda"));
    }

    @Test
    void theModelDoesNotDependOnTheThreadCount() throws IOException {
        TrainingFixture fixture = CnnConfigs.mixed(folder);

        assertThat(fixture.trainedBytes("--threads=2")).isEqualTo(fixture.trainedBytes("--threads=1"));
    }

    @Test
    void aDivergingCnnIsNamedAndWritesNoModel() {
        TrainingFixture fixture = CnnConfigs.alone(folder);

        assertThat(fixture.train("experts.conv.optimiser.rate=1e30").complaint(1))
                .contains("network deep.1/glyph diverged");
        assertThat(fixture.modelFile()).doesNotExist();
    }

    private static void trainOn(String device, TrainingFixture fixture) {
        if (device.equals("cuda")) {
            Prerequisites.emulator();
        }
        Run.of(Arrays.stream(fixture.command("--threads=1"))
                        .map(word -> word.equals("--device=cpu") ? "--device=" + device : word)
                        .toArray())
                .succeeded();
    }
}
