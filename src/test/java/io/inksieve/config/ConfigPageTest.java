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
        assertEndsWith(PAGE, ConfigReference.markdown(Config.class));
    }

    @Test
    void theKeysOfTuningAndOfNumberConfigsAreListedToo() throws IOException {
        assertEndsWith(
                Path.of("docs/reference/settings.md"),
                String.join(
                        "\n",
                        before("Distortion", TuneConfig.class).replace("(#distortion)", "(config.md#distortion)"),
                        before("Shares", NumberTuneConfig.class),
                        ConfigReference.markdown(NumberConfig.class)));
    }

    /** Leaves out the sections from {@code heading} on, which the manual has elsewhere. */
    private static String before(String heading, Class<? extends Record> type) {
        String keys = ConfigReference.markdown(type);
        return keys.substring(0, keys.indexOf("\n## " + heading));
    }

    /** What follows the page's first comment is generated. */
    private static void assertEndsWith(Path file, String keys) throws IOException {
        String page = Files.readString(file);
        String current = page.substring(0, page.indexOf("-->\n") + 4) + "\n" + keys;
        Path renewed = Path.of("target").resolve(file.getFileName());
        AtomicFile.write(renewed, current);
        assertThat(page).as("copy %s to %s", renewed, file).isEqualTo(current);
    }

    @Test
    void theExampleIsAConfig() throws IOException {
        String example = Files.readString(PAGE).replaceAll("(?s).*?```yaml\n(.*?)```.*", "$1");
        assertThat(ConfigReader.parse(Config.class, "example", example, List.of())
                        .maxReject())
                .isEqualTo(0.02);
    }
}
