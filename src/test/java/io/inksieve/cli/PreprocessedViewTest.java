package io.inksieve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.data.DataSet;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.decision.Combiner;
import io.inksieve.feature.FeatureBlock;
import io.inksieve.onnx.Agreement;
import io.inksieve.system.AtomicFile;
import io.inksieve.testing.Prerequisites;
import io.inksieve.testing.Run;
import io.inksieve.testing.Scoring;
import io.inksieve.testing.TrainingFixture;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Experts with a normalisation and a distortion of their own. */
class PreprocessedViewTest {
    private static final String CONFIG = """
            data: {validation: 0.25}
            copies: 1
            views:
              plain: {type: preprocessed, of: [grey-gradient, geometry], normalisation: none}
              best: {type: ranked, of: binary-gradient, size: 50}
              boxed: {type: preprocessed, of: best, normalisation: box}
              turned: {type: preprocessed, of: grey-gradient, distortion: {rotate: 40}}
              whole: {type: preprocessed, of: glyph, normalisation: none}
            experts:
              net: {type: mlp, hidden: 15, epochs: 4, batch: 32, optimiser: {type: adam, rate: 0.01}}
              conv: {type: cnn, layers: [{type: conv, maps: 8, size: 5, stride: 4}], epochs: 2, batch: 16}
            cascade:
              accumulate: true
              rule: margin
              combiner: {type: product-gate, evolution: {population: 12, survivors: 6, generations: 8}}
              layers:
                first: {experts: {net: [grey-gradient, turned]}, accept-at-most: 50%}
                second: {experts: {net: [plain, boxed], conv: whole}}
            max-reject: 10%
            """;
    private static final DataSet UNSEEN = DrawnDigits.draw(120, 5);

    @TempDir
    Path folder;

    private TrainingFixture fixture;

    @BeforeEach
    void prepare() {
        fixture = new TrainingFixture(folder);
        AtomicFile.write(fixture.config(), CONFIG);
    }

    private Scoring train(String... options) {
        fixture.train(options).succeeded();
        return new Scoring(fixture.cascade(), UNSEEN);
    }

    /** Members 2, 3 and 4 are the second layer's. */
    @Test
    void anExpertIsTheOneThatTheWholeConfigsNormalisationWouldGive() {
        Scoring mixed = train();
        Scoring none = train("normalisation=none", "views.plain.normalisation=null", "views.whole.normalisation=null");
        Scoring box = train("normalisation=box", "views.boxed.normalisation=null");

        assertThat(mixed.scores(2)).isEqualTo(none.scores(2));
        assertThat(mixed.scores(4)).isEqualTo(none.scores(4));
        assertThat(mixed.scores(3)).isEqualTo(box.scores(3));
        assertThat(mixed.scores(0)).isNotEqualTo(none.scores(0));
    }

    @Test
    void aDistortionActsOnItsOwnExpertAndCostsNothingInReading() {
        Scoring mixed = train();
        Scoring turned = train("distortion.rotate=40", "views.turned.distortion=null");

        assertThat(mixed.scores(1)).isEqualTo(turned.scores(1));
        assertThat(mixed.scores(0)).isNotEqualTo(turned.scores(0));
        assertThat(mixed.cascade().features().blocks())
                .extracting(FeatureBlock::key)
                .containsExactly("grey-gradient", "geometry/none", "grey-gradient/none", "binary-gradient/box");
    }

    @Test
    void expertsThatTrainOnTheHostAndInnerViewsFollowTheirViewsToo() {
        String[] experts = {
            "experts.chains={type: hmm, states: 3, epochs: 2}",
            "experts.machine={type: svm, samples: 8}",
            "views.inside={type: inner, layer: first}",
            "cascade.layers=null",
            "cascade.layers={first: {experts: {chains: whole, machine: plain}}, second: {experts: {net: inside}}}"
        };
        Scoring own = train(experts);
        Scoring whole = train(Stream.concat(Stream.of(experts), Stream.of("normalisation=none"))
                .toArray(String[]::new));

        for (int member = 0; member < 3; member++) {
            assertThat(own.scores(member)).isEqualTo(whole.scores(member));
        }
    }

    /** A batch of one leaves the later stage, and so its glyphs, without any image. */
    @ParameterizedTest
    @ValueSource(ints = {1, 60})
    void theExportAgrees(int batch) {
        assertThat(Agreement.of(train().cascade(), UNSEEN.images(), batch))
                .isEqualTo(new Agreement(UNSEEN.size(), UNSEEN.size()));
    }

    @Test
    void theCudaDeviceTrainsAndScoresTheSame() {
        Prerequisites.emulator();
        Scoring cpu = train();
        Run.of(Stream.of(fixture.command("tf32=false"))
                        .map(word -> word.equals("--device=cpu") ? "--device=cuda" : word)
                        .toArray())
                .succeeded();
        Scoring cuda = new Scoring(fixture.cascade(), UNSEEN);

        for (int member = 0; member < 5; member++) {
            assertThat(cuda.scores(member)).containsExactly(cpu.scores(member), within(0.02f));
        }
        assertThat(((Combiner.Product) cuda.stage("second.1").combiner()).weights())
                .containsExactly(((Combiner.Product) cpu.stage("second.1").combiner()).weights(), within(0.02f));
    }

    @Test
    void aGlyphIsNoFeatureVector() {
        assertThat(fixture.train("cascade.layers.first.experts.net=whole").complaint(2))
                .contains("no other expert");
        assertThat(fixture.train("views.best.of=whole").complaint(2)).contains("only a cnn or an hmm");
    }
}
