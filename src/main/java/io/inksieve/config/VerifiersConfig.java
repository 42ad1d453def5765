package io.inksieve.config;

import io.inksieve.setting.InvalidSettingException;
import io.inksieve.setting.Setting;
import io.inksieve.setting.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Tag(
        name = "verifiers",
        doc =
                "Small networks that each tell a few classes apart, trained as one group on the layer's view. Alone they are a classifier; with a `recogniser`, they decide between its two best classes.")
public record VerifiersConfig(
        @Setting(doc = "The recipe of each network, an `mlp`.")
        String expert,

        @Setting(
                doc = "`pairwise`: one for each pair of classes. `class-specific`: one for each class against"
                        + " the rest. `cluster`: one for each of `clusters`.",
                or = "pairwise")
        Kind kind,

        @Setting(doc = "Lists of class names.", or = "[]") List<List<String>> clusters,

        @Setting(
                doc = "Training samples for each output of a network. A class that has fewer is repeated.",
                or = "3000",
                min = 1,
                max = 10_000_000)
        int samples,

        @Setting(doc = "An ordinary network, whose two best classes the verifiers decide between.") @Nullable
        Recogniser recogniser)
        implements MlpBasedConfig {

    public enum Kind {
        PAIRWISE,
        CLASS_SPECIFIC,
        CLUSTER
    }

    public record Recogniser(
            @Setting(doc = "An `mlp` recipe.") String expert,
            @Setting(doc = "Its view.") String view) {}

    public VerifiersConfig {
        if ((kind == Kind.CLUSTER) == clusters.isEmpty()) {
            throw new InvalidSettingException("clusters are given for the kind 'cluster', and only then", "clusters");
        }
        if (clusters.stream()
                .anyMatch(names -> names.size() < 2 || names.stream().distinct().count() < names.size())) {
            throw new InvalidSettingException("a cluster names two classes or more, each once", "clusters");
        }
    }

    @Override
    public boolean readsInnerView() {
        return false;
    }

    @Override
    public List<String> otherViews() {
        return recogniser == null ? List.of() : List.of(recogniser.view());
    }

    @Override
    public int networks(int classes) {
        return 1
                + switch (kind) {
                    case PAIRWISE -> classes * (classes - 1) / 2;
                    case CLASS_SPECIFIC -> classes;
                    case CLUSTER -> clusters.size();
                };
    }
}
