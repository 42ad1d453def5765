package io.inksieve.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.Model;
import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.Prediction;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.cascade.ThresholdSweep;
import io.inksieve.config.Config;
import io.inksieve.data.ConcatDataSource;
import io.inksieve.data.DataSet;
import io.inksieve.data.SampleMetadata;
import io.inksieve.data.format.IdxFiles;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.image.scan.Scan;
import io.inksieve.metrics.Evaluation;
import io.inksieve.metrics.StageAnswers;
import io.inksieve.recognition.Answer;
import io.inksieve.recognition.ScanReader;
import io.inksieve.store.ModelFile;
import io.inksieve.system.AtomicFile;
import io.inksieve.system.Progress;
import io.inksieve.system.SetupException;
import io.inksieve.system.Workers;
import io.inksieve.testing.Run;
import io.inksieve.testing.TrainingFixture;
import io.inksieve.train.Checkpoint;
import io.inksieve.train.Split;
import io.inksieve.train.calibration.ErrorCounts;
import io.inksieve.train.calibration.LearnThenTest;
import io.inksieve.yaml.ConfigReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A promise rests only on images that are independent of the model and of each other. */
class IndependenceTest {
    private static final Path OLD_MODEL = Path.of("src/test/resources/model-1/model.inksieve");
    private static final DataSet TRAINING = DrawnDigits.draw(600, 1);
    private static final DataSet FRESH = DrawnDigits.draw(500, 3);
    private static final String CONFIG = """
            data: {validation: 0.2, calibration: 0.4}
            experts:
              net: {type: mlp, hidden: 16, epochs: 8, batch: 32, optimiser: {type: adam, rate: 0.02}}
            cascade: {layers: {main: {experts: {net: [roberts-gradient]}}}}
            """;

    private static TrainingFixture trained;

    @TempDir
    private Path folder;

    @BeforeAll
    static void train(@TempDir Path shared) {
        trained = new TrainingFixture(shared, TRAINING);
        writeWriters(trained.data(), TRAINING.size(), image -> "w" + image / 10);
        AtomicFile.write(trained.config(), CONFIG);
        trained.train().succeeded();
    }

    @Test
    void trainingAndValidationImagesAreLeftOutAndCounted() {
        write(ConcatDataSource.join(List.of(TRAINING, FRESH)));
        for (String target : List.of("--max-error=20%", "--max-reject=10%")) {
            Run run = calibrate(trained.modelFile(), target).succeeded();
            assertThat(run.err())
                    .contains("leaving out 600 images that the model was trained on")
                    .doesNotContain("no fingerprints");
            assertThat(run.out()).contains("500 held-out samples");
        }
        write(TRAINING.select(IntStream.range(0, 300).toArray()));
        assertThat(calibrate(trained.modelFile(), "--max-error=20%").complaint(2))
                .contains("was trained on these images");
    }

    @Test
    void aModelWithoutAllItsFingerprintsSaysSo() {
        write(FRESH);
        assertThat(calibrate(OLD_MODEL, "--max-reject=50%").succeeded().err())
                .contains("no fingerprints of its training images");
        Model old = ModelFile.read(OLD_MODEL);
        Path tuned = folder.resolve("tuned.inksieve");
        ModelFile.write(
                tuned,
                new Model(
                        old.cascade(),
                        old.config(),
                        old.provenance(),
                        Provenance.withSeen(old.trainedOn(), FRESH.select(new int[] {0, 1})),
                        List.of()));
        assertThat(calibrate(tuned, "--max-reject=50%").succeeded().err())
                .contains("no fingerprints of some of", "leaving out 2 images");
        assertThat(Run.of("inspect", tuned).out()).contains("of 2 training images; incomplete");
    }

    @Test
    void theBuiltInModelIsTheDefaultAndReadsAllOfAFolder() throws IOException {
        Path sevens = Files.createDirectories(data().resolve("7"));
        for (int i = 0; i < 5; i++) {
            Files.copy(Path.of("samples/photo-7.jpg"), sevens.resolve(i + ".jpg"));
        }
        assertThat(Run.of("calibrate", data(), "--max-reject=50%", "--out", out())
                        .succeeded()
                        .out())
                .contains("of 5 held-out samples");
        assertThat(ModelFile.read(out()).config())
                .isEqualTo(ModelFile.read(Path.of("src/main/resources/io/inksieve/models/default.inksieve"))
                        .config());
    }

