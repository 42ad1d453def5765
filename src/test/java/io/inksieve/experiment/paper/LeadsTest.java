package io.inksieve.experiment.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.config.Measure;
import io.inksieve.decision.Combiner;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LeadsTest {
    private final Leads leads =
            new Leads(new double[] {0.1, 0.4, 0.4, 0.7, 0.9}, new boolean[] {false, false, false, true, true});

    @Test
    void aProductIsNotScaledToAddUpToOne() {
        double[] weights = Parameters.relativeWeights(new Combiner.Product(new float[] {2f / 3, 1f / 3}));
        List<float[]> scores = List.of(new float[] {0.9f, 0.1f}, new float[] {0.64f, 0.36f});
        assertThat(Leads.ofProduct(scores, weights, 2))
                .containsExactly(new double[] {0.9 * 0.8 - 0.1 * 0.6}, within(1e-5));
    }

    @Test
    void aLeadEqualToTheThresholdIsAccepted() {
        assertThat(Stream.of(Measure.Rate.values())
                        .map(rate -> leads.at(0.4, rate, true).value()))
                .containsExactly(40.0, 20.0, 40.0, 60.0, 0.4);
    }

    @Test
    void theThresholdForAnErrorRateIsTheLeastThatKeepsItDespiteTies() {
        assertThat(leads.thresholdFor(0.6)).isZero();
        assertThat(leads.thresholdFor(0.4)).isEqualTo(Math.nextUp(0.1));
        assertThat(leads.thresholdFor(0.2)).isEqualTo(Math.nextUp(0.4));
        assertThat(leads.thresholdFor(0)).isEqualTo(Math.nextUp(0.4));
    }
}
