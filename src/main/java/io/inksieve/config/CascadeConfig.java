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

        @Setting(doc = "Pass on instead what the rule, as written, rejects.", or = "false")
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

        @Setting(doc = "How each stage merges its experts.", or = "sum")
        CombinerConfig combiner,

        @Setting(doc = "When each stage accepts.", or = "confidence")
        Rule rule,

        @Setting(
                doc = "Layers whose first levels give the best guess for a rejected digit."
                        + " Empty for the last layer.",
                or = "[]")
        List<String> fallback,

        @Setting(doc = "How those experts are merged; not by a combiner that is fitted to data.", or = "sum")
        CombinerConfig fallbackCombiner) {

    /** In one layer. */
    public static final int MAX_EXPERTS = 64;

    /** A layer with the cascade's settings filled in; {@code experts} counts its own and those that it reuses. */
    public record Layer(
            String name,
            List<LayerConfig.ExpertRef> expertRefs,
            List<String> reuse,
            int experts,
            int levels,
            CombinerConfig combiner,
            Rule rule,
            boolean meanDistance,
            double acceptAtMost) {}

    public CascadeConfig {
        if (layers.isEmpty()) {
            throw new InvalidSettingException("a cascade needs a layer", "layers");
        }
        for (String name : fallback) {
            if (!layers.containsKey(name)) {
                throw InvalidSettingException.unknown("layer", name, layers.keySet(), "fallback");
            }
        }
        checkFallback(resolve(layers, levels, combiner, rule), fallback, fallbackCombiner);
    }

    private static void checkFallback(List<Layer> layers, List<String> named, CombinerConfig combiner) {
        if (combiner.isFitted()) {
            throw new InvalidSettingException(
                    "this combiner does not fit the fallback, which takes none that is fitted to data",
                    "fallback-combiner");
        }
        List<String> voting = fallbackLayers(layers, named);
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
        return fallbackLayers(resolved(), fallback);
    }

    /** A later level has learnt only hard samples, and would be a poor last resort. */
    private static List<String> fallbackLayers(List<Layer> layers, List<String> named) {
        Layer last = layers.get(layers.size() - 1);
        return named.isEmpty() && last.levels() > 1 ? List.of(last.name()) : named;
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
                    own.expertRefs(),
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
        if (experts < 1 || experts > MAX_EXPERTS) {
            throw new InvalidSettingException(
                    "a layer takes from 1 to " + MAX_EXPERTS + " experts, not " + experts,
                    "layers",
                    layer.name(),
                    "experts");
        }
        boolean gated = layer.combiner() instanceof CombinerConfig.Gates;
        boolean gateEach = layer.combiner() instanceof CombinerConfig.Gates gates && !gates.joint();
        String problem = null;
        if (!layer.rule().fits(experts, gateEach ? experts : 1) || (layer.rule() instanceof Rule.Scheme2 && !gated)) {
            problem = "its rule does not fit: every scheme needs 3 experts, scheme-2 the combiner"
                    + " {type: gates, joint: true}, and scheme-3 {type: gates, joint: false}";
        } else if (layer.combiner() instanceof CombinerConfig.Product product && !product.fits(experts)) {
            problem = "its product has " + product.weights().size() + " weights";
        } else if (layer.meanDistance() && !(layer.rule() instanceof Rule.TopTwo)) {
            problem = "mean-distance needs the rule margin";
        }
        if (problem != null) {
            throw new InvalidSettingException(
                    "layer '" + layer.name() + "' has " + experts + " experts and " + problem, "layers", layer.name());
        }
    }
}
