package io.inksieve.data.strings;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.data.DataSet;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.image.Images;
import io.inksieve.image.scan.Strip;
import io.inksieve.math.RandomStream;
import io.inksieve.number.Symbols;
import io.inksieve.system.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StripComposerTest {
    private static final DataSet DIGITS = DrawnDigits.draw(100, 1);
    private static final RandomStream RANDOM = new RandomStream(5);

    private static StripComposer.Strips strips(DataSet data, List<FieldImage> real, int count, int width, int threads) {
        try (Workers workers = new Workers(threads)) {
            CharacterBank bank = new CharacterBank(
                    data.classes(), List.of(new CharacterBank.Part(data, 1, false)), List.of(), workers);
            return new StripComposer(bank, real, 0.5).strips(count, width, RANDOM, workers, units -> {});
        }
    }

    @Test
    void stripsDoNotDependOnTheThreads() {
        StripComposer.Strips alone = strips(DIGITS, List.of(), 40, 160, 1);
        StripComposer.Strips shared = strips(DIGITS, List.of(), 40, 160, 3);

        assertThat(shared.images().pixels()).isEqualTo(alone.images().pixels());
        assertThat(shared.transcripts()).isEqualTo(alone.transcripts());
    }

    @ParameterizedTest
    @ValueSource(ints = {48, 160, 700})
    void everySymbolIsWrittenAndTheTranscriptFitsTheFrames(int width) {
        List<List<String>> transcripts =
                strips(DIGITS, List.of(), 120_000 / width, width, 2).transcripts();

        assertThat(transcripts.stream().flatMap(List::stream).distinct())
                .containsExactlyInAnyOrderElementsOf(Symbols.of(DIGITS.classes()));
        assertThat(transcripts)
                .allSatisfy(transcript -> assertThat(transcript.size()).isLessThanOrEqualTo(width / 4));
    }

    @Test
    void anotherScriptNeedsNoZero() {
        DataSet letters = new DataSet(
                DIGITS.images(),
                IntStream.of(DIGITS.labels()).map(label -> label % 2).toArray(),
                List.of("α", "β"));

        assertThat(strips(letters, List.of(), 50, 160, 1).transcripts().stream()
                        .flatMap(List::stream)
                        .filter(Symbols::isDigit)
                        .distinct())
                .containsExactlyInAnyOrder("α", "β");
    }

    @Test
    void realFieldsTakeTheirShareAndNarrowToFit() {
        byte[] ink = new byte[300 * Strip.HEIGHT];
        Arrays.fill(ink, (byte) 200);
        StripComposer.Strips strips = strips(
                DIGITS, List.of(new FieldImage(new Images(300, Strip.HEIGHT, ink), List.of("real"))), 200, 64, 1);

        int[] real = IntStream.range(0, 200)
                .filter(i -> strips.transcripts().get(i).equals(List.of("real")))
                .toArray();
        assertThat(real.length).isBetween(75, 125);
        assertThat(IntStream.of(real).map(i -> strips.images().pixels()[(i * Strip.HEIGHT + 16) * 64 + 32] & 0xFF))
                .allMatch(grey -> grey > 100);
    }

    @Test
    void theCentreLineOfARingIsACircleAndABlotHasNone() {
        float[] ring = CentreLine.of(disc(7.5, 10.5), 0, 255, 21);

        assertThat(ring.length / 2).as("points half a pixel apart").isBetween(90, 130);
        for (int i = 0; i < ring.length; i += 2) {
            assertThat(Math.hypot(ring[i] - 14, ring[i + 1] - 14)).isBetween(8.2, 9.8);
        }
        assertThat(CentreLine.of(disc(0, 10.5), 0, 255, 21)).isEmpty();
    }

    private static Images disc(double inner, double outer) {
        byte[] pixels = new byte[28 * 28];
        for (int i = 0; i < pixels.length; i++) {
            int row = i / 28;
            double radius = Math.hypot(i % 28 - 14, row - 14);
            pixels[i] = (byte) (radius >= inner && radius <= outer ? 255 : 0);
        }
        return new Images(28, 28, pixels);
    }
}
