package io.inksieve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.data.DataSet;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.image.file.Pictures;
import io.inksieve.testing.TrainingFixture;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecognizerTest {
    private static final int THREADS = 8;
    private static final DataSet DIGITS = DrawnDigits.draw(100, 3);
    private static final List<BufferedImage> SCANS = IntStream.range(0, DIGITS.size())
            .mapToObj(i -> Pictures.scan(DIGITS.images(), i))
            .toList();

    @TempDir
    static Path folder;

    private static byte[] model;
    private static Recognizer recognizer;

    @BeforeAll
    static void train() throws IOException {
        TrainingFixture fixture = new TrainingFixture(folder);
        model = fixture.trainedBytes();
        recognizer = Recognizer.load(fixture.modelFile());
    }

    @Test
    void readsMostScansRightAndExplainsTheRest() {
        List<Reading> readings = recognizer.read(SCANS);
        assertThat(recognizer.classes()).isEqualTo(DIGITS.classes());
        assertThat(IntStream.range(0, SCANS.size())
                        .filter(i -> readings.get(i).accepted())
                        .filter(i -> readings.get(i).label().orElseThrow().equals(String.valueOf(DIGITS.labels()[i]))))
                .hasSizeGreaterThan(66);
        assertThat(readings)
                .allMatch(reading -> reading.accepted() == reading.stage().isPresent())
                .allMatch(reading -> reading.accepted() == reading.reason().isEmpty())
                .anyMatch(reading -> reading.reason().orElse(null) == Reading.Reason.UNSURE);
    }

    @Test
    void aBlankHasNoLabel() {
        Reading blank = recognizer.read(Pictures.blank());
        assertThat(blank.reason()).contains(Reading.Reason.BLANK);
        assertThat(blank.label()).isEmpty();
    }

    @Test
    void eightThreadsReadingOneAtATimeGiveTheAnswersOfOneBatch() throws InterruptedException, ExecutionException {
        List<Reading> expected = recognizer.read(SCANS);
        Callable<List<Reading>> each =
                () -> SCANS.stream().map(recognizer::read).toList();
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            for (Future<List<Reading>> readings : pool.invokeAll(Collections.nCopies(THREADS, each))) {
                assertThat(readings.get()).isEqualTo(expected);
            }
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void filesAndPagesReadAsTheirImages() throws IOException {
        List<Reading> expected =
                Recognizer.load(new ByteArrayInputStream(model)).read(SCANS.subList(0, 2));
        Path first = Pictures.write(folder.resolve("first"), "png", SCANS.get(0));
        Path second = Pictures.write(folder.resolve("second"), "bmp", SCANS.get(1));
        Path both = Pictures.write(folder.resolve("both"), "tiff", SCANS.get(0), SCANS.get(1));
        assertThat(recognizer.read(second)).isEqualTo(expected.get(1)).isNotEqualTo(expected.get(0));
        assertThat(recognizer.readFiles(List.of(first, second))).isEqualTo(expected);
        assertThat(recognizer.readFiles(List.of())).isEmpty();
        assertThat(recognizer.readPages(both)).isEqualTo(expected);
        assertThatThrownBy(() -> recognizer.read(both)).hasMessage(both + ": has 2 pages; use readPages");
    }

    @Test
    void failsWithTheJdksExceptions() throws IOException {
        Path text = Files.writeString(folder.resolve("text"), "neither a model nor an image");
        assertThatThrownBy(() -> Recognizer.load(folder.resolve("none"))).isInstanceOf(NoSuchFileException.class);
        assertThatThrownBy(() -> recognizer.read(folder.resolve("none"))).isInstanceOf(NoSuchFileException.class);
        assertThatThrownBy(() -> recognizer.read(text)).isExactlyInstanceOf(IOException.class);
        assertThatThrownBy(() -> Recognizer.load(new ByteArrayInputStream(model, 0, 100)))
                .isExactlyInstanceOf(IOException.class)
                .hasMessage("the stream: the model file is cut short");
    }
}
