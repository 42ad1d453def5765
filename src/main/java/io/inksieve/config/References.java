package io.inksieve.config;

import io.inksieve.setting.InvalidSettingException;
import java.util.LinkedHashMap;
import java.util.Map;

/** Checks that what a config's parts name in each other exists, and is of a kind that fits. */
record References(
        Map<String, ViewConfig> views, ViewGraph graph, Map<String, ExpertConfig> experts, CascadeConfig cascade) {
    void check(Published published) {
        views.forEach((name, view) -> {
            if (view instanceof ViewConfig.Ranked ranked && ranked.probe() != null) {
                requireOneMlp(ranked.probe(), "views", name, "probe");
            }
        });
        experts.forEach((name, expert) -> {
            if (expert instanceof VerifiersConfig verifiers) {
                checkVerifiers(name, verifiers);
            }
        });
        Map<String, CascadeConfig.Layer> earlier = new LinkedHashMap<>();
        for (CascadeConfig.Layer layer : cascade.resolved()) {
            layer.allRefs()
                    .forEach(ref ->
                            checkExpertRef(ref, earlier, "cascade", "layers", layer.name(), "experts", ref.expert()));
            if (layer.combiner() instanceof CombinerConfig.Network network) {
                requireMlp(network.expert(), "cascade", "layers", layer.name(), "combiner");
            }
            earlier.put(layer.name(), layer);
        }
        published.charts().forEach(chart -> chart.views().forEach(view -> requireColumns(view, "published", "charts")));
    }

    private void checkVerifiers(String name, VerifiersConfig verifiers) {
        requireOneMlp(verifiers.expert(), "experts", name, "expert");
        VerifiersConfig.Recogniser first = verifiers.recogniser();
        if (first != null) {
            requireOneMlp(first.expert(), "experts", name, "recogniser", "expert");
            requireColumns(first.view(), "experts", name, "recogniser", "view");
        }
    }

    private void checkExpertRef(LayerConfig.ExpertRef ref, Map<String, CascadeConfig.Layer> earlier, String... path) {
        ExpertConfig expert = expert(experts, ref.expert(), path);
        graph.require(ref.view(), path);
        if (expert.readsGlyph() != graph.glyph(ref.view()).isPresent()) {
            throw glyphMisread(path);
        }
        ViewConfig view = views.get(ref.view());
        if (view instanceof ProjectionConfig && !expert.readsProjection()) {
            throw new InvalidSettingException("only an mlp or verifiers read a projection", path);
        }
        if (!expert.readsGlyph() && !expert.readsInnerView()) {
            requireColumns(ref.view(), path);
        }
        if (view instanceof ViewConfig.Inner inner) {
            CascadeConfig.Layer source = earlier.get(inner.layer());
            if (source == null) {
                throw InvalidSettingException.unknown(
                        "earlier layer", inner.layer(), earlier.keySet(), "views", ref.view(), "layer");
            }
            if (source.expertRefs().stream()
                    .noneMatch(each -> graph.glyph(each.view()).isPresent())) {
                throw new InvalidSettingException(
                        "layer '" + inner.layer() + "' has no cnn or hmm of its own", "views", ref.view(), "layer");
            }
        }
    }

    private void requireColumns(String view, String... path) {
        graph.require(view, path);
        if (graph.glyph(view).isPresent()) {
            throw glyphMisread(path);
        } else if (views.get(view) instanceof ViewConfig.Inner) {
            throw new InvalidSettingException("only an mlp, an svm or a som reads an inner view", path);
        }
    }

    private static InvalidSettingException glyphMisread(String... path) {
        return new InvalidSettingException("a cnn or an hmm, and no other expert, reads the view 'glyph'", path);
    }

    private void requireOneMlp(String name, String... path) {
        if (!requireMlp(name, path).hiddenSearch().isEmpty()) {
            throw new InvalidSettingException("'" + name + "' must have no hidden-search here", path);
        }
    }

    private MlpConfig requireMlp(String name, String... path) {
        if (expert(experts, name, path) instanceof MlpConfig mlp) {
            return mlp;
        }
        throw new InvalidSettingException("'" + name + "' must be an mlp", path);
    }

    static ExpertConfig expert(Map<String, ExpertConfig> experts, String name, String... path) {
        ExpertConfig expert = experts.get(name);
        if (expert == null) {
            throw InvalidSettingException.unknown("expert", name, experts.keySet(), path);
        }
        return expert;
    }
}
