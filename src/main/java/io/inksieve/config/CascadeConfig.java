package io.inksieve.config;

import static java.util.Objects.requireNonNullElse;

import io.inksieve.decision.Rule;
import io.inksieve.setting.InvalidSettingException;
import io.inksieve.setting.Setting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The layers, and what they have in common. */
public record CascadeConfig(
        @Setting(doc = "Named layers, in the order in which a digit meets them.")
        Map<String, LayerConfig> layers,

        @Setting(doc = "Stages in each layer.", or = "1", min = 1, max = 100)
        int levels,

        @Setting(
                doc = "Share of a level's training samples, the hardest, on which the next level trains.",
                or = "0.2",
                min = 0,
                max = 1)
        double passOn,

        @Setting(
                doc =
                        "Train the next level on the samples that the rule's own thresholds reject, in place of the share `pass-on`.",
                or = "false")
        boolean passOnRejected,

        @Setting(
                doc = "End a layer at the first level that does not lower its errors on validation data.",
                or = "false")
        boolean untilNoGain,

        @Setting(doc = "Duplicate each level's samples until all classes are as large as the largest.", or = "false")
        boolean balance,

        @Setting(
                doc = "Train each level a second time, with this many more copies of the samples that it misread.",
                or = "0",
                min = 0,
                max = 100)
        int duplicateDifficult,

        @Setting(
                doc =
                        "Each stage also combines the experts of all stages before it, whose scores are already computed. This does not apply to a layer that needs a fixed number of experts: one whose rule is a scheme, or whose combiner has weights and is not a `product-gate`.",
                or = "false")
        boolean accumulate,

        @Setting(doc = "How each stage merges its experts.", or = "sum")
        CombinerConfig combiner,

        @Setting(doc = "When each stage accepts.", or = "confidence")
        Rule rule,

        @Setting(
                doc =
                        "Layers whose first levels give the best guess for a rejected digit. If empty, the last layer gives it or, with `accumulate`, the last stage.",
                or = "[]")
        List<String> fallback,

        @Setting(
                doc = "How the experts of `fallback` are merged. It cannot be a combiner that is fitted to data.",
                or = "sum")
        CombinerConfig fallbackCombiner) {

    /** In one layer. */
    public static final int MAX_EXPERTS = 64;

    /** A layer with the cascade's settings filled in; {@code experts} counts its first level's own and those that it reuses. */
    public record Layer(
            String name,
            List<List<LayerConfig.ExpertRef>> refsByLevel,
            List<String> reuse,
            int experts,
            int levels,
            CombinerConfig combiner,
            Rule rule,
            boolean meanDistance,
            double acceptAtMost) {

        /** Its own experts at the first level. */
        public List<LayerConfig.ExpertRef> expertRefs() {
            return expertRefs(1);
        }

        public List<LayerConfig.ExpertRef> expertRefs(int depth) {
            return refsByLevel.get(Math.min(depth, refsByLevel.size()) - 1);
        }

        /** Whether its combiner and its rule take any number of experts. */
        public boolean takesAnyCount() {
            boolean weighted = combiner instanceof CombinerConfig.Product product
                    && !product.weights().isEmpty();
            return (combiner instanceof CombinerConfig.ProductGate || !(combiner.isFitted() || weighted))
                    && rule.fits(MAX_EXPERTS, 1)
                    && !meanDistance;
        }

        /** Its own and those that it reuses, at each level that the config names. */
        public List<Integer> expertCounts() {
            return refsByLevel.stream()
                    .map(refs -> experts - expertRefs().size() + refs.size())
                    .toList();
        }

        /** Those of every level that the config names. */
        public List<LayerConfig.ExpertRef> allRefs() {
            return refsByLevel.stream().limit(levels).flatMap(List::stream).toList();
        }
    }

    public CascadeConfig {
        if (layers.isEmpty()) {
            throw new InvalidSettingException("a cascade needs a layer", "layers");
        }
        for (String name : fallback) {
            if (!layers.containsKey(name)) {
                throw InvalidSettingException.unknown("layer", name, layers.keySet(), "fallback");
            }
        }
        List<Layer> resolved = resolve(layers, levels, combiner, rule);
        checkFallback(resolved, fallbackLayers(resolved, fallback, accumulate), fallbackCombiner);
    }

    private static void checkFallback(List<Layer> layers, List<String> voting, CombinerConfig combiner) {
        if (combiner.isFitted()) {
            throw new InvalidSettingException(
                    "this combiner does not fit the fallback, which takes none that is fitted to data",
                    "fallback-combiner");
        }
        int voters = layers.stream()
                .filter(layer -> voting.contains(layer.name()))
                .mapToInt(Layer::experts)
                .sum();
        if (combiner instanceof CombinerConfig.Product product && !product.fits(voters)) {
            throw new InvalidSettingException(
                    "this combiner does not fit the fallback's " + voters + " experts", "fallback-combiner");
        }
    }

    public List<String> fallbackLayers() {
        return fallbackLayers(resolved(), fallback, accumulate);
    }

    /** A later level has learnt only hard samples, and by itself would be a poor fallback. */
    private static List<String> fallbackLayers(List<Layer> layers, List<String> named, boolean accumulate) {
        Layer last = layers.get(layers.size() - 1);
        return named.isEmpty() && last.levels() > 1 && !(accumulate && last.takesAnyCount())
                ? List.of(last.name())
                : named;
    }

    public List<Layer> resolved() {
        return resolve(layers, levels, combiner, rule);
    }

    private static List<Layer> resolve(
            Map<String, LayerConfig> layers, int levels, CombinerConfig combiner, Rule rule) {
        Map<String, Layer> resolved = new LinkedHashMap<>();
        layers.forEach((name, own) -> {
            int experts = own.expertRefs().size();
            for (String source : own.reuse()) {
                Layer earlier = resolved.get(source);
                if (earlier == null) {
                    throw InvalidSettingException.unknown(
                            "earlier layer", source, resolved.keySet(), "layers", name, "reuse");
                }
                experts += earlier.experts();
            }
            Layer layer = new Layer(
                    name,
                    own.refsByLevel(),
                    own.reuse(),
                    experts,
                    requireNonNullElse(own.levels(), levels),
                    requireNonNullElse(own.combiner(), combiner),
                    requireNonNullElse(own.rule(), rule),
                    own.meanDistance(),
                    own.acceptAtMost());
            check(layer);
            resolved.put(name, layer);
        });
        return List.copyOf(resolved.values());
    }

    private static void check(Layer layer) {
        int experts = layer.experts();
        for (int count : layer.expertCounts()) {
            if (count < 1 || count > MAX_EXPERTS) {
                throw new InvalidSettingException(
                        "a layer takes from 1 to " + MAX_EXPERTS + " experts, not " + count,
                        "layers",
                        layer.name(),
                        "experts");
            }
        }
        boolean gated = layer.combiner() instanceof CombinerConfig.Gates;
        boolean gateEach = layer.combiner() instanceof CombinerConfig.Gates gates && !gates.joint();
        String problem = null;
        if (!layer.rule().fits(experts, gateEach ? experts : 1) || (layer.rule() instanceof Rule.Scheme2 && !gated)) {
            problem = "its rule does not fit: every scheme needs 3 experts, scheme-2 the combiner"
                    + " {type: gates, joint: true}, and scheme-3 {type: gates, joint: false}";
        } else if (layer.combiner() instanceof CombinerConfig.Product product && !product.fits(experts)) {
            problem = "its product has " + product.weights().size() + " weights";
        } else if (!layer.takesAnyCount()
                && layer.refsByLevel().stream()
                        .anyMatch(refs -> refs.size() != layer.expertRefs().size())) {
            problem = "with this combiner and rule, each of its later-levels needs "
                    + layer.expertRefs().size() + " of its own";
        } else if (layer.meanDistance() && !(layer.rule() instanceof Rule.TopTwo)) {
            problem = "mean-distance needs the rule margin";
        }
        if (problem != null) {
            throw new InvalidSettingException(
                    "layer '" + layer.name() + "' has " + experts + " experts and " + problem, "layers", layer.name());
        }
    }
}
