package io.inksieve.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.system.AtomicFile;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigFilesTest {
    @TempDir
    Path folder;

    @Test
    void aChainMergesMappingsAndReplacesTheRest() {
        write("base/root.yaml", """
                seed: 7
                limit: 5
                experts:
                  a: {type: mlp, hidden: [1, 2], epochs: 3}
                  b: {type: mlp, epochs: 4}
                  c: mlp
                """);
        write("base/middle.yaml", "extends: root.yaml\nexperts: {d: mlp, b: {type: svm, cost: 2}}\nseed: ~");
        write("top.yaml", "extends: base/middle.yaml\nexperts: {c: null, a: {hidden: [9]}}");
        Plan plan = read("top.yaml");
        assertThat(plan.seed()).isEqualTo(1);
        assertThat(plan.limit()).isEqualTo(5);
        assertThat(plan.experts())
                .containsExactly(
                        Map.entry("a", new Plan.Mlp(List.of(9), 3, 0.001f)),
                        Map.entry("b", new Plan.Svm(2)),
                        Map.entry("d", new Plan.Mlp(List.of(100), 10, 0.001f)));
    }

    @Test
    void anInheritedMistakeIsBlamedOnItsOwnFile() {
        write("base.yaml", "name: a\nlimit: 0");
        write("top.yaml", "extends: base.yaml");
        assertThatThrownBy(() -> read("top.yaml")).hasMessageStartingWith(folder.resolve("base.yaml") + ":2: limit");
    }

    @Test
    void refusesCirclesAndWhatIsMissingEmptyOrHuge() {
        write("a.yaml", "extends: b.yaml");
        write("b.yaml", "extends: ./a.yaml");
        write("orphan.yaml", "extends: nowhere.yaml");
        write("empty.yaml", "\n");
        write("huge.yaml", "#".repeat(YamlParser.MAX_BYTES + 1));
        assertThatThrownBy(() -> read("a.yaml")).hasMessageContaining("b.yaml:1: extends goes in a circle");
        assertThatThrownBy(() -> read("orphan.yaml")).hasMessageContaining(":1: cannot extend 'nowhere.yaml'");
        assertThatThrownBy(() -> read("absent.yaml")).hasMessageContaining("no such file or stock config");
        assertThatThrownBy(() -> read("empty.yaml")).hasMessageEndingWith("the file is empty");
        assertThatThrownBy(() -> read("huge.yaml")).hasMessageContaining("too large");
    }

    @Test
    void stockConfigsGoByNameAndExtendTheirNeighbours() throws IOException, URISyntaxException {
        Path classes = Path.of(
                Plan.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        Path stock = classes.resolve("io/inksieve/configs/fixture");
        AtomicFile.write(stock.resolve("base.yaml"), "seed: 5");
        AtomicFile.write(stock.resolve("paper/table.yaml"), "extends: ../base.yaml\nlimit: 6");
        try {
            write("mine.yaml", "extends: fixture/paper/table");
            assertThat(read("mine.yaml"))
                    .isEqualTo(ConfigReader.read(Plan.class, "fixture/paper/table", List.of()))
                    .isEqualTo(Plan.parse("{seed: 5, limit: 6}"));
            assertThatThrownBy(() -> ConfigReader.read(Plan.class, "fixture/bace", List.of()))
                    .hasMessage("fixture/bace: no such file or stock config; did you mean 'fixture/base'?");
        } finally {
            Files.delete(stock.resolve("base.yaml"));
            Files.delete(stock.resolve("paper/table.yaml"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsEveryUnicodeEncodingWithOrWithoutItsMark(String encoding) {
        for (String mark : List.of("", "\ufeff")) {
            byte[] saved = (mark + "name: Zürich\r\nseed: 3\r\n").getBytes(Charset.forName(encoding));
            AtomicFile.write(folder.resolve("saved.yaml"), saved);
            assertThat(read("saved.yaml")).isEqualTo(Plan.parse("{name: Zürich, seed: 3}"));
        }
    }

    @Test
    void aLegacyCodePagePassesInCommentsButNotInValues() {
        AtomicFile.write(folder.resolve("a.yaml"), "# Größe é\nseed: 3".getBytes(StandardCharsets.ISO_8859_1));
        AtomicFile.write(folder.resolve("b.yaml"), "seed: 3\nname: Größe".getBytes(StandardCharsets.ISO_8859_1));
        assertThat(read("a.yaml").seed()).isEqualTo(3);
        assertThatThrownBy(() -> read("b.yaml")).hasMessageContainingAll("b.yaml:2:", "save the file as UTF-8");
    }

    private void write(String name, String yaml) {
        AtomicFile.write(folder.resolve(name), yaml);
    }

    private Plan read(String name) {
        return ConfigReader.read(Plan.class, folder.resolve(name).toString(), List.of());
    }
}
