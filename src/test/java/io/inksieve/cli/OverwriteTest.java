package io.inksieve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.Trainer;
import io.inksieve.experiment.ModelBackup;
import io.inksieve.image.file.Pictures;
import io.inksieve.store.ModelFile;
import io.inksieve.system.AtomicFile;
import io.inksieve.system.Progress;
import io.inksieve.testing.Run;
import io.inksieve.testing.TrainingFixture;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No command destroys what it reads, or hides that its results were not written. */
class OverwriteTest {
    private static TrainingFixture trained;

    private Path folder;

    @BeforeAll
    static void train(@TempDir Path home) {
        trained = new TrainingFixture(home);
        trained.train().succeeded();
    }

    /** Beside the trained files, so that no link leads out of the temporary folder. */
    @BeforeEach
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory(trained.config().getParent(), "case");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            export --model MODEL --onnx                          | out/model.inksieve
            features --model MODEL DATA --out                    | out/model.inksieve
            features --model MODEL DATA --out                    | data/train-images-idx3-ubyte
            evaluate --model MODEL DATA --report                 | out/model.inksieve
            evaluate --model MODEL DATA --report                 | data/t10k-labels-idx1-ubyte
            evaluate --model MODEL IMAGES --report               | data/t10k-images-idx3-ubyte
            evaluate --model MODEL IMAGES --report               | data/t10k-labels-idx1-ubyte
            calibrate --model MODEL DATA --max-reject 5% --out   | data/t10k-images-idx3-ubyte
            """)
    void anInputIsRefusedAsOutputUnderAnyName(String command, String victim) throws IOException {
        Path input = trained.config().resolveSibling(victim);
        byte[] before = Files.readAllBytes(input);
        List<Path> names = List.of(
                input,
                Files.createSymbolicLink(folder.resolve("soft.html"), input),
                Files.createLink(folder.resolve("hard.html"), input),
                Files.createSymbolicLink(folder.resolve("through"), input.getParent())
                        .resolve(input.getFileName()));
        Map<String, Object> words = Map.of(
                "MODEL",
                trained.modelFile(),
                "DATA",
                trained.data(),
                "IMAGES",
                trained.data().resolve("t10k-images-idx3-ubyte"));
        for (Path name : names) {
            Object[] line = Stream.concat(
                            Stream.of(command.split(" ", -1)).map(word -> words.getOrDefault(word, word)),
                            Stream.of(name))
                    .toArray();
            assertThat(Run.of(line).complaint(2)).contains(name + ": the result would replace");
            assertThat(name).hasBinaryContent(before);
        }
    }

    @Test
    void aReportInADataFolderMayBeWrittenAgainButNoImageOrLinkedFile() throws IOException {
        Path data = folder.resolve("data");
        Path image = Pictures.write(data.resolve("0/a.png"), "png", Pictures.blank());
        Path labels = Files.writeString(folder.resolve("elsewhere.csv"), "1,2");
        Files.createSymbolicLink(image.resolveSibling("linked.csv"), labels);
        Path listed = Pictures.write(folder.resolve("listed.png"), "png", Pictures.blank());
        for (int round = 0; round < 2; round++) {
            evaluate(data, "--report=" + data.resolve("report.html")).succeeded();
        }
        for (Path input : List.of(image, labels, listed)) {
            assertThat(evaluate(data, "--report=" + input).complaint(2)).contains("would replace");
        }
    }

    @ParameterizedTest
    @CsvSource({"train, metrics.json", "train, model.inksieve", "analyze, analysis.html"})
    void aRunReplacesNeitherItsDataNorAConfigThatItExtends(String command, String result) throws IOException {
        Path base = Files.copy(trained.config(), folder.resolve(result));
        Path config = Files.writeString(folder.resolve("mine.yaml"), "extends: " + result);
        Object[] line = {command, config, "--device=cpu", "--data", trained.data(), "--out", folder};
        assertThat(Run.of(line).complaint(2)).contains("would replace this config (" + base);

        Files.copy(trained.config(), config, StandardCopyOption.REPLACE_EXISTING);
        Files.delete(base);
        Files.createLink(base, trained.data().resolve("train-labels-idx1-ubyte"));
        assertThat(Run.of(line).complaint(2)).contains("would replace the data");
        assertThatThrownBy(
                        () -> Trainer.of(config.toString()).data(trained.data()).train(linkedReport()))
                .hasMessageContaining("would replace the data");
    }

    @Test
    void reproduceDoesNotReplaceItsData() throws IOException {
        Files.createSymbolicLink(folder.resolve("comparison.md"), trained.data().resolve("train-images-idx3-ubyte"));
        assertThat(Run.of("reproduce", "cho1997", "--data", trained.data(), "--out", folder)
                        .complaint(2))
                .contains("would replace the data");
    }

    @Test
    void aGlyphDoesNotReplaceAnImageThatIsRead() throws IOException {
        Path first = Pictures.write(folder.resolve("a.png"), "png", Pictures.blank());
        Path second = Files.copy(first, folder.resolve("000001-a.png"));
        assertThat(Run.of("read", "--model", trained.modelFile(), "--glyphs", folder, first, second)
                        .complaint(2))
                .contains("would replace the input");
        assertThat(second).hasSameBinaryContentAs(first);
    }

    @Test
    void trainingAgainKeepsEachEarlierModelOnce() throws IOException {
        TrainingFixture fixture = new TrainingFixture(folder);
        AtomicFile.write(fixture.modelFile(), Files.readAllBytes(trained.modelFile()));
        Path first = fixture.out().resolve("model.previous-1.inksieve");

        assertThat(fixture.train("--seed=2").succeeded().err()).contains("kept the earlier model as " + first);
        assertThat(first).hasSameBinaryContentAs(trained.modelFile());
        byte[] second = Files.readAllBytes(fixture.modelFile());
        assertThat(second).isNotEqualTo(Files.readAllBytes(first));

        for (int round = 0; round < 2; round++) {
            ModelBackup.replace(fixture.modelFile(), ModelFile.read(fixture.modelFile()), Progress.SILENT);
        }
        assertThat(first).hasSameBinaryContentAs(trained.modelFile());
        assertThat(fixture.out().resolve("model.previous-2.inksieve")).hasBinaryContent(second);
        assertThat(fixture.out().resolve("model.previous-3.inksieve")).doesNotExist();
    }

    @Test
    void calibratingInPlaceKeepsTheEarlierModel() throws IOException {
        Path model = Files.copy(trained.modelFile(), folder.resolve("m.inksieve"));
        Run run = Run.of("calibrate", "--model", model, trained.data(), "--max-reject=30%", "--out", model);
        assertThat(run.succeeded().err()).contains("m.previous-1.inksieve");
        assertThat(folder.resolve("m.previous-1.inksieve")).hasSameBinaryContentAs(trained.modelFile());
        assertThat(Files.mismatch(model, trained.modelFile())).isNotNegative();
    }

    @Test
    void resultsThatCannotBeWrittenExitWithOne() {
        String model = trained.modelFile().toString();
        for (List<String> command : List.of(
                List.of("evaluate", "--json", "--model", model, trained.data().toString()),
                List.of("read", "--model", model, trained.data() + "/t10k-images-idx3-ubyte"),
                List.of("inspect", model),
                List.of("reproduce"),
                List.of("--version"))) {
            PrintWriter closed = new PrintWriter(new StringWriter());
            closed.close();
            StringWriter err = new StringWriter();
            int status = Main.run(closed, new PrintWriter(err), command.toArray(String[]::new));
            assertThat(new Run(status, "", err.toString()).complaint(1)).contains("cannot write the results");
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aDeviceIsWrittenToAndNotReplaced() throws IOException {
        Path full = Files.createSymbolicLink(folder.resolve("full"), Path.of("/dev/full"));
        assertThat(evaluate(trained.data(), "--report=" + full).complaint(1)).contains(full + ": cannot write");
        assertThat(full).isSymbolicLink();
        Files.delete(full);
    }

    private Path linkedReport() throws IOException {
        Path out = Files.createDirectory(folder.resolve("api"));
        Files.createLink(out.resolve("report.html"), trained.data().resolve("train-labels-idx1-ubyte"));
        return out;
    }

    private static Run evaluate(Path data, String option) {
        return Run.of("evaluate", "--model", trained.modelFile(), data, option);
    }
}
