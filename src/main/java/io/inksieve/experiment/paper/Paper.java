package io.inksieve.experiment.paper;

import io.inksieve.setting.InvalidSettingException;
import io.inksieve.setting.Setting;
import io.inksieve.system.BadInputException;
import io.inksieve.system.NameSuggester;
import io.inksieve.yaml.ConfigReader;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An entry of {@code configs/papers/index.yaml}. */
public record Paper(
        @Setting(doc = "Author, title and year.") String title,

        @Setting(doc = "Stock configs, in the order in which they run.")
        List<String> configs,

        @Setting(doc = "The overrides that `--full` makes, by config or for `all`.", or = "{}")
        Map<String, List<String>> full) {
    private static final String ALL = "all";

    public Paper {
        for (String name : full.keySet()) {
            if (!name.equals(ALL) && !configs.contains(name)) {
                throw InvalidSettingException.unknown("config", name, configs, "full", name);
            }
        }
    }

    /** The overrides that give one of the configs the paper's own schedule. */
    public List<String> fullSchedule(String config) {
        return Stream.of(ALL, config)
                .flatMap(key -> full.getOrDefault(key, List.of()).stream())
                .toList();
    }

    /** The whole file. */
    public record Index(
            @Setting(doc = "By the name that `reproduce` takes.")
            Map<String, Paper> papers) {}

    public static Map<String, Paper> all() {
        return ConfigReader.read(Index.class, "papers/index", List.of()).papers();
    }

    public static Paper named(String name) {
        Paper paper = all().get(name);
        if (paper == null) {
            throw new BadInputException("no paper '" + name + "'" + NameSuggester.hint(name, all().keySet()));
        }
        return paper;
    }
}
