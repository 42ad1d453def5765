package io.inksieve.experiment.analysis;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import io.inksieve.config.Config;
import io.inksieve.feature.FeatureSet;
import io.inksieve.system.BadInputException;
import io.inksieve.yaml.ConfigReader;
import io.inksieve.yaml.ConfigWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The configs that an analysis makes from the user's. They are made by overrides, so every key that is not named here
 * carries over. A user's name goes into an override's value and never its path, where a dot would split it.
 */
final class DerivedConfig {
    /** Back to the defaults: one level, the mean of the confidences, and no paper's figures. */
    private static final List<String> PLAIN = Stream.of(
                    "published",
                    "cascade.layers",
                    "cascade.levels",
                    "cascade.until-no-gain",
                    "cascade.accumulate",
                    "final-fit",
                    "cascade.combiner",
                    "cascade.rule",
                    "cascade.fallback",
                    "cascade.fallback-combiner")
            .map(key -> key + "=null")
            .toList();

    private DerivedConfig() {}

    /** Trains each candidate once. Layers keep their names, by which their experts draw their first weights. */
    static Config firstLevels(Config config) {
        return changed(withLayers(config, ownLayers(config, 1)), List.of("max-reject=null"));
    }

    /** One stage of the chosen experts, with only the views, recipes and other layers that it cannot do without. */
    static Config selecting(Config config, List<Candidate> chosen) {
        String name = "selected";
        while (config.cascade().layers().containsKey(name)) {
            name += "+";
        }
        // A layer that stays for an inner view is reused if all of it was chosen, so that it trains only once.
        List<String> reused = withStage(config, name, chosen, List.of()).cascade().layers().keySet().stream()
                .filter(config.cascade().layers()::containsKey)
                .filter(layer -> Candidate.of(config).stream()
                        .filter(each -> each.layer().equals(layer))
                        .allMatch(chosen::contains))
                .toList();
        List<Candidate> own =
                chosen.stream().filter(each -> !reused.contains(each.layer())).toList();
        return withStage(config, name, own, reused);
    }

    private static Config withStage(Config config, String name, List<Candidate> own, List<String> reused) {
        List<String> layers = new ArrayList<>(ownLayers(config, 0));
        String reuse = reused.stream().map(DerivedConfig::quoted).collect(joining(", ", "[", "]"));
        layers.add(quoted(name) + ": {experts: " + experts(own) + ", reuse: " + reuse + "}");
        return pruned(withLayers(config, layers), name);
    }

    /** The layers that have experts of their own, with those and none of their other settings. */
    private static List<String> ownLayers(Config config, int acceptAtMost) {
        Map<String, List<Candidate>> layers =
                Candidate.of(config).stream().collect(groupingBy(Candidate::layer, LinkedHashMap::new, toList()));
        return layers.entrySet().stream()
                .map(layer -> quoted(layer.getKey()) + ": {accept-at-most: " + acceptAtMost + ", experts: "
                        + experts(layer.getValue()) + "}")
                .toList();
    }

    private static String experts(List<Candidate> candidates) {
        Map<String, String> views = candidates.stream()
                .collect(groupingBy(
                        Candidate::recipe,
                        LinkedHashMap::new,
                        mapping(each -> quoted(each.view()), joining(", ", "[", "]"))));
        return views.entrySet().stream()
                .map(recipe -> quoted(recipe.getKey()) + ": " + recipe.getValue())
                .collect(joining(", ", "{", "}"));
    }

    private static Config withLayers(Config config, List<String> layers) {
        List<String> overrides = new ArrayList<>(PLAIN);
        overrides.add("cascade.layers={" + String.join(", ", layers) + "}");
        return changed(config, overrides);
    }

    /** A config checks every reference in it, so whatever it is valid without is not needed. */
    private static Config pruned(Config config, String keptLayer) {
        List<String> otherLayers = config.cascade().layers().keySet().stream()
                .filter(layer -> !layer.equals(keptLayer))
                .toList();
        Config smaller = without(config, "cascade.layers", otherLayers);
        // Without a view that has a feature set's name, the config would be valid and mean something else.
        List<String> views = new ArrayList<>(config.views().keySet());
        Stream.of(FeatureSet.values()).map(FeatureSet::key).forEach(views::remove);
        smaller = without(smaller, "views", views);
        smaller = without(smaller, "experts", config.experts().keySet());
        // One removal can free another.
        return parts(smaller) < parts(config) ? pruned(smaller, keptLayer) : smaller;
    }

    private static int parts(Config config) {
        return config.cascade().layers().size()
                + config.views().size()
                + config.experts().size();
    }

    private static Config without(Config config, String section, Collection<String> names) {
        Config smaller = config;
        for (String name : names) {
            smaller =
                    ifValid(smaller, section + "={" + quoted(name) + ": null}").orElse(smaller);
        }
        return smaller;
    }

    private static Optional<Config> ifValid(Config config, String override) {
        try {
            return Optional.of(changed(config, List.of(override)));
        } catch (BadInputException needed) {
            return Optional.empty();
        }
    }

    private static Config changed(Config config, List<String> overrides) {
        return ConfigReader.parse(Config.class, "the analysed config", ConfigWriter.yaml(config), overrides);
    }

    private static String quoted(String name) {
        return name.chars()
                .mapToObj(letter -> letter >= ' ' && letter <= '~' && letter != '"' && letter != '\\'
                        ? Character.toString(letter)
                        : String.format(Locale.ROOT, "\\u%04X", letter))
                .collect(joining("", "\"", "\""));
    }
}
