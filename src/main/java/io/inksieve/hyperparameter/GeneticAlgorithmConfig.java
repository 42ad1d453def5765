package io.inksieve.hyperparameter;

import io.inksieve.setting.InvalidSettingException;
import io.inksieve.setting.Setting;

/** The genetic algorithm of thesis section 7.3. */
public record GeneticAlgorithmConfig(
        @Setting(doc = "Candidate sets of weights in a generation.", or = "48", min = 3, max = 1024)
        int population,

        @Setting(doc = "The fittest, which live on and breed.", or = "24", min = 2, max = 1023)
        int survivors,

        @Setting(doc = "Chance that each weight of a child mutates.", or = "0.01", min = 0, max = 1)
        float mutation,

        @Setting(
                doc =
                        "Weights lie between 0 and this. With the thesis's value of 1, no gate can reach the thresholds of the thesis's rules.",
                or = "5",
                min = 0,
                max = 100)
        float maxWeight,

        @Setting(doc = "Whether half of the mutations grow a weight. The thesis's only shrink it.", or = "true")
        boolean grow,

        @Setting(doc = "Stop after this many generations.", or = "200", min = 1, max = 100_000)
        int generations,

        @Setting(doc = "Stop sooner, after this many generations without progress.", or = "20", min = 1)
        int patience,

        @Setting(
                doc = "Progress means that the best candidate's loss falls by this share.",
                or = "0.001",
                min = 0,
                max = 1)
        float tolerance,

        @Setting(doc = "Most samples on which a candidate's loss is measured.", or = "4096", min = 1, max = 1_000_000)
        int samples) {

    public GeneticAlgorithmConfig {
        if (survivors >= population) {
            throw new InvalidSettingException("survivors must be fewer than the population", "survivors");
        }
    }
}
