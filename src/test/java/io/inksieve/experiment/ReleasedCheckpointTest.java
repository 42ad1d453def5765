package io.inksieve.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.Model;
import io.inksieve.cascade.Prediction;
import io.inksieve.config.Config;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.math.MathKernels;
import io.inksieve.store.ModelFile;
import io.inksieve.testing.Prerequisites;
import io.inksieve.testing.Run;
import io.inksieve.yaml.ConfigReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The release of format 1 wrote this fixture: a run with every kind of expert, killed after 20 of its last CNN's 40
 * epochs, with its resolved config and the model that the same run gave when left alone. Never renew these files.
 */
class ReleasedCheckpointTest {
    private static final Path FIXTURE = Path.of("src/test/resources/checkpoint-1/every-kind");
    private static final Path CONFIG = FIXTURE.resolve("resolved.yaml");
    private static final Model UNINTERRUPTED = ModelFile.read(FIXTURE.resolve("uninterrupted.inksieve"));

    @Test
    void aKilledRunResumesWithoutTrainingAnythingTwice(@TempDir Path out) throws IOException {
        Prerequisites.that(MathKernels.best().fuses(), "fused multiply-add, which the fixture's device had");
        Path checkpoint = Files.createDirectory(out.resolve("checkpoint"));
        try (Stream<Path> files = Files.list(FIXTURE)) {
            for (Path file : files.filter(each -> each.toString().endsWith(".checkpoint"))
                    .toList()) {
                Files.copy(file, checkpoint.resolve(file.getFileName()));
            }
        }

        Run run = Run.of("train", CONFIG, "--device=cpu", "--resume", "--out", out)
                .succeeded();

        assertThat(run.err()).contains("resuming from").doesNotContain(" samples ...");
        Cascade resumed = ModelFile.read(out.resolve("model.inksieve")).cascade();
        Cascade expected = UNINTERRUPTED.cascade();
        int finished = expected.members().size() - 1;
        assertThat(resumed.members().subList(0, finished))
                .usingRecursiveComparison()
                .isEqualTo(expected.members().subList(0, finished));
        // PyTorch rounds by the processor, so the epochs that were left need not give the very same weights.
        List<Prediction> now =
                new CascadePredictor(resumed).read(DrawnDigits.draw(300, 7).images());
        List<Prediction> then =
                new CascadePredictor(expected).read(DrawnDigits.draw(300, 7).images());
        assertThat(IntStream.range(0, now.size())
                        .filter(i -> now.get(i).label() != then.get(i).label()))
                .hasSizeLessThan(10);
    }

    @Test
    void theResolvedConfigIsTheOneInTheModel() {
        assertThat(ConfigReader.read(Config.class, CONFIG.toString(), List.of()))
                .isEqualTo(ConfigReader.parse(Config.class, "the model's config", UNINTERRUPTED.config(), List.of()));
    }
}
