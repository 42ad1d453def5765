package io.inksieve.experiment.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.metrics.Overlap;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ErrorSetsTest {
    private final ErrorSets errorSets =
            new ErrorSets(List.of(images(0, 1, 2, 3), images(0, 1, 2, 4), images(0, 1, 3, 5, 6), images(0, 7)));

    @Test
    void doubleFaultsAndTheOracleCountSharedErrors() {
        assertThat(errorSets.doubleFault(0, 1)).isEqualTo(3);
        assertThat(errorSets.doubleFault(2, 2)).isEqualTo(5);
        assertThat(errorSets.shared(List.of(0, 1, 2, 3))).isEqualTo(1);
    }

    @Test
    void distanceFallsAsDoubleFaultsRise() {
        assertThat(errorSets.distances()[0]).containsExactly(0, 2 / 5.0, 3 / 6.0, 4 / 5.0);
    }

    @Test
    void faultlessExpertsAreAlikeAndFarFromAnyOther() {
        assertThat(new ErrorSets(List.of(images(), images(), images(3))).distances()[0])
                .containsExactly(0, 0, 1);
    }

    @Test
    void overlapsAreOfTheClosestAndTheFarthestThree() {
        // Perimeters: 012 is 1.61, 013 is 2, 023 is 2.13, 123 is 2.35.
        List<Overlap> overlaps = errorSets.overlaps();
        assertThat(overlaps).extracting(Overlap::experts).containsExactly(List.of(0, 1, 2), List.of(1, 2, 3));
        assertThat(overlaps.get(0).regions()).containsExactly(0, 0, 1, 1, 2, 1, 0, 2);
    }

    @Test
    void twoExpertsHaveOneOverlap() {
        List<Overlap> overlaps = new ErrorSets(List.of(images(0, 1, 2), images(2, 3))).overlaps();
        assertThat(overlaps).hasSize(1);
        assertThat(overlaps.get(0).regions()).containsExactly(0, 2, 1, 1);
    }

    private static BitSet images(int... numbers) {
        return IntStream.of(numbers).collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
