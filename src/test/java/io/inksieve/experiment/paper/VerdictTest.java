package io.inksieve.experiment.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.config.Measure;
import io.inksieve.config.Published;
import io.inksieve.metrics.Comparison;
import io.inksieve.metrics.ProportionDifference;
import io.inksieve.report.ComparisonPages;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class VerdictTest {
    private static String verdict(int ours, int published) {
        return Measurement.count(ours, 10_000, false).against(published).verdict();
    }

    /** 41 and 59 in 10,000 differ by 1.80 standard errors, and 41 and 62 by 2.07. */
    @Test
    void aDifferenceThatIsNotSignificantIsNoAgreement() {
        assertThat(verdict(62, 41)).isEqualTo("differs");
        assertThat(verdict(59, 41)).isEqualTo("cannot tell");
        assertThat(verdict(41, 41)).as("equal, but too few to tell").isEqualTo("cannot tell");
        assertThat(verdict(0, 0)).isEqualTo("cannot tell");
        assertThat(verdict(510, 500)).isEqualTo("agrees");
        assertThat(verdict(5_200, 5_000))
                .as("significant, though within the margin")
                .isEqualTo("differs");
    }

    @Test
    void aRateRightIsJudgedAsItsErrorsAre() {
        Measurement.Gap right = Measurement.count(9_938, 10_000, true).against(99.59);
        Measurement.Gap wrong = Measurement.count(62, 10_000, false).against(41);
        assertThat(new double[] {-100 * right.upper(), -100 * right.lower(), 100 * right.margin()})
                .containsExactly(new double[] {wrong.lower(), wrong.upper(), 10.25}, within(1e-6));
    }

    @Test
    void withNoEventsTheIntervalIsWilsons() {
        ProportionDifference none = new ProportionDifference(0, 0, 10);
        double wilson = 1.96 * 1.96 / (10 + 1.96 * 1.96);
        assertThat(none.upper()).isCloseTo(wilson, within(1e-6));
        assertThat(none.lower()).isCloseTo(-wilson, within(1e-6));
    }

    @Test
    void theIntervalLeavesOutZeroWhereThePooledTestIsSignificant() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            int size = 1 + random.nextInt(60);
            int ours = random.nextInt(size + 1);
            int theirs = random.nextInt(size + 1);
            double pooled = (ours + theirs) / (2.0 * size);
            Measurement.Gap gap = Measurement.count(ours, size, false).against(theirs);
            assertThat(gap.significant())
                    .as("%d and %d of %d", ours, theirs, size)
                    .isEqualTo(Math.abs(ours - theirs) > 1.96 * Math.sqrt(2 * pooled * (1 - pooled) * size));
            assertThat(gap.difference()).isBetween(gap.lower() - 1e-9, gap.upper() + 1e-9);
        }
    }

    /** The least p-value of ten runs against ten is 2 in 184,756. */
    @Test
    void aFigureNearZeroOrOneIsNotShownAsZeroOrOne() {
        Published.Figure figure = new Published.Figure("1", "row", 0.996105, new Measure.Oracle("a.1"));
        Comparison.Row row = Measurement.row(figure, List.of(new Measurement(2.0 / 184_756, "p", 0)), null);
        assertThat(row.ours()).isEqualTo(0.000011);
        Comparison comparison = new Comparison("c", List.of(), List.of(row), List.of(), List.of(), List.of());
        assertThat(new ComparisonPages("", "", List.of(comparison)).markdown()).contains("| row | 0.9961 | 0.000011 |");
    }

    @Test
    void seedsGiveAMeanAndARangeAndOnlyCountsOnThePapersDataGetAVerdict() {
        Published.Figure figure = new Published.Figure("1", "row", 41.0, new Measure.Oracle("a.1"));
        List<Measurement> runs = List.of(Measurement.count(70, 10_000, false), Measurement.count(40, 10_000, false));
        Comparison.Row row = Measurement.row(figure, runs, null);
        assertThat(row)
                .isEqualTo(new Comparison.Row(
                        "1",
                        "row",
                        41.0,
                        55.0,
                        List.of(40.0, 70.0),
                        "images",
                        true,
                        null,
                        14.0,
                        row.interval(),
                        10.25,
                        "cannot tell"));
        // The normal approximation gives 19.2 either side; the score interval leans a little.
        assertThat(row.interval().get(0)).isCloseTo(14 - 19.2, within(1.0));
        assertThat(row.interval().get(1)).isCloseTo(14 + 19.2, within(1.0));
        assertThat(List.of(
                        Measurement.row(figure, runs, "Other digits."),
                        Measurement.row(figure, List.of(Measurement.ratio(2)), null),
                        Measurement.row(figure, List.of(), null)))
                .allMatch(each -> each.withinNoise() == null
                        && each.verdict() == null
                        && each.interval().isEmpty());
    }
}
