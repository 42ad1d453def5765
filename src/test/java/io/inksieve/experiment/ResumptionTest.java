package io.inksieve.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.cli.Main;
import io.inksieve.config.Config;
import io.inksieve.data.catalog.DataSources;
import io.inksieve.data.format.IdxFiles;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.device.Device;
import io.inksieve.device.cpu.CpuDevice;
import io.inksieve.store.ModelFile;
import io.inksieve.system.AtomicFile;
import io.inksieve.system.Progress;
import io.inksieve.system.Sha256;
import io.inksieve.system.Workers;
import io.inksieve.testing.Run;
import io.inksieve.testing.TrainingFixture;
import io.inksieve.train.Checkpoint;
import io.inksieve.yaml.ConfigReader;
import io.inksieve.yaml.ConfigWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ResumptionTest {
    private static final String FIRST_CNNS = "level 1: 2 CNNs";
    private static final String FIRST_GROUP = "level 1: 2 networks";
    private static final String SECOND_GROUP = "level 2: 2 networks";

    private static byte[] unbroken;

    @TempDir
    private Path folder;

    private TrainingFixture fixture;
    private Path checkpoint;

    /** Stops a run, as a fault would, once the task of this name has done so many units. */
    private record Tripwire(String task, long units) implements Progress {
        @Override
        public void notice(String line) {}

        @Override
        public Task start(String name, long total) {
            AtomicLong done = new AtomicLong();
            return more -> {
                if (name.startsWith(task) && done.addAndGet(more) >= units) {
                    throw new CancellationException();
                }
            };
        }
    }

    @BeforeAll
    static void trainWithoutABreak(@TempDir Path shared) throws IOException {
        unbroken = CnnConfigs.mixed(shared).trainedBytes("--threads=1");
    }

    @BeforeEach
    void prepare() {
        fixture = CnnConfigs.mixed(folder);
        checkpoint = fixture.out().resolve("checkpoint");
    }

    @Test
    void aBreakInMidCnnWhileWeightsAreBeingAveragedChangesNoByte() {
        // An epoch has 20 steps, so this is in the last of the first CNN's three.
        breakAt(FIRST_CNNS, 50);

        assertThat(resume().err()).doesNotContain(FIRST_GROUP).contains(SECOND_GROUP);
    }

    @Test
    void aBreakBetweenGroupsChangesNoByteAndLeavesNoLitter() throws IOException {
        breakAt(SECOND_GROUP, 1);
        Files.createFile(checkpoint.resolve(".inksieve-killed-in-mid-write.part"));

        assertThat(resume().err()).doesNotContain(FIRST_GROUP);
    }

    @Test
    void aKilledProcessResumesToTheSameModelAndCostsNoEarlierOne() throws IOException, InterruptedException {
        AtomicFile.write(fixture.modelFile(), "earlier");
        startUntilItHasWork(List.of()).destroyForcibly().waitFor();

        assertThat(fixture.modelFile()).hasContent("earlier");
        assertThat(resume().err()).doesNotContain(FIRST_GROUP);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void ctrlCLeavesACheckpointAndNoDraftAndSaysHowToGoOn() throws IOException, InterruptedException {
        // A build that runs in the background would hand down its deafness to the signal.
        Process process = startUntilItHasWork(List.of("env", "--default-signal=INT"));
        Run.ofProcess(folder, List.of("sh", "-c", "kill -INT " + process.pid())).succeeded();

        assertThat(process.waitFor()).isEqualTo(130);
        assertThat(Files.readString(folder.resolve("log")))
                .contains("stopped; add --resume", checkpoint.toString())
                .doesNotContain("\tat ");
        assertThat(checkpoint).isDirectoryNotContaining("glob:**.part");
        assertThat(resume().err()).doesNotContain(FIRST_GROUP);
    }

    private Process startUntilItHasWork(List<String> prefix) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(prefix);
        command.addAll(Run.javaCommand(
                List.of("--add-modules=jdk.incubator.vector"), Main.class, fixture.command("--threads=1")));
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        // The run's record, a group, and a CNN's first epoch.
        while (process.isAlive()
                && (!Files.exists(checkpoint) || parts(checkpoint).size() < 3)) {
            Thread.sleep(2);
        }
        return process;
    }

    @Test
    void aCheckpointOfAnotherConfigSeedOrDataIsRefusedAndKept() throws IOException {
        breakAt(FIRST_CNNS, 1);

        assertThat(fixture.train("--resume", "experts.conv.epochs=4").complaint(2))
                .contains("another config");
        assertThat(fixture.train("--resume", "--seed=2").complaint(2)).contains("the seeds 1");
        IdxFiles.write(fixture.data(), "train", DrawnDigits.draw(400, 8));
        assertThat(fixture.train("--resume").complaint(2)).contains("other training data");
        assertThat(parts(checkpoint)).hasSize(3);
    }

    @Test
    void aRunWithoutResumeSetsTheCheckpointAside() throws IOException {
        breakAt(FIRST_CNNS, 1);
        Path aside = fixture.out().resolve("checkpoint-1");

        assertThat(new TrainingFixture(folder).train().succeeded().err()).contains("aside, as " + aside);
        Files.move(aside, checkpoint);
        fixture = CnnConfigs.mixed(folder);
        assertThat(resume().err()).doesNotContain(FIRST_GROUP);
    }

    @Test
    void aDamagedCheckpointIsRefusedButDoesNotStandInTheWayOfANewRun() throws IOException {
        breakAt(FIRST_CNNS, 1);
        for (Path part : parts(checkpoint)) {
            Files.write(part, Arrays.copyOf(Files.readAllBytes(part), 40));
        }

        assertThat(fixture.train("--resume").complaint(2)).contains("cut short", "without --resume");
        new TrainingFixture(folder).train().succeeded();
        assertThat(parts(fixture.out().resolve("checkpoint-1"))).hasSize(3);
    }

    private void breakAt(String task, long units) {
        breakAt(ConfigReader.read(Config.class, fixture.config().toString(), List.of()), task, units);
    }

    private void breakAt(Config config, String task, long units) {
        try (Device device = new CpuDevice(1);
                Workers workers = new Workers(1)) {
            Experiment experiment = new Experiment(device, workers, new Tripwire(task, units));
            assertThatThrownBy(() ->
                            experiment.run(config, List.of(1L), DataSources.at(fixture.data()), fixture.out(), false))
                    .isInstanceOf(CancellationException.class);
        }
    }

    private Run resume() {
        Run run = fixture.train("--resume", "--threads=1").succeeded();
        assertThat(run.err()).contains("resuming from");
        assertThat(fixture.modelFile()).hasBinaryContent(unbroken);
        assertThat(checkpoint).doesNotExist();
        return run;
    }

    private static List<Path> parts(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".checkpoint")).toList();
        }
    }

    @Test
    void theCommandThatBeganARunOnAnEarlierRevisionOfAStockConfigResumesIt() {
        List<String> shorter = List.of("experts.net.min-steps=0", "cascade.levels=2");
        Config earlier = ConfigReader.read(Config.class, "demo@1", shorter);
        breakAt(earlier, "level 2", 1);

        Run run = Run.of(
                "train",
                "demo",
                "--set",
                shorter.get(0),
                "--set",
                shorter.get(1),
                "--device=cpu",
                "--resume",
                "--data",
                fixture.data(),
                "--out",
                fixture.out());

        assertThat(run.succeeded().err()).contains("resuming from").doesNotContain("level 1");
        assertThat(ModelFile.read(fixture.modelFile()).config()).isEqualTo(ConfigWriter.yaml(earlier));
    }

    /** The checkpoint is made to name another device, and the second time it lacks its ranking, as those of format 1 may. */
    @Test
    void anotherDeviceTakesTheRankedFeaturesFromTheCheckpointOrRefusesIt() throws IOException {
        fixture = new TrainingFixture(folder);
        for (boolean ranked : new boolean[] {true, false}) {
            breakAt("level 2", 1);
            Checkpoint.Run owner = Checkpoint.owner(checkpoint);
            Path other = folder.resolve("other");
            Checkpoint.start(other, new Checkpoint.Run(owner.config(), owner.seeds(), owner.data(), "cuda, a card"));
            Path record = parts(other).get(0);
            Files.move(record, checkpoint.resolve(record.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            if (ranked) {
                assertThat(fixture.train("--resume").succeeded().err())
                        .contains("begun on the device 'cuda, a card'")
                        .doesNotContain("level 1");
            } else {
                Files.delete(
                        checkpoint.resolve(Sha256.hex("1 ranked best".getBytes(StandardCharsets.UTF_8))
                                        .substring(0, 16) + ".checkpoint"));
                assertThat(fixture.train("--resume").complaint(2))
                        .contains("view 'best'", "only on the device 'cuda, a card'");
            }
        }
    }
}
