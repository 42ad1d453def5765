package io.inksieve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.inksieve.Trainer;
import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.Prediction;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.data.ConcatDataSource;
import io.inksieve.data.DataSet;
import io.inksieve.data.format.IdxFiles;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.data.synthetic.SyntheticSamples;
import io.inksieve.expert.Expert;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.image.Glyph;
import io.inksieve.image.Images;
import io.inksieve.math.RandomStream;
import io.inksieve.metrics.Evaluation;
import io.inksieve.metrics.Metrics;
import io.inksieve.store.ModelFile;
import io.inksieve.system.AtomicFile;
import io.inksieve.testing.Prerequisites;
import io.inksieve.testing.Run;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A small model of drawn digits meets writers who slant far backwards. */
class TuneTest {
    private static final String CONFIG = """
            data: {set: drawn, limit: 1500, test-limit: 300, outliers: 0.2}
            normalisation: box
            experts:
              net: {type: mlp, hidden: 47, epochs: 8, batch: 32}
              cnn: {type: cnn, layers: [{type: conv, maps: 16, size: 5, stride: 3}, pool], epochs: 3, batch: 32, optimiser: {type: adam, rate: 0.01}}
            cascade:
              rule: margin
              layers: {both: {experts: {net: grey-gradient, cnn: glyph}, combiner: product}}
            max-reject: 3%
            """;

    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    private static Path start;
    private static Path slanted;

    @BeforeAll
    static void trainTheStartingModel() {
        AtomicFile.write(shared.resolve("start.yaml"), CONFIG);
        Run.of("train", shared.resolve("start.yaml"), "--device=cpu", "--out", shared)
                .succeeded();
        start = shared.resolve("model.inksieve");
        slanted = shared.resolve("slanted");
        IdxFiles.write(slanted, "train", slanted(50, 11));
        IdxFiles.write(slanted, "t10k", slanted(300, 12));
    }

    private static DataSet slanted(int count, long seed) {
        DataSet upright = DrawnDigits.draw(count, seed);
        byte[] pixels = new byte[upright.images().pixels().length];
        for (int i = 0; i < pixels.length; i++) {
            int from = i % 28 - (i / 28 % 28 - 14) * 4 / 5;
            pixels[i] = from < 0 || from >= 28 ? 0 : upright.images().pixels()[i - i % 28 + from];
        }
        return new DataSet(new Images(28, 28, pixels), upright.labels(), upright.classes());
    }

    private Run tune(Path model, Path data, String... options) {
        return Run.of(Stream.concat(
                        Stream.of(
                                "tune", "--model", model, data, "--out", folder.resolve("out"), "--set=min-steps=120"),
                        Stream.of(options.length == 0 ? new String[] {"--device=cpu"} : options))
                .toArray());
    }

    private Path tuned() {
        return folder.resolve("out/model.inksieve");
    }