    @Test
    void copiesCountOnce() {
        write(FRESH.select(IntStream.range(0, 1600).map(image -> image % 40).toArray()));
        Run run = calibrate(trained.modelFile(), "--max-error=2%");
        assertThat(run.complaint(1)).contains(": 40 calibration samples cannot certify");
        assertThat(run.err()).contains("leaving out 1,560 images as copies");
    }

    @Test
    void noisyCopiesBreakTheBoundNoMoreOftenThanAllowed() {
        Model model = ModelFile.read(trained.modelFile());
        DataSet population = DrawnDigits.draw(3000, 5);
        try (Workers workers = new Workers(1)) {
            StageAnswers answers = StageAnswers.of(model.cascade(), population, "data", workers);
            ThresholdSweep truth = answers.sweep();
            OperatingTarget.Evidence all = truth.at(-6);
            double bound = 0.9 * all.errors() / all.accepted();
            Predicate<Float> breaks = threshold ->
                    truth.at(threshold).errors() > bound * truth.at(threshold).accepted();
            Certification certification = new Certification(model, "data", workers, Progress.SILENT);
            Random random = new Random(1);
            int broken = 0;
            int certified = 0;
            int brokenByCountingAll = 0;
            for (int trial = 0; trial < 100; trial++) {
                int[] images = random.ints(150, 0, population.size())
                        .flatMap(image -> IntStream.range(0, 8).map(copy -> image))
                        .toArray();
                ErrorCounts everyCopy =
                        new ErrorCounts.Independent(answers.sweep(images).onGrid());
                brokenByCountingAll += new LearnThenTest(everyCopy, model.validation(), 0.95)
                                .certify(bound)
                                .filter(fitted -> breaks.test(fitted.logOdds()))
                                .isPresent()
                        ? 1
                        : 0;
                Optional<Float> threshold = threshold(certification, noisy(population.select(images), random), bound);
                certified += threshold.isPresent() ? 1 : 0;
                broken += threshold.filter(breaks).isPresent() ? 1 : 0;
            }
            System.out.printf(
                    Locale.ROOT,
                    "copies, bound %.3f: %d certified, %d broken, %d by counting all%n",
                    bound,
                    certified,
                    broken,
                    brokenByCountingAll);
            assertThat(certified).isPositive();
            assertThat(broken).isLessThanOrEqualTo(5);
            assertThat(brokenByCountingAll).isGreaterThan(10);
        }
    }

    @Test
    void knownWritersGetAPromiseForNewWritersWithoutThoseOfTheTraining() {
        write(FRESH);
        writeWriters(data(), FRESH.size(), image -> "w" + (50 + image / 10));
        assertThat(calibrate(trained.modelFile(), "--max-error=20%").succeeded().err())
                .contains("leaving out 100 images by writers");
        assertThat(Run.of("inspect", out()).out())
                .contains("for new writers like the 40 of the 400 held-out samples", "per writer");
    }

    @Test
    void tooFewWritersAreRefusedWithAWayOut() {
        write(FRESH);
        writeWriters(data(), FRESH.size(), image -> "new" + image % 3);
        assertThat(calibrate(trained.modelFile(), "--max-error=20%").complaint(1))
                .contains("takes 20 writers", "have 3", "--per-image");
        assertThat(calibrate(trained.modelFile(), "--max-error=20%", "--per-image")
                        .succeeded()
                        .out())
                .contains("500 held-out samples", "per image");
    }

    @Test
    void trainHoldsOutWholeWritersIfThereAreEnough() {
        TrainingFixture fixture = new TrainingFixture(folder, TRAINING);
        AtomicFile.write(fixture.config(), CONFIG);
        writeWriters(fixture.data(), TRAINING.size(), image -> "w" + image / 10);
        assertThat(fixture.train("max-error=25%").succeeded().err())
                .contains("for new writers like the 24 of the 240")
                .doesNotContain("leaving out");
        writeWriters(fixture.data(), TRAINING.size(), image -> "w" + image / 100);
        assertThat(fixture.train("max-error=25%").succeeded().err()).contains("so the promise is per image");
    }

