package io.inksieve.cascade;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.image.Images;
import io.inksieve.math.RandomStream;
import io.inksieve.store.ModelFile;
import io.inksieve.system.Workers;
import io.inksieve.testing.Run;
import io.inksieve.testing.TrainingFixture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MillionDigitsTest {
    private static final int THREADS = 8;
    private static final int ROUNDS = 125;
    private static final int DIGITS = 1000;

    /** Prints how many predictions were the single thread's. */
    static final class Reader {
        public static void main(String[] model) {
            CascadePredictor predictor =
                    new CascadePredictor(ModelFile.read(Path.of(model[0])).cascade());
            Images digits = DrawnDigits.draw(DIGITS, 4).images();
            List<Prediction> alone = predictor.read(digits);
            AtomicLong same = new AtomicLong();
            try (Workers workers = new Workers(THREADS)) {
                workers.forEach(THREADS * ROUNDS, round -> {
                    int[] order = new RandomStream(round).sample(DIGITS, DIGITS);
                    List<Prediction> shuffled = predictor.read(digits.select(order));
                    same.addAndGet(IntStream.range(0, DIGITS)
                            .filter(i -> shuffled.get(i).equals(alone.get(order[i])))
                            .count());
                });
            }
            System.out.print(same + " of "
                    + alone.stream().map(Prediction::stage).distinct().count() + " outcomes");
        }
    }

    /** Keeping as little as 50 bytes for each digit would fill the heap. */
    @Test
    void eightThreadsGiveTheAnswersOfOneInAHeapOf48Megabytes(@TempDir Path folder)
            throws IOException, InterruptedException {
        TrainingFixture fixture = new TrainingFixture(folder);
        fixture.train(
                        "cascade={levels: 1, combiner: sum, rule: margin}",
                        "cascade.layers.main={experts: {net: multi-zoning}, accept-at-most: 80%}",
                        "cascade.layers.rest.experts.net=kirsch-wavelet")
                .succeeded();

        Run run = Run.inJvm(
                folder, List.of("-Xmx48m", "--add-modules=jdk.incubator.vector"), Reader.class, fixture.modelFile());

        assertThat(run.succeeded().out()).isEqualTo("1000000 of 3 outcomes");
    }
}
