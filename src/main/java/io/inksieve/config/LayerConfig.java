package io.inksieve.config;

import io.inksieve.decision.Rule;
import io.inksieve.setting.Setting;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run of stages, each trained on the hard samples of the one before. */
public record LayerConfig(
        @Setting(
                doc =
                        "Recipes and their views: `{net: [a, b]}` trains two experts by the recipe `net`, one on each view.",
                or = "{}")
        Map<String, List<String>> experts,

        @Setting(
                doc =
                        "Like `experts`, for levels 2, 3 and so on; the last entry serves all further levels. Under a scheme, or a combiner with weights other than `product-gate`, each needs as many experts as the first. A level that reads the same views as the one before mostly repeats its errors.",
                or = "[]")
        List<Map<String, List<String>>> laterLevels,

        @Setting(
                doc =
                        "Names of earlier layers. The experts of their first levels are used in this layer too, after its own. They are trained, stored and run only once.",
                or = "[]")
        List<String> reuse,

        @Setting(doc = "Overrides the cascade's.", min = 1, max = 100) @Nullable
        Integer levels,

        @Setting(doc = "Overrides the cascade's.") @Nullable CombinerConfig combiner,
        @Setting(doc = "Overrides the cascade's.") @Nullable Rule rule,

        @Setting(
                doc =
                        "With the rule `margin`: replace its threshold by the mean lead of the first choice over the second on the training samples.",
                or = "false")
        boolean meanDistance,

        @Setting(
                doc =
                        "Each level accepts at most this share of the validation data, the images that it is surest of, however lenient the threshold. That leaves the rest to a better layer. With 0, the layer only supplies its experts: to the fallback, to `reuse` or to an inner view.",
                or = "1",
                min = 0,
                max = 1)
        double acceptAtMost) {

    /** One expert of each level. */
    public record ExpertRef(String expert, String view) {}

    /** Of the first level. */
    public List<ExpertRef> expertRefs() {
        return refs(experts);
    }

    /** Of the first level, and of each later one that is given. */
    List<List<ExpertRef>> refsByLevel() {
        return Stream.concat(Stream.of(experts), laterLevels.stream())
                .map(LayerConfig::refs)
                .toList();
    }

    private static List<ExpertRef> refs(Map<String, List<String>> experts) {
        return experts.entrySet().stream()
                .flatMap(entry -> entry.getValue().stream().map(view -> new ExpertRef(entry.getKey(), view)))
                .toList();
    }
}
