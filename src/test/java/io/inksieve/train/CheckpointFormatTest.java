package io.inksieve.train;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.cascade.Cascade;
import io.inksieve.config.Config;
import io.inksieve.data.DataSet;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.device.Device;
import io.inksieve.device.cpu.CpuDevice;
import io.inksieve.store.ModelFile;
import io.inksieve.system.Progress;
import io.inksieve.system.Workers;
import io.inksieve.train.cascade.CascadeTrainer;
import io.inksieve.yaml.ConfigReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The fixture is a run on 100 drawn digits, broken off after its group and the first of its CNN's two epochs. */
class CheckpointFormatTest {
    @Test
    void formatOneStillOpensAndTrainingGoesOnFromIt(@TempDir Path folder) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/checkpoint-1"))) {
            for (Path file : files.filter(each -> each.toString().endsWith(".checkpoint"))
                    .toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        Checkpoint.Run run = Checkpoint.owner(folder);
        assertThat(run.seeds()).containsExactly("1");
        Config config = ConfigReader.parse(Config.class, "fixture", run.config(), List.of());
        // Other digits than the fixture's: its losses can then come only from the files.
        DataSet data = DrawnDigits.draw(100, 2);

        try (Device device = new CpuDevice(1);
                Workers workers = new Workers(1)) {
            TrainingContext context =
                    new TrainingContext(device, workers, Progress.SILENT, new PhaseTimer(), Checkpoint.resume(folder));
            TrainingResult trained = new CascadeTrainer(context)
                    .train(config, List.of(1L), data, "drawn")
                    .get(0);

            assertThat(trained.losses().get(0).values()).containsExactly(2.3851635f, 2.3546188f);
            assertThat(trained.losses().get(1).values()).hasSize(2).startsWith(2.5943823f);
        }
    }

    /** This fixture is a run that lacked only its model file. */
    @Test
    void savedSvmsHmmsSomsSearchesAndCombinersAreNotTrainedAgain(@TempDir Path out) throws IOException {
        Path folder = Files.createDirectory(out.resolve("checkpoint"));
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/checkpoint-1/mixed"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        Config config = ConfigReader.parse(
                Config.class, "fixture", Checkpoint.owner(folder).config(), List.of());
        try (Device device = new CpuDevice(1);
                Workers workers = new Workers(1)) {
            TrainingContext context =
                    new TrainingContext(device, workers, Progress.SILENT, new PhaseTimer(), Checkpoint.resume(folder));
            TrainingResult trained = new CascadeTrainer(context)
                    .train(config, List.of(1L), DrawnDigits.draw(400, 2), "drawn")
                    .get(0);

            assertThat(context.timer().seconds())
                    .containsKey("scoring")
                    .doesNotContainKeys("networks", "svms", "hmms", "soms");
            Cascade released = ModelFile.read(Path.of("src/test/resources/model-1/mixed.inksieve"))
                    .cascade();
            assertThat(trained.cascade().members().get(6).expert())
                    .usingRecursiveComparison()
                    .isEqualTo(released.members().get(6).expert());
        }
    }
}
