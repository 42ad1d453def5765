package io.inksieve.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.decision.Combiner;
import io.inksieve.testing.TrainingFixture;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With no layer named, the fallback is the first level of the last, which here has three experts. */
class FallbackTest {
    private static final String UNNAMED = "cascade.fallback=[]";

    @TempDir
    Path folder;

    @Test
    void anUnnamedFallbackTakesAWeightForEachOfItsExperts() {
        TrainingFixture shop = new TrainingFixture(folder);
        shop.train(UNNAMED, "cascade.fallback-combiner={type: product, weights: [2, 1, 1]}")
                .succeeded();
        assertThat(shop.cascade().effectiveFallback().combiner())
                .isInstanceOfSatisfying(
                        Combiner.Product.class,
                        product -> assertThat(product.weights()).containsExactly(0.5f, 0.25f, 0.25f));
    }

    @Test
    void aRefusalGivesTheRealCause() {
        TrainingFixture shop = new TrainingFixture(folder);
        assertThat(shop.train(UNNAMED, "cascade.fallback-combiner={type: product, weights: [2, 1]}")
                        .complaint(2))
                .contains("fallback's 3 experts");
        assertThat(shop.train(UNNAMED, "cascade.fallback-combiner=fuzzy").complaint(2))
                .contains("fitted to data");
    }
}
