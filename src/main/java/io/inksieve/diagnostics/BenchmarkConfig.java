package io.inksieve.diagnostics;

import io.inksieve.config.Config;
import io.inksieve.yaml.ConfigReader;
import java.util.List;

/**
 * The work that benchmarks time: an epoch of nine networks of 150 units on the thesis's views. It is apart from the stock
 * configs, so that times stay comparable when those are tuned.
 */
public final class BenchmarkConfig {
    private static final String YAML = """
            extends: common/hybrid-views.yaml
            data: {set: mnist, validation: 0.1}
            normalisation: moment
            views:
              ranked: {probe: probe}
            experts:
              net:
                type: mlp
                hidden: 150
                activation: relu
                epochs: 1
                min-steps: 0
                optimiser: {type: adam, rate: 0.003}
                weight-decay: 0.02
              probe: {type: mlp, hidden: 63, epochs: 2}
            cascade:
              layers:
                random: {experts: {net: [random-1, random-2, random-3]}}
                abe: {experts: {net: [set-a, set-b, set-e]}}
                cdf: {experts: {net: [set-c, set-d, set-f]}}
            """;

    private BenchmarkConfig() {}

    /** {@code overrides} are as for {@code --set}. */
    public static Config with(String... overrides) {
        return ConfigReader.parse(Config.class, "the benchmark", YAML, List.of(overrides));
    }
}
