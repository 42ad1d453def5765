package io.inksieve.form;

import io.inksieve.yaml.ConfigReader;
import io.inksieve.yaml.ConfigWriter;
import java.nio.file.Path;

/** Templates as YAML. They are read as strictly as configs, but stand alone: none extends another. */
public final class Templates {
    private Templates() {}

    public static Template read(Path file) {
        return ConfigReader.readAlone(Template.class, file);
    }

    /** Errors call the text {@code sourceName}. */
    public static Template parse(String sourceName, String yaml) {
        return ConfigReader.parseAlone(Template.class, sourceName, yaml);
    }

    /** Without the keys that have their defaults. */
    public static String yaml(Template template) {
        return ConfigWriter.brief(template);
    }
}