    private JsonNode metrics() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("out/metrics.json").toFile());
    }

    private static List<Prediction> read(Path model, DataSet data) {
        return new CascadePredictor(ModelFile.read(model).cascade()).read(data.images());
    }

    private static int misread(Path model, DataSet data) {
        return Metrics.of(new Evaluation(ModelFile.read(model).cascade(), data, data.labels(), read(model, data)))
                .forcedErrors();
    }

    @Test
    void fiftyImagesTeachItNewWritersAndItKeepsWhatItKnew() throws IOException {
        Run run = tune(start, slanted, "--device=cpu", "--set=rate=0.003").succeeded();

        int before = misread(start, slanted(300, 12));
        assertThat(metrics().at("/before/forcedErrors").intValue())
                .isEqualTo(before)
                .isGreaterThan(30);
        assertThat(metrics().get("forcedErrors").intValue()).isLessThan(before * 2 / 3);
        assertThat(run.out()).contains("300 test images", "before", "after", "Tuning removed");
        DataSet upright = DrawnDigits.draw(500, 13);
        assertThat(misread(tuned(), upright)).isLessThan(misread(start, upright) + 8);
        DataSet outliers =
                SyntheticSamples.outliers(upright, IntStream.range(0, 500).toArray(), 200, new RandomStream(4));
        assertThat(read(tuned(), outliers).stream().filter(Prediction::accepted).count())
                .isLessThan(read(start, outliers).stream()
                                .filter(Prediction::accepted)
                                .count()
                        + 10);
        assertThat(Run.of("inspect", tuned()).out())
                .contains("tuning 1", "50 images fitted", "no error rate is promised");
        assertThat(Run.of(
                                "calibrate",
                                "--model",
                                tuned(),
                                slanted.resolve("train-images-idx3-ubyte"),
                                "--max-error=20%",
                                "--out",
                                folder.resolve("c"))
                        .complaint(2))
                .contains("trained on these images");
    }

    @Test
    void wrongLabelsMakeItWorseAndItSaysSo() {
        DataSet digits = DrawnDigits.draw(200, 5);
        IdxFiles.write(
                folder.resolve("data"),
                "train",
                new DataSet(
                        digits.images(),
                        IntStream.of(digits.labels()).map(label -> 9 - label).toArray(),
                        digits.classes()));
        IdxFiles.write(folder.resolve("data"), "t10k", DrawnDigits.draw(100, 6));

        assertThat(tune(start, folder.resolve("data"), "--device=cpu", "--set=rate=0.003")
                        .succeeded()
                        .out())
                .contains("WORSE");
    }

    /** The starting model has learnt that a cross is no character, and rehearsal must not insist on it. */
    @Test
    void itLearnsAClassThatItRejected() throws IOException {
        DataSet digits = DrawnDigits.draw(100, 7);
        IdxFiles.write(folder.resolve("data"), "train", ConcatDataSource.join(List.of(digits, crosses(20, 1))));
        IdxFiles.write(folder.resolve("data"), "t10k", crosses(40, 2));

        Run run = tune(start, folder.resolve("data"), "--device=cpu", "--set=rate=0.003")
                .succeeded();

        assertThat(run.err()).contains("adding the class 10");
        assertThat(metrics().at("/before/forcedErrors").intValue()).isEqualTo(40);
        assertThat(metrics().get("correct").intValue()).isGreaterThan(30);
        DataSet upright = DrawnDigits.draw(500, 13);
        assertThat(misread(tuned(), upright)).isLessThan(misread(start, upright) + 8);
    }

    private static DataSet crosses(int count, int seed) {
        Random random = new Random(seed);
        ByteBuffer pixels = ByteBuffer.allocate(count * 28 * 28);
        for (int i = 0; i < count; i++) {
            BufferedImage image = new BufferedImage(28, 28, BufferedImage.TYPE_BYTE_GRAY);
            Graphics2D pen = image.createGraphics();
            pen.setStroke(new BasicStroke(1.5f + 2 * random.nextFloat()));
            pen.drawLine(4 + random.nextInt(5), 4 + random.nextInt(4), 19 + random.nextInt(5), 20 + random.nextInt(4));
            pen.drawLine(19 + random.nextInt(5), 4 + random.nextInt(4), 4 + random.nextInt(5), 20 + random.nextInt(4));
            pixels.put(((DataBufferByte) image.getRaster().getDataBuffer()).getData());
        }
        return new DataSet(
                new Images(28, 28, pixels.array()),
                IntStream.range(0, count).map(i -> 10).toArray(),
                IntStream.rangeClosed(0, 10).mapToObj(String::valueOf).toList());
    }

    @Test
    void writersStayOnOneSideAndABoundIsProvedOnOthers() throws IOException {
        Path data = folder.resolve("data");
        IdxFiles.write(data, "train", DrawnDigits.draw(1000, 8));
        Files.write(
                data.resolve("train-writers.tsv"),
                Stream.concat(Stream.of("writer"), IntStream.range(0, 1000).mapToObj(i -> "w" + i / 10))
                        .toList());

        Run run = tune(start, data, "--device=cpu", "--max-error=20%", "--set=epochs=2")
                .succeeded();

        assertThat(run.err()).contains("learning from 550 images, and holding out 450 by other writers");
        assertThat(ModelFile.read(tuned()).cascade().thresholdPolicy())
                .extracting(policy ->
                        ((OperatingTarget.MaxError) ((ThresholdPolicy.Fitted) policy).operatingTarget()).writers())
                .isEqualTo(35);
        assertThat(metrics().get("measuredOn").textValue()).isEqualTo("validation");
    }

    @Test
    void theApiWritesTheModelThatTheCommandDoes() throws IOException {
        tune(start, slanted, "--device=cpu", "--seed=4", "--threads=1", "--set=min-steps=10")
                .succeeded();

        Trainer.tuning(start)
                .data(slanted)
                .device("cpu")
                .set("seed", "4")
                .set("min-steps", "10")
                .train(folder.resolve("api"));

        assertThat(folder.resolve("api/model.inksieve")).hasSameBinaryContentAs(tuned());
    }

    @Test
    void bothDevicesTuneAlike() {
        Prerequisites.emulator();
        tune(start, slanted, "--device=cuda", "--set=min-steps=8", "--set=epochs=1", "--set=tf32=false")
                .succeeded();
        List<Prediction> onCuda = read(tuned(), slanted(50, 12));
        tune(start, slanted, "--device=cpu", "--set=min-steps=8", "--set=epochs=1")
                .succeeded();
        List<Prediction> onCpu = read(tuned(), slanted(50, 12));

        assertThat(onCpu).isNotEqualTo(read(start, slanted(50, 12)));
        for (int i = 0; i < onCpu.size(); i++) {
            assertThat(onCuda.get(i).confidence()).isCloseTo(onCpu.get(i).confidence(), within(0.01));
        }
    }

    @Test
    void otherExpertsStayAsTheyAreAndCannotTakeANewClass() {
        Path mixed = Path.of("src/test/resources/model-1/mixed.inksieve");
        Run run = tune(mixed, slanted, "--device=cpu", "--set=min-steps=10").succeeded();

        assertThat(run.err()).contains("cannot be tuned, and stay as they are: cnn on glyph, ", "svm on", "som on");
        Cascade before = ModelFile.read(mixed).cascade();
        Cascade after = ModelFile.read(tuned()).cascade();
        float[] view = new float[Glyph.AREA];
        Arrays.fill(view, 0.3f);
        for (int i = 0; i < before.members().size(); i++) {
            Expert expert = before.members().get(i).expert();
            float[] input = Arrays.copyOf(view, expert.inputs());
            assertThat(Arrays.equals(
                            expert.score(input, 1),
                            after.members().get(i).expert().score(input, 1)))
                    .as("%s is unchanged", expert)
                    .isEqualTo(!(expert instanceof Mlp));
        }
        IdxFiles.write(folder.resolve("data"), "train", crosses(20, 1));
        assertThat(tune(mixed, folder.resolve("data")).complaint(2))
                .contains("mixed.inksieve: cannot learn the new class '10'");
    }

    @Test
    void badRequestsGetOneLine() {
        assertThat(tune(start, slanted, "--max-error=1%", "--max-reject=1%").complaint(2))
                .contains("only one of");
        assertThat(tune(start, slanted, "--set=epocs=1").complaint(2)).contains("epochs");
        assertThat(tune(start, slanted, "--device=cpu", "--max-error=1%").complaint(1))
                .contains("cannot certify");
        assertThat(Run.of("tune", "--model", start, slanted, "--out", shared).complaint(2))
                .contains("would replace the model");
    }
}
