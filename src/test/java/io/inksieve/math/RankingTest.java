package io.inksieve.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RankingTest {
    private static final float[] VALUES = {2, -1, 7, -3, 7, Float.NEGATIVE_INFINITY, -1};

    @Test
    void theFirstOfEqualValuesIsTheBest() {
        assertThat(Ranking.best(VALUES, 1, 5)).isEqualTo(1);
    }

    @Test
    void negativeValuesSortByValueAndTiesByIndex() {
        assertThat(Ranking.ascending(VALUES)).containsExactly(5, 3, 1, 6, 0, 2, 4);
    }

    @Test
    void theSmallestComeInIndexOrder() {
        assertThat(Ranking.smallest(VALUES, 3)).containsExactly(1, 3, 5);
    }

    @Test
    void selectingAgreesWithSortingOnTiesSignsAndInfinities() {
        float[] pool = {Float.NEGATIVE_INFINITY, -3, -0f, 0, 1, Math.nextUp(1f), 1.5f, 1e9f, Float.POSITIVE_INFINITY};
        Random random = new Random(1);
        float[] values = new float[97];
        for (int i = 0; i < values.length; i++) {
            values[i] = random.nextBoolean() ? pool[random.nextInt(pool.length)] : (float) random.nextGaussian();
        }
        for (int count = 0; count <= values.length; count++) {
            assertThat(Ranking.smallest(values, count))
                    .isEqualTo(IntStream.of(Ranking.ascending(values))
                            .limit(count)
                            .sorted()
                            .toArray());
        }
    }
}
