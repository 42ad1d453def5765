package io.inksieve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.data.DataSet;
import io.inksieve.data.catalog.DataSources;
import io.inksieve.data.format.IdxFiles;
import io.inksieve.math.RandomStream;
import io.inksieve.store.ModelFile;
import io.inksieve.system.Sha256;
import io.inksieve.testing.Run;
import io.inksieve.testing.TrainingFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproducibilityTest {
    @TempDir
    Path folder;

    private TrainingFixture fixture;

    @BeforeEach
    void prepare() {
        fixture = new TrainingFixture(folder);
    }

    @Test
    void theWholeCascadeHasTheSameBytesWithOneThreadOrTwo() throws IOException {
        Files.writeString(fixture.config(), """
                extends: cascade
                copies: 2
                experts:
                  net: {hidden: 10, epochs: 2, min-steps: 0}
                cascade:
                  combiner: {type: gates, evolution: {generations: 3, samples: 100}}
                """);
        byte[] alone = fixture.trainedBytes("--threads=1");
        assertThat(fixture.cascade().members()).hasSize(36);
        assertArrayEquals(alone, fixture.trainedBytes("--threads=2"));
    }

    @Test
    void aSecondRunElsewhereWithShuffledTestLabelsHasTheSameBytes() throws IOException {
        TrainingFixture other = new TrainingFixture(folder.resolve("other place"));
        DataSet test = DataSources.at(other.data()).labelled();
        int[] labels = test.select(RandomStream.of(1, "test").sample(test.size(), test.size()))
                .labels();
        IdxFiles.write(other.data(), "t10k", new DataSet(test.images(), labels, test.classes()));
        assertArrayEquals(fixture.trainedBytes(), other.trainedBytes());
        assertThat(other.metric("forcedErrors")).isGreaterThan(100);
    }

    @Test
    void theInspectedConfigTrainsTheSameModel() throws IOException {
        byte[] first = fixture.trainedBytes("--seed=7", "copies=1", "distortion.rotate=3.3");
        Files.writeString(
                fixture.config(),
                Run.of("inspect", fixture.modelFile(), "--config").succeeded().out());
        assertArrayEquals(first, fixture.trainedBytes());
    }

    @Test
    void seedsTrainedTogetherDifferAndComeOutAsTheyWouldAlone() throws IOException {
        fixture.train("--seeds=1,2").succeeded();
        Path second = fixture.out().resolve("seed-2/model.inksieve");
        assertThat(second).hasBinaryContent(fixture.trainedBytes("--seed=2"));
        EnsembleMember first = ModelFile.read(fixture.out().resolve("seed-1/model.inksieve"))
                .cascade()
                .members()
                .get(2);
        assertThat(first.columns())
                .isNotEqualTo(fixture.cascade().members().get(2).columns());
    }

    @Test
    void aGermanOrTurkishLocaleChangesNoOutput() throws IOException {
        List<Object> expected = outputsIn(Locale.US);
        assertThat(outputsIn(Locale.GERMANY)).isEqualTo(expected);
        assertThat(outputsIn(Locale.forLanguageTag("tr-TR"))).isEqualTo(expected);
    }

    private List<Object> outputsIn(Locale locale) throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(locale);
        try {
            return List.of(
                    fixture.train("experts.net.activation=sigmoid", "max-reject=12.5%")
                            .succeeded()
                            .out(),
                    Sha256.hex(Files.readAllBytes(fixture.modelFile())),
                    Run.of("inspect", fixture.modelFile()),
                    Run.of("evaluate", "--model", fixture.modelFile(), fixture.data(), "--json"),
                    fixture.train("cascade.LIMIT=1.5"));
        } finally {
            Locale.setDefault(before);
        }
    }
}
