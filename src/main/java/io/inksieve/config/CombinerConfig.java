package io.inksieve.config;

import io.inksieve.decision.Combiner;
import io.inksieve.hyperparameter.GeneticAlgorithmConfig;
import io.inksieve.setting.InvalidSettingException;
import io.inksieve.setting.Setting;
import io.inksieve.setting.Tag;
import java.util.List;
import java.util.Optional;

/** How a stage merges its experts. */
public sealed interface CombinerConfig
        permits CombinerConfig.Sum,
                CombinerConfig.And,
                CombinerConfig.Maximum,
                CombinerConfig.Median,
                CombinerConfig.Vote,
                CombinerConfig.Product,
                CombinerConfig.Gates,
                CombinerConfig.ProductGate,
                CombinerConfig.Fuzzy,
                CombinerConfig.Network {
    /** The combiner for so many experts, unless it has to be fitted to data first. */
    default Optional<Combiner> fixed(int experts) {
        return Optional.empty();
    }

    default boolean isFitted() {
        return fixed(0).isEmpty();
    }

    default boolean needsValidation() {
        return this instanceof Fuzzy
                || this instanceof ProductGate
                || (this instanceof Product product && product.search());
    }

    @Tag(name = "sum", doc = "The mean of the experts' confidences.")
    record Sum() implements CombinerConfig {
        @Override
        public Optional<Combiner> fixed(int experts) {
            return Optional.of(new Combiner.Sum());
        }
    }

    @Tag(name = "and", doc = "The least of the experts' confidences, so that all must clear a threshold.")
    record And() implements CombinerConfig {
        @Override
        public Optional<Combiner> fixed(int experts) {
            return Optional.of(new Combiner.And());
        }
    }

    @Tag(name = "maximum", doc = "The greatest of the experts' confidences.")
    record Maximum() implements CombinerConfig {
        @Override
        public Optional<Combiner> fixed(int experts) {
            return Optional.of(new Combiner.Maximum());
        }
    }

    @Tag(name = "median", doc = "The median of the experts' confidences.")
    record Median() implements CombinerConfig {
        @Override
        public Optional<Combiner> fixed(int experts) {
            return Optional.of(new Combiner.Median());
        }
    }

    @Tag(name = "vote", doc = "Majority voting. The surest voter breaks a tie.")
    record Vote() implements CombinerConfig {
        @Override
        public Optional<Combiner> fixed(int experts) {
            return Optional.of(new Combiner.Vote());
        }
    }

    @Tag(name = "product", doc = "The weighted geometric mean of the experts' confidences, scaled to add up to 1.")
    record Product(
            @Setting(
                    doc = "One for each expert of the stage, in order; only their ratios count. Empty for equal"
                            + " weights.",
                    or = "[]",
                    min = 0.000_001,
                    max = 1_000_000)
            List<Double> weights,

            @Setting(doc = "Find the weights on validation data instead, from 0.1 to 1 in steps of 0.1.", or = "false")
            boolean search)
            implements CombinerConfig {
        public Product {
            if (search && !weights.isEmpty()) {
                throw new InvalidSettingException("weights are either given or searched", "search");
            }
        }

        @Override
        public Optional<Combiner> fixed(int experts) {
            return search ? Optional.empty() : Optional.of(new Combiner.Product(exponents(experts)));
        }

        boolean fits(int experts) {
            return weights.isEmpty() || weights.size() == experts;
        }

        /** The exponents, which add up to 1. */
        public float[] exponents(int experts) {
            double total = weights.stream().mapToDouble(Double::doubleValue).sum();
            float[] exponents = new float[experts];
            for (int e = 0; e < experts; e++) {
                exponents[e] = weights.isEmpty() ? 1f / experts : (float) (weights.get(e) / total);
            }
            return exponents;
        }
    }

    @Tag(name = "gates", doc = "Gating networks, with a weight for each expert and class, evolved on training data.")
    record Gates(
            @Setting(doc = "One gate over all experts (scheme II) instead of one each (scheme III).", or = "false")
            boolean joint,

            @Setting(doc = "The genetic algorithm.", or = "{}")
            GeneticAlgorithmConfig evolution)
            implements CombinerConfig {}

    @Tag(
            name = "product-gate",
            doc =
                    "A product whose exponents are evolved for the least log-loss on validation data. With `accumulate`, a stage evolves one exponent for all that came before it, and one for each new expert.")
    record ProductGate(
            @Setting(doc = "The genetic algorithm.", or = "{}")
            GeneticAlgorithmConfig evolution) implements CombinerConfig {}

    @Tag(
            name = "fuzzy",
            doc =
                    "Sugeno's fuzzy integral. Each expert's importance, its density, is in proportion to its accuracy on validation data.")
    record Fuzzy(
            @Setting(
                    doc =
                            "What the densities add up to, as far as none exceeds its expert's accuracy. Above 1, a few sure experts count for more.",
                    or = "1",
                    min = 0.1,
                    max = 64)
            double total)
            implements CombinerConfig {}

    @Tag(name = "mlp", doc = "A network that learns from the experts' confidences on their training samples.")
    record Network(
            @Setting(doc = "Its recipe under `experts`, an `mlp`.")
            String expert) implements CombinerConfig {}
}
