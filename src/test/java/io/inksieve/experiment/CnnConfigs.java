package io.inksieve.experiment;

import io.inksieve.system.AtomicFile;
import io.inksieve.testing.TrainingFixture;
import java.nio.file.Path;

/** Training fixtures whose configs have tiny CNNs. */
final class CnnConfigs {
    private static final String EXPERTS = """
            data: {validation: 0.2}
            experts:
              net: {type: mlp, hidden: 23, epochs: 4, batch: 32, optimiser: {type: adam, rate: 0.02}}
              conv:
                type: cnn
                layers: [{type: conv, maps: 16, size: 5, stride: 3, padded: false}, pool, {type: dropout, rate: 0.1}]
                epochs: 3
                batch: 16
                optimiser: {type: adam, rate: 0.01}
                label-smoothing: 0.05
                averaging: 0.7
            max-reject: 10%
            """;

    private CnnConfigs() {}

    static TrainingFixture alone(Path folder) {
        return with(folder, "cascade: {layers: {deep: {experts: {conv: [glyph]}}}}");
    }

    /** Two CNNs side by side in each of two levels, each with an MLP. */
    static TrainingFixture mixed(Path folder) {
        return with(folder, """
                cascade:
                  levels: 2
                  layers:
                    product:
                      experts: {conv: [glyph], net: [roberts-gradient]}
                      combiner: {type: product, weights: [2, 1]}
                    gated:
                      experts: {net: [roberts-gradient], conv: [glyph]}
                      combiner: {type: gates, evolution: {population: 12, survivors: 6, generations: 4, samples: 64}}
                  fallback: [product, gated]
                """);
    }

    private static TrainingFixture with(Path folder, String cascade) {
        TrainingFixture fixture = new TrainingFixture(folder);
        AtomicFile.write(fixture.config(), EXPERTS + cascade);
        return fixture;
    }
}
