package io.inksieve.data.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.data.catalog.DataSources;
import io.inksieve.system.Sha256;
import io.inksieve.testing.Prerequisites;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DrawnDigitsTest {
    private static final int AREA = 28 * 28;

    @Test
    void theSeedFixesEveryByteOnEveryJvm() {
        byte[] pixels = DrawnDigits.draw(200, 1).images().pixels();
        assertThat(Sha256.hex(pixels)).isEqualTo("1685801a051a039cb6db868f4869f7de4257b2c891e6f1f2948021a55336a93c");
        assertThat(pixels).startsWith(DrawnDigits.draw(7, 1).images().pixels());
        assertThat(pixels).isNotEqualTo(DrawnDigits.draw(200, 2).images().pixels());
    }

    @Test
    void everyDigitHasInkCentredAsInMnist() {
        byte[] pixels = DrawnDigits.draw(1000, 3).images().pixels();
        for (int start = 0; start < pixels.length; start += AREA) {
            double ink = 0;
            double x = 0;
            double y = 0;
            for (int at = 0; at < AREA; at++) {
                int row = at / 28;
                double value = (pixels[start + at] & 0xFF) / 255.0;
                ink += value;
                x += value * (at % 28);
                y += value * row;
            }
            assertThat(ink).isBetween(12.0, 300.0);
            assertThat(x / ink).isCloseTo(14, within(3.0));
            assertThat(y / ink).isCloseTo(14, within(3.0));
        }
    }

    @Test
    void theyCanBeLearntButNotPerfectly() {
        DataSource drawn = GeneratedSource.DRAWN;
        DataSet training = drawn.training();
        DataSet test = drawn.labelled();
        assertThat(training.size()).isEqualTo(6000);
        assertThat(test.size()).isEqualTo(2000);
        assertThat(nearestNeighbourAccuracy(training, test)).isBetween(0.9, 0.99);
    }

    @Test
    void theyResembleRealDigits() {
        DataSet real = DataSources.at(Prerequisites.data("mnist")).labelled();
        assertThat(nearestNeighbourAccuracy(DrawnDigits.draw(3000, 1), real)).isGreaterThan(0.75);
    }

    private static double nearestNeighbourAccuracy(DataSet known, DataSet asked) {
        return IntStream.range(0, 300)
                .map(i -> known.labels()[
                                        nearest(
                                                known.images().pixels(),
                                                asked.images().pixels(),
                                                i)]
                                == asked.labels()[i]
                        ? 1
                        : 0)
                .average()
                .orElseThrow();
    }

    private static int nearest(byte[] known, byte[] asked, int index) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int other = 0; other < known.length / AREA; other++) {
            int distance = 0;
            for (int at = 0; at < AREA && distance < least; at++) {
                int step = (known[other * AREA + at] & 0xFF) - (asked[index * AREA + at] & 0xFF);
                distance += step * step;
            }
            if (distance < least) {
                least = distance;
                best = other;
            }
        }
        return best;
    }
}