    @Test
    void aResumedRunKeepsTheSplitThatItBeganWith() {
        Config config = ConfigReader.parse(Config.class, "config", CONFIG, List.of());
        DataSet copied = TRAINING.select(
                IntStream.range(0, 600).map(image -> image % 100).toArray());
        Split.of(
                copied,
                List.of(config),
                Checkpoint.start(folder.resolve("new"), new Checkpoint.Run("", List.of(), "", "")),
                Progress.SILENT);
        Split grouped = Split.of(copied, List.of(config), Checkpoint.resume(folder.resolve("new")), Progress.SILENT)
                .get(0);
        assertThat(grouped).usingRecursiveComparison().isEqualTo(Split.of(copied, config));
        assertThat(IntStream.of(grouped.fit()).map(image -> image % 100).toArray())
                .doesNotContain(IntStream.of(grouped.validation())
                        .map(image -> image % 100)
                        .toArray());
        // A checkpoint without splits is of a release that took every image for a different one.
        DataSet distinct = new DataSet(TRAINING.images(), copied.labels(), copied.classes());
        assertThat(Split.of(copied, List.of(config), Checkpoint.resume(folder.resolve("old")), Progress.SILENT)
                        .get(0))
                .usingRecursiveComparison()
                .isEqualTo(Split.of(distinct, config));
    }

    @Test
    void severalCharactersAreRejectedByEvaluationAndCalibrationAsByReading() {
        DataSet data = FRESH.with(IntStream.range(0, FRESH.size())
                .mapToObj(image -> new SampleMetadata(null, image % 5 == 0))
                .toList());
        try (Workers workers = new Workers(1)) {
            Cascade cascade = new Certification(ModelFile.read(trained.modelFile()), "data", workers, Progress.SILENT)
                    .rejectingAtMost(data, 0.1);
            List<Answer> read = new ScanReader(cascade)
                    .read(IntStream.range(0, data.size())
                            .mapToObj(image -> new Scan(
                                    data.images().select(new int[] {image}),
                                    image % 5 == 0 ? Scan.Status.SEVERAL : Scan.Status.CHARACTER))
                            .toList());
            assertThat(Evaluation.of(cascade, data, "data", workers).predictions().stream()
                            .map(Prediction::accepted))
                    .containsExactlyElementsOf(
                            read.stream().map(Answer::accepted).toList());
            assertThat(((ThresholdPolicy.Fitted) cascade.thresholdPolicy())
                            .operatingTarget()
                            .evidence()
                            .rejected())
                    .isEqualTo(
                            read.stream().filter(answer -> !answer.accepted()).count())
                    .isGreaterThanOrEqualTo(100);
        }
    }

    private static Optional<Float> threshold(Certification certification, DataSet data, double bound) {
        try {
            Cascade cascade = certification.erringAtMost(data, bound, 0.95, Certification.Unit.WRITER);
            return Optional.of(((ThresholdPolicy.Fitted) cascade.thresholdPolicy()).logOdds());
        } catch (SetupException unproved) {
            return Optional.empty();
        }
    }

    private static DataSet noisy(DataSet data, Random random) {
        byte[] pixels = data.images().pixels();
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = (byte) (pixels[i] == 0 ? 0 : Math.max(0, (pixels[i] & 0xFF) - random.nextInt(8)));
        }
        return data;
    }

    private static void writeWriters(Path data, int images, IntFunction<String> writer) {
        AtomicFile.write(
                data.resolve("train-writers.tsv"),
                IntStream.range(0, images).mapToObj(writer).collect(Collectors.joining("\n", "writer\n", "\n")));
    }

    private void write(DataSet images) {
        IdxFiles.write(data(), "train", images);
    }

    private Path data() {
        return folder.resolve("forms");
    }

    private Path out() {
        return folder.resolve("calibrated.inksieve");
    }

    private Run calibrate(Path model, String... options) {
        return Run.of(
                Stream.concat(Stream.of("calibrate", "--model", model, data(), "--out", out()), Stream.of(options))
                        .toArray());
    }
}
