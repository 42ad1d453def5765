package io.inksieve.experiment.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.config.Measure;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.MannWhitneyUTest;
import org.junit.jupiter.api.Test;

class KruskalWallisTest {
    private static double[] from(int first, int count) {
        return IntStream.range(first, first + count).asDoubleStream().toArray();
    }

    /** Of all splits, only the one seen and its mirror image are as extreme. */
    @Test
    void groupsThatDoNotOverlapGetTwoOverTheNumberOfSplits() {
        assertThat(KruskalWallis.pValueOfLead(from(5, 1), from(0, 1))).isEqualTo(1);
        assertThat(KruskalWallis.pValueOfLead(from(5, 3), from(0, 3))).isEqualTo(2.0 / 20);
        assertThat(KruskalWallis.pValueOfLead(from(5, 4), from(0, 4))).isEqualTo(2.0 / 70);
        assertThat(KruskalWallis.pValueOfLead(from(10, 10), from(0, 10))).isEqualTo(2.0 / 184_756);
    }

    /** The ranks are 1, 2, 3.5, 3.5, 5 and 6. Two splits reach the sum 14.5, and two its mirror image. */
    @Test
    void tiesShareTheirRank() {
        assertThat(KruskalWallis.pValueOfLead(new double[] {3, 4, 5}, new double[] {1, 2, 3}))
                .isEqualTo(4.0 / 20);
    }

    @Test
    void aGroupThatIsLevelOrBehindShowsNoLead() {
        assertThat(KruskalWallis.pValueOfLead(from(0, 5), from(9, 5))).isEqualTo(1);
        assertThat(KruskalWallis.pValueOfLead(new double[20], new double[20])).isEqualTo(1);
    }

    /** Without ties, the approximation for two groups is that of Mann and Whitney. */
    @Test
    void largeGroupsAgreeWithMannWhitney() {
        double[] first = DoubleStream.of(from(4, 15)).map(value -> value + 0.5).toArray();
        assertThat(KruskalWallis.pValueOfLead(first, from(0, 14)))
                .isCloseTo(new MannWhitneyUTest().mannWhitneyUTest(first, from(0, 14)), within(1e-9));
    }

    @Test
    void aStageMustLeadEveryOtherAndAllMustExist() {
        SeedTests tests = new SeedTests();
        for (int seed = 0; seed < 4; seed++) {
            tests.add(Map.of("a", 10.0 + seed, "worse", 1.0 + seed, "better", 20.0 + seed));
        }
        assertThat(tests.of(new Measure.KruskalWallis("a", List.of("worse"))))
                .contains(new Measurement(2.0 / 70, "p", 0));
        assertThat(tests.of(new Measure.KruskalWallis("a", List.of("worse", "better"))))
                .contains(new Measurement(1, "p", 0));
        assertThat(tests.of(new Measure.KruskalWallis("a", List.of("absent")))).isEmpty();
    }
}
