package io.inksieve.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.system.BadInputException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigErrorsTest {
    /** In the YAML column a backslash is a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            experts:\\ net:\\  type: mlp\\  epoks: 3 | 4: unknown key 'epoks' in experts.net; did you mean 'epochs'?
            sead: null                  | 1: unknown key 'sead'; did you mean 'seed'?
            fallback: {colour: 1}       | 1: unknown key 'colour' in fallback; expected one of: margin, floor
            experts:\\ a: mpl\\ b: mlp    | 2: unknown type 'mpl' in experts.a; did you mean 'mlp'?
            experts: {a: {epochs: 1}}   | 1: missing key 'type' in experts.a; expected one of: mlp, svm
            experts: {a: {typ: mlp}}    | 1: unknown key 'typ' in experts.a; did you mean 'type'?
            experts: {a: svm}           | 1: missing key 'cost' in experts.a
            experts: {ab: mlp, ac: ~}   | 1: no 'ac' in experts to remove; did you mean 'ab'?
            experts: [mlp]              | 1: experts must be a mapping of 'key: value', found a list
            scaling: bounding_box       | 1: unknown value 'bounding_box' for scaling; did you mean 'bounding-box'?
            deslant: no                 | 1: deslant must be true or false, found 'no'
            seed: 1.000                 | 1: seed must be a whole number, found '1.000'
            limit: 3000000000           | 1: limit is too large: '3000000000'
            limit: 0                    | 1: limit must be at least 1, found 0
            held-out: 150%              | 1: held-out must be from 0 to 1, found 150%
            held-out: .nan              | 1: held-out must be a number, found '.nan'
            held-out: 0,5               | 1: held-out must be a number, found '0,5'; numbers take no comma
            grid: [[1e999]]             | 1: grid.0.0 is too large: '1e999'
            grid: [[1, null]]           | 1: grid.0.1 must be a number, found null
            seed: 1\\name: a\\seed: 2     | 3: duplicate key 'seed', first given on line 1
            fallback:\\seed: 2           | 1: 'fallback' has no value; give one, or write null to remove the key
            experts:\\\ta: mlp           | 2: YAML does not allow a tab here; use spaces
            name: \u200ba                | 1: an unusual or invisible space is here
            seed: 1\\grid: [1, 2\\name: a | 3: invalid YAML: expected ',' or ']', but got :
            seed: 1\\name: a\7b          | 2: control character U+0007
            seed: 1\\---\\seed: 2         | 3: a second YAML document starts here
            name: !custom a             | 1: YAML tags such as '!custom' are not supported
            just words                  | 1: expected lines of 'key: value', found 'just words'
            grid: &a [*a]               | 1: nested more than 40 deep, or an alias contains itself
            experts:\\ a:\\  type: mlp\\  hidden: [1, 1, 1, 1] | 4: experts.a.hidden: at most 3 layers
            experts: {net: mlp}\\stages:\\- expert: net\\- expert: nett | 4: unknown expert 'nett' in stages.1.expert; did you mean 'net'?
            """)
    void aMistakeGivesItsLineAndCause(String yaml, String message) {
        assertThatThrownBy(() -> Plan.parse(yaml.replace('\\', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("plan.yaml:" + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            experts.a.epoks=1    | --set experts.a.epoks: unknown key 'epoks' in experts.a; did you mean 'epochs'?
            experts.a.hidden=0   | --set experts.a.hidden: experts.a.hidden.0 must be at least 1, found 0
            experts.b.epochs=1   | --set experts.b.epochs: missing key 'type' in experts.b
            stages.1.expert=a    | --set stages.1.expert: no entry '1' in a list of 1; entries are numbered from 0
            stages.0.expert=b    | --set stages.0.expert: unknown expert 'b' in stages.0.expert
            seed                 | --set seed: expected key=value
            a..b=1               | --set a..b: expected key=value
            seed=                | --set seed: no value
            grid=[1              | --set grid: invalid YAML
            """)
    void aBadOverrideIsBlamedRatherThanTheFile(String override, String message) {
        assertThatThrownBy(() -> Plan.parse("{experts: {a: mlp}, stages: [{expert: a}]}", override))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void refusesAliasesThatMultiplyAndEndlessNesting() {
        StringBuilder yaml = new StringBuilder("a0: &a0 [1, 1]\n");
        for (int i = 1; i < 30; i++) {
            yaml.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
        }
        assertThatThrownBy(() -> Plan.parse(yaml.toString())).hasMessageContaining("more than 100000 values");
        assertThatThrownBy(() -> Plan.parse("grid: " + "[".repeat(5000))).isInstanceOf(BadInputException.class);
    }

    @Test
    void damagedTextIsReadOrRefusedInOneLine() {
        String sound = ConfigWriter.yaml(Plan.parse("{name: a b, experts: {a: mlp}, stages: [{expert: a}]}"));
        String letters = " \n\t:-,[]{}&*!|>'\"%#?~<\\019aexU.";
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 5000; trial++) {
            StringBuilder text = new StringBuilder(sound);
            for (int edit = random.nextInt(3); edit >= 0; edit--) {
                text.setCharAt(random.nextInt(text.length()), letters.charAt(random.nextInt(letters.length())));
            }
            try {
                Plan plan = Plan.parse(text.toString());
                assertThat(Plan.parse(ConfigWriter.yaml(plan))).isEqualTo(plan);
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage()).startsWith("plan.yaml").hasLineCount(1);
                refused++;
            }
        }
        assertThat(refused).isBetween(2500, 4990);
    }
}
