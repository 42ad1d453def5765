package io.inksieve.experiment.paper;

import io.inksieve.setting.Setting;
import io.inksieve.system.BadInputException;
import io.inksieve.system.NameSuggester;
import io.inksieve.yaml.ConfigReader;
import java.util.List;
import java.util.Map;

/** An entry of {@code configs/papers/index.yaml}. */
public record Paper(
        @Setting(doc = "Author, title and year.") String title,

        @Setting(doc = "Stock configs, in the order in which they run.")
        List<String> configs) {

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
