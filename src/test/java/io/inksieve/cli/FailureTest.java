package io.inksieve.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.testing.Run;
import io.inksieve.testing.TrainingFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailureTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            trian demo                          | did you mean 'train'?
            train                               | CONFIG
            train cascde                        | did you mean 'cascade'?
            train demo --devise cpu             | did you mean '--device'?
            train demo --device tpu             | tpu
            train demo --threads 0              | --threads
            train demo --seeds 1,1              | twice
            train demo --set copys=1            | did you mean 'copies'?
            train demo --set copies=-1          | copies
            train demo --data no/such/folder    | no such file
            inspect none.inksieve               | no such file
            evaluate --model pom.xml drawn      | not an inksieve model
            """)
    void wrongUsageAndBadInputExitWithTwoAndOneLine(String command, String cause) {
        Run run = Run.of((Object[]) command.split(" ", -1));
        assertThat(run.complaint(2)).contains(cause);
        assertThat(run.err()).hasLineCount(1);
    }

    @Test
    void helpIsAResultButNoCommandIsWrongUsage() {
        assertThat(Run.of("train", "--help").succeeded().out()).contains("--device", "--set");
        Run bare = Run.of();
        assertThat(bare.status()).isEqualTo(2);
        assertThat(bare.err()).contains("Usage:", "train", "evaluate");
    }

    @Test
    void anUnwritableFolderIsFoundBeforeTraining() throws IOException {
        TrainingFixture fixture = new TrainingFixture(folder);
        Files.writeString(fixture.out(), "a file");
        Run run = fixture.train();
        assertThat(run.complaint(2)).contains(fixture.out() + ": cannot write there");
        assertThat(run.err()).doesNotContain("features");
    }

    /** A limit on the size of files makes a write fail part-way, as a full disk does. Each group's checkpoint fits it. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskLeavesTheEarlierModelNoDraftAndACheckpointToResume() throws IOException, InterruptedException {
        TrainingFixture shop = new TrainingFixture(folder);
        byte[] earlier = shop.trainedBytes();
        List<String> command = new ArrayList<>(
                List.of("bash", "-c", "ulimit -f " + earlier.length * 3 / 4 / 1024 + " && exec \"$@\"", "-"));
        command.addAll(
                Run.javaCommand(List.of("--add-modules=jdk.incubator.vector"), Main.class, shop.command("--seed=2")));

        assertThat(Run.ofProcess(folder, command).complaint(1))
                .contains(shop.modelFile().toString())
                .containsIgnoringCase("too large");
        assertThat(shop.modelFile()).hasBinaryContent(earlier);
        assertThat(shop.out()).isDirectoryNotContaining("glob:**.part");
        assertThat(shop.train("--seed=2", "--resume").succeeded().err())
                .contains("resuming")
                .doesNotContain("networks");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anAccountWithoutAHomeCachesUnderTheVariableAndAnUnusableCacheIsNamed()
            throws IOException, InterruptedException {
        Path file = Files.createFile(folder.resolve("not a folder"));
        List<String> command =
                new ArrayList<>(List.of("env", "-u", "INKSIEVE_CACHE", "-u", "XDG_CACHE_HOME", "HOME=" + file));
        command.addAll(Run.javaCommand(
                List.of("-Duser.home=" + folder.resolve("none")),
                Main.class,
                "train",
                "src/test/resources/model-1/mixed.yaml",
                "--device=cpu",
                "--out",
                folder.resolve("out")));

        assertThat(Run.ofProcess(folder, command).complaint(1)).contains(file + "/.cache/inksieve", "INKSIEVE_CACHE");
    }

    @Test
    void aDivergingLossNamesItsNetworkAndKeepsTheEarlierModel() throws IOException {
        TrainingFixture fixture = new TrainingFixture(folder);
        byte[] earlier = fixture.trainedBytes();
        assertThat(fixture.train("views.best.probe=null", "experts.net.optimiser={type: sgd, rate: 1e30}")
                        .complaint(1))
                .contains("network main.1/", "diverged");
        assertThat(fixture.modelFile()).hasBinaryContent(earlier);
    }

    @Test
    void otherwiseStandsInOnlyForMissingDataAndSaysSo() throws IOException {
        TrainingFixture fixture = new TrainingFixture(folder);
        Path absent = Files.writeString(folder.resolve("absent.yaml"), "extends: tiny.yaml\ndata: {set: no-such-set}");
        Path drawn =
                Files.writeString(folder.resolve("drawn.yaml"), "extends: tiny.yaml\ndata: {set: drawn, limit: 200}");
        String out = "--out=" + fixture.out();
        assertThat(Run.of("train", absent, "--device=cpu", out).complaint(2)).contains("no data set 'no-such-set'");
        assertThat(Run.of("train", absent, "--otherwise", drawn, "--device=cpu", out)
                        .succeeded()
                        .err())
                .contains("no data set 'no-such-set'", "training " + drawn + " instead");
        assertThat(fixture.metric("total")).isEqualTo(2000);
        assertThat(fixture.train("--otherwise=" + drawn).succeeded().err()).doesNotContain("instead");
    }

    @Test
    void ctrlCAfterTheModelIsWrittenDoesNotAdviseTrainingItAgain(@TempDir Path own) {
        TrainingFixture finished = new TrainingFixture(own);
        finished.train().succeeded();
        assertThat(TrainCommand.advice(finished.out())).doesNotContain("--resume");
    }
}
