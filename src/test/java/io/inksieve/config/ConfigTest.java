package io.inksieve.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.decision.Rule;
import io.inksieve.hyperparameter.GeneticAlgorithmConfig;
import io.inksieve.system.BadInputException;
import io.inksieve.yaml.ConfigReader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigTest {
    private static final String YAML = """
            views:
              both: {type: join, of: [mat-gradient, geometry]}
            experts:
              net:
                type: mlp
                epochs: 3
            cascade:
              layers:
                main: {experts: {net: [both, geometry, pixels]}}
            """;

    @ParameterizedTest
    @CsvSource({
        "1, 10",
        "1999, 10",
        "2000, 30",
        "4999, 30",
        "5000, 50",
        "9999, 50",
        "10000, 100",
        "19999, 100",
        "20000, 150"
    })
    void hiddenUnitsFollowTable71UnlessGiven(int samples, int hidden) {
        assertThat(net().hyperparameters(samples, 10).hidden()).isEqualTo(hidden);
        assertThat(net("experts.net.hidden=7").hyperparameters(samples, 10).hidden())
                .isEqualTo(7);
    }

    @Test
    void aSmallLevelGetsWholeEpochsUpToTheLeastSteps() {
        MlpConfig net = net("experts.net.batch=100", "experts.net.min-steps=50");
        assertThat(net.hyperparameters(250, 10).epochs()).isEqualTo(17);
        assertThat(net.hyperparameters(2500, 10).epochs()).isEqualTo(3);
    }

    @Test
    void defaultsAreTheNumbersOfTheThesis() {
        assertThat(parse("cascade.rule=scheme-1").cascade().rule().thresholds()).containsExactly(2.4f, 0.7f, 1.99f);
        assertThat(parse("cascade.rule=scheme-2", "cascade.combiner={type: gates, joint: true}")
                        .cascade()
                        .rule()
                        .thresholds())
                .containsExactly(2.4f, 0.85f, 1.99f);
        CascadeConfig three =
                parse("cascade.rule=scheme-3", "cascade.combiner=gates").cascade();
        assertThat(three.rule().thresholds()).containsExactly(0.6f, 0.65f, 0.45f, 1.99f, 0.6f);
        assertThat(((CombinerConfig.Gates) three.combiner()).evolution())
                .returns(48, GeneticAlgorithmConfig::population)
                .returns(24, GeneticAlgorithmConfig::survivors)
                .returns(0.01f, GeneticAlgorithmConfig::mutation);
    }

    @Test
    void aLayerOverridesTheCascade() {
        Config config = parse("cascade.levels=4", "cascade.rule=margin", "cascade.layers.main.levels=2");
        CascadeConfig.Layer layer = config.cascade().resolved().get(0);
        assertThat(layer.levels()).isEqualTo(2);
        assertThat(layer.rule()).isInstanceOf(Rule.TopTwo.class);
    }

    @Test
    void productWeightsCountByTheirRatios() {
        assertThat(new CombinerConfig.Product(List.of(2.0, 6.0), false).exponents(2))
                .containsExactly(0.25f, 0.75f);
        assertThat(new CombinerConfig.Product(List.of(), false).exponents(2)).containsExactly(0.5f, 0.5f);
    }

    @ParameterizedTest
    @CsvSource({
        "epochs, epocs, 6, epochs",
        "mat-gradient, mat-gradeint, 2, mat-gradient",
        "'[both', '[boht', 9, both",
        "'{net', '{nett', 9, net"
    })
    void aMisspellingGivesFileLineAndTheNearestName(String right, String wrong, int line, String nearest) {
        assertThatThrownBy(() -> ConfigReader.parse(Config.class, "my.yaml", YAML.replace(right, wrong), List.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("my.yaml:" + line + ":")
                .hasMessageContaining("did you mean '" + nearest + "'?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            views.both.of=[both]                                         | 'both' is made from itself
            views={a: {type: join, of: b}, b: {type: join, of: a}}       | is made from itself
            views.both.of=[]                                             | a view takes from 1
            views.glyph={type: join, of: pixels}                         | 'glyph' is the image itself
            views.few={type: random, of: geometry, size: 21}             | 21 features of 20
            views.few={type: slice, of: geometry, from: 15, size: 6}     | 6 features of 5
            views.few={type: ranked, of: both, size: 9, probe: other}    | unknown expert 'other'
            cascade.fallback=[other]                                     | unknown layer 'other'
            cascade.layers.main.experts.net=[]                           | a layer takes from 1
            cascade.rule=scheme-2                                        | rule does not fit
            cascade.rule=scheme-3                                        | rule does not fit
            cascade={rule: scheme-2, combiner: gates}                    | rule does not fit
            cascade={rule: scheme-3, combiner: {type: gates, joint: true}} | rule does not fit
            cascade.layers.main={rule: scheme-1, experts: {net: [both]}} | rule does not fit
            cascade.combiner={type: product, weights: [1, 2]}            | product has 2 weights
            cascade.combiner={type: gates, evolution: {survivors: 48}}   | fewer than the population
            """)
    void keysThatDoNotFitTogetherAreRefused(String override, String problem) {
        assertThatThrownBy(() -> parse(override))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(problem);
    }

    @Test
    void fittedThresholdsNeedValidationData() {
        assertThatThrownBy(() -> parse("max-reject=1%", "data.validation=0"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("needs validation data");
    }

    private static MlpConfig net(String... overrides) {
        return (MlpConfig) parse(overrides).expert("net");
    }

    private static Config parse(String... overrides) {
        return ConfigReader.parse(Config.class, "my.yaml", YAML, List.of(overrides));
    }
}
