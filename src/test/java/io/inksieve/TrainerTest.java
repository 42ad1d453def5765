package io.inksieve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.testing.TrainingFixture;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainerTest {
    @TempDir
    Path folder;

    @Test
    void trainsTheModelThatTheCommandDoes() throws IOException {
        TrainingFixture shop = new TrainingFixture(folder);
        Trainer base = Trainer.of(shop.config().toString()).data(shop.data()).device("cpu");
        Recognizer recognizer =
                base.set("seed", "3").set("data.classes", "[2, 5]").train(folder.resolve("api"));
        assertThat(recognizer.classes()).containsExactly("2", "5");
        assertThat(folder.resolve("api/model.inksieve"))
                .hasBinaryContent(shop.trainedBytes("--seed=3", "data.classes=[2, 5]"));
        assertThat(base.train(folder.resolve("base")).classes())
                .as("copies leave their origin alone")
                .hasSize(10);
    }

    @Test
    void failsWithTheJdksExceptions() {
        Trainer demo = Trainer.of("demo").device("CPU");
        assertThatThrownBy(() -> demo.set("copes", "1").train(folder))
                .isExactlyInstanceOf(IOException.class)
                .hasMessageContaining("copies");
        assertThatThrownBy(() -> demo.data(folder.resolve("none")).train(folder))
                .isExactlyInstanceOf(IOException.class)
                .hasMessageContaining("none");
        assertThatThrownBy(() -> demo.device("gpu"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("cuda");
    }
}
