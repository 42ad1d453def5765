package io.inksieve.feature;

import static io.inksieve.testing.Shapes.dot;
import static io.inksieve.testing.Shapes.glyph;
import static io.inksieve.testing.Shapes.rectangle;
import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.testing.Shapes.Ink;
import org.junit.jupiter.api.Test;

class OutlineTest {
    private final Outline outline = new Outline();

    private int[] directions(Ink ink) {
        return outline.directions(glyph(ink).bits());
    }

    @Test
    void aBlockIsWalkedAnticlockwiseFromItsTopLeftEvenInACorner() {
        assertThat(directions(rectangle(29, 30, 31, 31))).containsExactly(6, 0, 0, 2, 4, 4);
    }

    @Test
    void holesAndSmallerComponentsAreIgnored() {
        Ink ring = rectangle(5, 5, 7, 7).minus(dot(6, 6));
        assertThat(directions(ring.plus(rectangle(0, 0, 6, 0)))).containsExactly(6, 6, 0, 0, 2, 2, 4, 4);
    }

    @Test
    void ofEqualComponentsTheUpperIsWalked() {
        assertThat(directions(rectangle(20, 3, 21, 3).plus(rectangle(2, 5, 2, 6))))
                .containsExactly(0, 4);
    }

    @Test
    void theWalkGoesOnThroughItsStartToAnotherBranch() {
        assertThat(directions(dot(5, 5).plus(dot(4, 6)).plus(dot(6, 6)))).containsExactly(5, 1, 7, 3);
    }

    @Test
    void paperAndALonePixelHaveNoStepsWhateverCameBefore() {
        assertThat(directions(rectangle(1, 1, 2, 1))).hasSize(2);
        assertThat(directions((x, y) -> false)).isEmpty();
        assertThat(directions(dot(9, 9))).isEmpty();
    }

    @Test
    void aCombIsWalkedToItsEndAndItsBitsAreLeftAlone() {
        Ink comb = (x, y) -> y == 0 || x % 2 == 0;
        int[] bits = glyph(comb).bits();
        // 16 teeth of 30 steps each way, 2 steps over each of 15 gaps, 1 into the first tooth, 1 out of the last, and
        // 31 back along the top.
        assertThat(outline.directions(bits)).hasSize(16 * 60 + 15 * 2 + 1 + 1 + 31);
        assertThat(bits).isEqualTo(glyph(comb).bits());
    }
}
