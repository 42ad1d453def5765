package io.inksieve.config;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.system.AtomicFile;
import io.inksieve.yaml.ConfigReader;
import io.inksieve.yaml.ConfigReference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConfigPageTest {
    private static final Path PAGE = Path.of("docs/reference/config.md");

    @Test
    void theReferenceListsEveryKeyAsTheCodeHasIt() throws IOException {
        String page = Files.readString(PAGE);
        String current = page.substring(0, page.indexOf("-->\n") + 4) + "\n" + ConfigReference.markdown(Config.class);
        AtomicFile.write(Path.of("target/config.md"), current);
        assertThat(page).as("copy target/config.md to %s", PAGE).isEqualTo(current);
    }

    @Test
    void theGuidesListTheirOwnKeys() throws IOException {
        assertLists("docs/guides/tuning.md", TuneConfig.class, "Distortion");
        assertLists("docs/guides/training-numbers.md", NumberTuneConfig.class, "Shares");
        assertLists("docs/guides/training-numbers.md", NumberConfig.class, "None");
    }

    /** The sections from {@code elsewhere} on are another page's. */
    private static void assertLists(String page, Class<? extends Record> type, String elsewhere) throws IOException {
        String keys = ConfigReference.markdown(type)
                .replaceAll("(?s)\\n## " + elsewhere + ".*", "")
                .replace("(#distortion)", "(../reference/config.md#distortion)")
                .replace("(#shares)", "(tuning.md#shares)")
                .replace("## ", "### ");
        Path current = Path.of("target", type.getSimpleName() + ".md");
        AtomicFile.write(current, keys);

        assertThat(Files.readString(Path.of(page)))
                .as("copy %s into %s", current, page)
                .contains(keys);
    }

    @Test
    void theExampleIsAConfig() throws IOException {
        String example = Files.readString(PAGE).replaceAll("(?s).*?```yaml\n(.*?)```.*", "$1");
        assertThat(ConfigReader.parse(Config.class, "example", example, List.of())
                        .maxReject())
                .isEqualTo(0.02);
    }
}
