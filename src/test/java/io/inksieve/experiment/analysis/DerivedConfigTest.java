package io.inksieve.experiment.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.config.CombinerConfig;
import io.inksieve.config.Config;
import io.inksieve.config.LayerConfig;
import io.inksieve.yaml.ConfigReader;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DerivedConfigTest {
    private static final Config WITH_INNER_VIEW = ConfigReader.parse(Config.class, "tapped", """
            views:
              forward: {type: inner, layer: outline}
              geometry: {type: slice, of: kirsch-wavelet, size: 6}
            experts: {chain: {type: hmm}, net: {type: mlp}}
            cascade:
              layers:
                outline: {experts: {chain: glyph}}
                top: {experts: {net: [forward, geometry]}}
                both: {reuse: [outline, top]}
            """, List.of());

    @Test
    void onlyFirstLevelsAreTrainedAndNoGates() {
        Config cascade = stock("cascade@1", "cascade.layers.abe.levels=3");
        Config first = DerivedConfig.firstLevels(cascade);
        assertThat(Candidate.of(first)).hasSize(9).isEqualTo(Candidate.of(cascade));
        assertThat(first.cascade().resolved()).allSatisfy(layer -> {
            assertThat(layer.levels()).isEqualTo(1);
            assertThat(layer.combiner()).isInstanceOf(CombinerConfig.Sum.class);
        });
    }

    @Test
    void theSelectionKeepsWhatItsExpertsNeedAndNothingElse() {
        Config cascade = stock("cascade@1");
        List<Candidate> all = Candidate.of(cascade);
        Config selected = DerivedConfig.selecting(cascade, List.of(all.get(1), all.get(6)));
        assertThat(selected.cascade().layers()).containsOnlyKeys("selected");
        assertThat(selected.cascade().resolved().get(0).expertRefs())
                .containsExactly(
                        new LayerConfig.ExpertRef("net", "random-2"), new LayerConfig.ExpertRef("net", "set-c"));
        assertThat(selected.views()).containsOnlyKeys("ranked", "random-2", "set-c");
        assertThat(selected.experts()).containsOnlyKeys("net", "probe");
        assertThat(selected.maxReject()).isEqualTo(0.025);
        assertThat(DerivedConfig.selecting(cascade, List.of(all.get(6))).experts())
                .containsOnlyKeys("net");
    }

    @Test
    void theSelectionClaimsNoPublishedFigures() {
        Config paper = stock("papers/zhang2006/hybrid-sets", "data.validation=0.2");
        assertThat(DerivedConfig.selecting(paper, Candidate.of(paper)).published())
                .isEqualTo(stock("cascade@1").published());
    }

    @Test
    void expertsOnOneViewGetDifferentNames() {
        assertThat(Candidate.names(Candidate.of(stock("best@1"))))
                .containsExactly(
                        "sifter/grey-gradient",
                        "strided/glyph",
                        "strided/glyph (2)",
                        "pooled/glyph",
                        "pooled/glyph (2)",
                        "net/grey-gradient");
    }

    @Test
    void anInnerViewKeepsItsSourceLayerWhichAcceptsNothing() {
        Map<String, LayerConfig> layers = selecting(1).cascade().layers();
        assertThat(layers.keySet()).containsExactly("outline", "selected");
        assertThat(layers.values()).extracting(LayerConfig::acceptAtMost).containsExactly(0.0, 1.0);
        assertThat(layers.values()).flatExtracting(LayerConfig::reuse).isEmpty();
    }

    @Test
    void aChosenSourceLayerIsReusedAndNotTrainedTwice() {
        Config selected = selecting(0, 1);
        assertThat(Candidate.of(selected)).extracting(Candidate::view).containsExactly("glyph", "forward");
        assertThat(selected.cascade().resolved().get(1).reuse()).containsExactly("outline");
    }

    @Test
    void aViewThatHidesAFeatureSetStays() {
        assertThat(selecting(2).views()).containsOnlyKeys("geometry");
        assertThat(selecting(2).cascade().layers()).containsOnlyKeys("selected");
    }

    private static Config selecting(int... chosen) {
        return DerivedConfig.selecting(
                WITH_INNER_VIEW,
                IntStream.of(chosen)
                        .mapToObj(Candidate.of(WITH_INNER_VIEW)::get)
                        .toList());
    }

    private static Config stock(String name, String... overrides) {
        return ConfigReader.read(Config.class, name, List.of(overrides));
    }
}
