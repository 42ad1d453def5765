package io.inksieve.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.setting.Setting;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigWriterTest {
    record Numbers(
            @Setting(doc = "Doubles.") List<Double> wide,
            @Setting(doc = "Floats.") List<Float> narrow) {}

    record Texts(@Setting(doc = "Any text.") Map<String, String> texts) {}

    @Test
    void writesEveryDefaultAndKeepsFlatThingsOnOneLine() {
        Plan plan = Plan.parse(
                "{experts: {net: mlp}, stages: [{expert: net, rule: scheme-3}, {expert: net}], fallback: {floor: ~}}");
        assertThat(ConfigWriter.yaml(plan)).isEqualTo("""
                name: plan
                seed: 1
                held-out: 0.1
                deslant: false
                scaling: moment
                experts:
                  net: {type: mlp, hidden: [100], epochs: 10, rate: 0.001}
                stages:
                  - expert: net
                    rule: {type: scheme-3, margin: 0.5}
                  - {expert: net, rule: always}
                grid: [[1, 2], [3]]
                fallback: {type: scheme-3, margin: 0.25, floor: null}
                """);
        assertThat(readBack(plan)).isEqualTo(plan);
    }

    @Test
    void numbersTakeTheFewestDigitsOnAnyJdk() {
        // JDK 17 prints this as 1.9999999999999998E23.
        double large = Double.parseDouble("2e23");
        assertThat(ConfigWriter.yaml(new Numbers(List.of(large, 1e-8, 0.0, -1500.0), List.of(0.1f))))
                .isEqualTo("wide: [2e+23, 0.00000001, 0, -1500]\nnarrow: [0.1]\n");
    }

    @Test
    void anyFiniteNumberReadsBackExactly() {
        Random random = new Random(1);
        Numbers numbers = new Numbers(
                random.longs(500)
                        .mapToObj(Double::longBitsToDouble)
                        .filter(Double::isFinite)
                        .toList(),
                random.ints(500)
                        .mapToObj(Float::intBitsToFloat)
                        .filter(Float::isFinite)
                        .toList());
        assertThat(readBack(numbers)).isEqualTo(numbers);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "null", "~", "<<", "a: b # c", " x ", "two\nlines", "\"\\", "Größe", "\u2028😀", "1,2"})
    void anyTextReadsBackAsKeyAndValue(String text) {
        Texts texts = new Texts(Map.of(text, text));
        assertThat(readBack(texts)).isEqualTo(texts);
    }

    @Test
    void theReferenceHasASectionForEachRecordAndKind() {
        assertThat(ConfigReference.markdown(Plan.class))
                .startsWith("## Plan\n\n| Key | Default | Range | Meaning |\n")
                .contains(
                        "| `held-out` | `10%` | a number, from 0 to 1 | A share. |",
                        "| `limit` | none | a whole number, at least 1 | A cap. |",
                        "| `stages` | `[]` | a list, each [Stage](#stage) | The stages. |",
                        "| `cost` | required | a number | The penalty. |",
                        "Step \\| size.",
                        "### Rule: `always`\n\nAccepts all.")
                .containsOnlyOnce("## Rule\n");
    }

    private static Record readBack(Record config) {
        return ConfigReader.parse(config.getClass(), "written", ConfigWriter.yaml(config), List.of());
    }
}
