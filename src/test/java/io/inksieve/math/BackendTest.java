package io.inksieve.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.inksieve.cli.Main;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.testing.Prerequisites;
import io.inksieve.testing.Run;
import io.inksieve.testing.TrainingFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;

/** A JVM chooses its back end once, so the others need a JVM each. */
class BackendTest {
    @TempDir
    Path folder;

    /** Runs a command, and then, with the vector code compiled, checks the product. */
    static final class Child {
        public static void main(String[] arguments) {
            System.err.print(Run.of((Object[]) arguments).succeeded().err());
            new ProductTest().equalsTheDefinitionAndKeepsWithinItsOperands(MathKernels.best());
        }
    }

    @Test
    @EnabledOnOs(architectures = {"amd64", "x86_64"})
    void avx2KeepsInBoundsAndTrainsTheSameBytes() throws IOException, InterruptedException {
        Prerequisites.that(MathKernels.best().fuses(), "a processor with AVX2");
        TrainingFixture fixture = new TrainingFixture(folder, DrawnDigits.draw(80, 1));
        List<String> options = List.of("--add-modules=jdk.incubator.vector", "-XX:UseAVX=2");
        Run run = Run.inJvm(folder, options, Child.class, fixture.command()).succeeded();
        assertThat(run.err()).contains("Vector API, 256-bit");
        byte[] narrow = Files.readAllBytes(fixture.modelFile());
        assertArrayEquals(narrow, fixture.trainedBytes());
    }

    @Test
    void withoutTheVectorModulePlainLoopsTrainAndSayWhy() throws IOException, InterruptedException {
        TrainingFixture fixture = new TrainingFixture(folder);
        Run run = Run.inJvm(folder, List.of("-XX:TieredStopAtLevel=1"), Main.class, fixture.command())
                .succeeded();
        assertThat(run.err()).contains("plain loops, because", "--add-modules jdk.incubator.vector");
        assertThat(fixture.metric("forcedErrors")).isLessThan(15);
    }
}
