package io.inksieve.yaml;

import io.inksieve.setting.InvalidSettingException;
import io.inksieve.setting.Setting;
import io.inksieve.setting.Tag;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A config with a key of every kind. */
record Plan(
        @Setting(doc = "A name.", or = "plan") String name,
        @Setting(doc = "The seed.", or = "1") long seed,

        @Setting(doc = "A share.", or = "10%", min = 0, max = 1)
        double heldOut,

        @Setting(doc = "A switch.", or = "false") boolean deslant,
        @Setting(doc = "The scaling.", or = "moment") Scaling scaling,
        @Setting(doc = "A cap.", min = 1) @Nullable Integer limit,
        @Setting(doc = "The experts.", or = "{}") Map<String, Expert> experts,
        @Setting(doc = "The stages.", or = "[]") List<Stage> stages,
        @Setting(doc = "A table.", or = "[[1, 2], [3]]") List<List<Double>> grid,

        @Setting(doc = "The last resort.", or = "{type: scheme-3, margin: 0.25, floor: 0.5}")
        Rule fallback) {
    Plan {
        for (int i = 0; i < stages.size(); i++) {
            if (!experts.containsKey(stages.get(i).expert())) {
                throw InvalidSettingException.unknown(
                        "expert", stages.get(i).expert(), experts.keySet(), "stages", String.valueOf(i), "expert");
            }
        }
    }

    static Plan parse(String yaml, String... overrides) {
        return ConfigReader.parse(Plan.class, "plan.yaml", yaml, List.of(overrides));
    }

    enum Scaling {
        MOMENT,
        BOUNDING_BOX
    }

    record Stage(
            @Setting(doc = "Who scores.") String expert,
            @Setting(doc = "Who decides.", or = "always") Rule rule) {}

    sealed interface Expert {}

    @Tag(name = "mlp", doc = "A network.")
    record Mlp(
            @Setting(doc = "Layer sizes.", or = "[100]", min = 1)
            List<Integer> hidden,

            @Setting(doc = "Passes.", or = "10", min = 1) int epochs,
            @Setting(doc = "Step | size.", or = "1e-3") float rate)
            implements Expert {
        Mlp {
            if (hidden.size() > 3) {
                throw new InvalidSettingException("at most 3 layers", "hidden");
            }
        }
    }

    @Tag(name = "svm", doc = "A kernel machine.")
    record Svm(@Setting(doc = "The penalty.") double cost) implements Expert {}

    sealed interface Rule {}

    @Tag(name = "always", doc = "Accepts all.")
    record Always() implements Rule {}

    @Tag(name = "scheme-3", doc = "Accepts a clear lead.")
    record Scheme3(
            @Setting(doc = "The lead.", or = "0.5") double margin,
            @Setting(doc = "The least score.") @Nullable Double floor)
            implements Rule {}
}
