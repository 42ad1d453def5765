package io.inksieve.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.data.format.IdxFiles;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.testing.Run;
import io.inksieve.testing.TrainingFixture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Training on the data that {@code --data} gives. */
class OwnDataTest {
    private static final String MIXTURE = "data={set: [data, more], repeat: {more: 3}}";

    @TempDir
    Path folder;

    @Test
    void tooLittleDataPointsToTune() {
        String advice = "inksieve tune DATA --out DIR";
        assertThat(new TrainingFixture(folder, DrawnDigits.draw(200, 1))
                        .train()
                        .succeeded()
                        .err())
                .contains("warning: 200 images of 10 classes", advice);
        assertThat(new TrainingFixture(folder, DrawnDigits.draw(20, 1)).train().complaint(2))
                .contains(advice);
        assertThat(new TrainingFixture(folder, DrawnDigits.draw(1000, 1))
                        .train("data.limit=100")
                        .succeeded()
                        .err())
                .doesNotContain(advice);
    }

    @Test
    void severalSetsAreMixedAndRepeatedOnlyUnderTheirOwnNames() throws IOException {
        TrainingFixture fixture = new TrainingFixture(folder, DrawnDigits.draw(120, 1));
        for (String name : List.of("more", "other")) {
            IdxFiles.write(folder.resolve(name), "train", DrawnDigits.draw(80, 3));
        }
        String other = "--data=" + folder.resolve("other");

        String plain = fixture.train(other).succeeded().out();
        assertThat(Run.of("inspect", fixture.modelFile()).out()).contains("150 images fitted and 50 for validation");
        byte[] unweighted = fixture.trainedBytes(other, "data.set=[data, more]");

        Run foreign = fixture.train(other, MIXTURE).succeeded();
        assertThat(foreign.err()).contains("data.repeat is left out");
        assertThat(foreign.out()).isEqualTo(plain);
        assertThat(fixture.modelFile()).hasBinaryContent(unweighted);

        assertThat(fixture.train("--data=" + folder.resolve("more"), MIXTURE)
                        .succeeded()
                        .err())
                .doesNotContain("left out");
        assertThat(Run.of("inspect", "--config", fixture.modelFile()).out()).contains("more: 3");
    }

    @Test
    void aSetGivenTwiceIsRefused() {
        TrainingFixture fixture = new TrainingFixture(folder);
        assertThat(fixture.train("--data=" + fixture.data().resolve(".")).complaint(2))
                .contains("given twice");
    }
}
