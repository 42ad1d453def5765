package io.inksieve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.inksieve.data.format.IdxFiles;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.image.scan.Strip;
import io.inksieve.store.NumberModelFile;
import io.inksieve.system.AtomicFile;
import io.inksieve.testing.FieldPictures;
import io.inksieve.testing.Prerequisites;
import io.inksieve.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NumberTrainingTest {
    private static final String CONFIG = """
            strings: {characters: {drawn: 1}, count: 12000, width: 64, validation: 0.1}
            network:
              layers:
                - {maps: 16, size: [5, 5], stride: [2, 2]}
                - {maps: 16, stride: [2, 2]}
                - {maps: 32, stride: [2, 1]}
                - {maps: 48, size: [4, 3]}
              epochs: 3
              batch: 16
              rate: 0.01
            min-confidence: 0.5
            """;

    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    private static Path config;
    private static Path characters;
    private static Path model;

    @BeforeAll
    static void train() {
        config = shared.resolve("tiny.yaml");
        AtomicFile.write(config, CONFIG);
        characters = shared.resolve("characters");
        IdxFiles.write(characters, "train", DrawnDigits.draw(600, 1));
        IdxFiles.write(characters, "t10k", DrawnDigits.draw(100, 2));
        train(shared, "--device=cpu").succeeded();
        model = shared.resolve("model.inksieve");
    }

    private static Run train(Path out, String... options) {
        return Run.of(Stream.concat(Stream.of("train", config, "--data", characters, "--out", out), Stream.of(options))
                .toArray());
    }

    private static JsonNode metrics(Path out) throws IOException {
        return new ObjectMapper().readTree(out.resolve("metrics.json").toFile());
    }

    /** Three digits each. With {@code swapped}, the writers' 3 means 8 and their 8 means 3. */
    private Path fields(String name, int count, int seed, boolean swapped) throws IOException {
        Path data = Files.createDirectories(folder.resolve(name));
        List<String> rows = new ArrayList<>(List.of("file,text"));
        Random random = new Random(seed);
        for (int i = 0; i < count; i++) {
            String text = String.valueOf(1000 + random.nextInt(1000)).substring(1);
            ImageIO.write(
                    FieldPictures.of(text, random.nextInt(40)),
                    "png",
                    data.resolve(i + ".png").toFile());
            rows.add(i + ".png,"
                    + (swapped ? text.replace('3', 'x').replace('8', '3').replace('x', '8') : text));
        }
        Files.write(data.resolve("labels.csv"), rows);
        return data;
    }

    @Test
    void aModelLearnsStringsFromSingleCharacters() throws IOException {
        JsonNode read = new ObjectMapper()
                .readTree(Run.of("evaluate", "--json", "--model", model, fields("data", 100, 1, false))
                        .succeeded()
                        .out());

        assertThat(read.get("forcedErrors").intValue())
                .as("guessing gets them all wrong")
                .isLessThan(25);
        assertThat(metrics(shared).get("measuredOn").textValue()).isEqualTo("test");
        assertThat(shared.resolve("report.html")).exists();
        assertThat(shared.resolve("checkpoint")).doesNotExist();
        assertThat(Run.of("inspect", model).succeeded().out()).contains("12000 strips", "from a confidence of 50%");
    }

    @Test
    void tuningLearnsTheUsersOwnHabitsAndCannotBeCertifiedOnThem() throws IOException {
        Path training = fields("data/train", 100, 2, true);
        fields("data/test", 100, 3, true);
        Path out = folder.resolve("out");

        Run run = Run.of(
                        "tune",
                        "--model",
                        model,
                        folder.resolve("data"),
                        "--out",
                        out,
                        "--device=cpu",
                        "--set=strips=4000",
                        "--set=rehearsal=0",
                        "--set=rate=0.005")
                .succeeded();

        assertThat(metrics(out).at("/before/forcedErrors").intValue()).isGreaterThan(35);
        assertThat(metrics(out).get("forcedErrors").intValue()).isLessThan(20);
        assertThat(run.out()).contains("Tuning removed");
        assertThat(NumberModelFile.read(out.resolve("model.inksieve")).networks())
                .hasSize(2);
        assertThat(Run.of(
                                "calibrate",
                                "--model",
                                out.resolve("model.inksieve"),
                                training,
                                "--max-error=30%",
                                "--out",
                                folder.resolve("c"))
                        .complaint(2))
                .contains("trained on");
    }

    @Test
    void tuningProvesABoundOnFieldsThatItHeldOut() throws IOException {
        Run run = Run.of(
                        "tune",
                        "--model",
                        model,
                        fields("data", 300, 4, false),
                        "--out",
                        folder.resolve("out"),
                        "--device=cpu",
                        "--set=strips=600",
                        "--max-error=30%")
                .succeeded();

        assertThat(run.err()).contains("certified: at most 30%").doesNotContain("nothing is rehearsed");
    }

    @Test
    void aShortRunOnCudaGivesTheNetworkThatTheCpuDoes() {
        Prerequisites.emulator();
        float[][] outputs = Stream.of("cpu", "cuda")
                .map(device -> {
                    train(
                                    folder.resolve(device),
                                    "--device=" + device,
                                    "--set=strings.count=96",
                                    "--set=network.rate=0.001",
                                    "--set=tf32=false")
                            .succeeded();
                    return NumberModelFile.read(folder.resolve(device + "/model.inksieve"))
                            .networks()
                            .get(0)
                            .logProbabilities(
                                    Strip.of(FieldPictures.of("42", 0)).image(), 0);
                })
                .toArray(float[][]::new);

        assertThat(outputs[1]).containsExactly(outputs[0], within(0.02f));
        assertThat(outputs[1][16])
                .as("the blank has gained on the other 16 classes")
                .isGreaterThan((float) Math.log(1.1 / 17));
    }

    @Test
    void badRequestsGetOneLine() throws IOException {
        assertThat(train(folder, "--seeds=1,2").complaint(2)).contains("one seed");
        assertThat(train(folder, "--set=network.layers=[{maps: 16, size: [3, 2]}]")
                        .complaint(2))
                .contains("odd width");
        assertThat(train(folder, "--set=network.layers=[{maps: 16, stride: [4, 4]}, {maps: 16, size: [10, 1]}]")
                        .complaint(2))
                .contains("higher than its input");
        assertThat(train(folder, "--set=strings.count=2000000").complaint(2)).contains("limit of 2 GB");
        assertThat(Run.of(
                                "train",
                                config,
                                "--data",
                                fields("data", 10, 1, false),
                                "--out",
                                folder.resolve("out"),
                                "--device=cpu")
                        .complaint(2))
                .contains("tune --number");
    }
}
