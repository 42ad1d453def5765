package io.inksieve.device;

import io.inksieve.data.DataSet;
import io.inksieve.expert.cnn.Axis;
import io.inksieve.hyperparameter.CnnLayerConfig;
import io.inksieve.hyperparameter.CnnLayerConfig.Conv;
import io.inksieve.hyperparameter.CnnLayerConfig.Dense;
import io.inksieve.hyperparameter.CnnLayerConfig.Dropout;
import io.inksieve.hyperparameter.CnnLayerConfig.Pool;
import io.inksieve.hyperparameter.Optimiser;
import io.inksieve.hyperparameter.Schedule;
import io.inksieve.hyperparameter.StepSchedule;
import io.inksieve.image.Distortion;
import io.inksieve.image.Glyph;
import io.inksieve.image.Images;
import io.inksieve.image.Normalisation;
import io.inksieve.math.RandomStream;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** Small CNNs with awkward sizes, and jobs for them. */
public final class CnnFixture {
    public static final int CLASSES = 3;
    public static final DataSet DIGITS = Pictures.digits(23, CLASSES);
    private static final Distortion DISTORTION = new Distortion(12, 0.15f, 0.2f, 1.5f, 2, 0.3f);

    private CnnFixture() {}

    /** As a config would describe it. */
    public static CnnArchitecture onGlyphs(CnnLayerConfig... layers) {
        return CnnArchitecture.of(List.of(layers), CLASSES);
    }

    /** Every kind of layer, a row and a column that pooling drops, and maps that are padded. */
    public static CnnArchitecture small() {
        return onGlyphs(new Conv(5, 5, 3, true), new Pool(), new Dropout(0.2f), new Conv(19, 3, 2, true), new Dense(7));
    }

    public static Stream<Named<CnnArchitecture>> architectures() {
        return Stream.of(
                Named.of("every kind of layer", small()),
                Named.of("no hidden layer", onGlyphs()),
                Named.of(
                        "pools and dropouts of the pixels",
                        onGlyphs(
                                new Dropout(0.1f),
                                new Pool(),
                                new Pool(),
                                new Conv(3, 2, 2, false),
                                new Dense(23),
                                new Dropout(0.3f),
                                new Dropout(0.2f),
                                new Dense(5))),
                Named.of(
                        "convolutions in a row",
                        onGlyphs(
                                new Conv(33, 4, 3, false),
                                new Conv(7, 3, 1, true),
                                new Conv(9, 1, 1, true),
                                new Conv(4, 1, 2, true))),
                Named.of(
                        "rectangular, strided and dilated",
                        CnnArchitecture.on(13, 41)
                                .convolution(new Axis(3, 1, 1, 1), new Axis(5, 2, 1, 2), 6)
                                .pool(2, 1)
                                .convolution(new Axis(2, 2, 2, 0), new Axis(3, 1, 3, 3), 17)
                                .pool(1, 3)
                                .convolution(new Axis(1, 1, 1, 0), new Axis(3, 2, 2, 2), 5)
                                .output(CLASSES)),
                Named.of(
                        "a strip of 32 x 160",
                        CnnArchitecture.on(32, 160)
                                .convolution(new Axis(5, 2, 1, 2), new Axis(5, 2, 1, 2), 4)
                                .pool(4, 2)
                                .convolution(new Axis(4, 1, 1, 0), new Axis(3, 1, 2, 2), 6)
                                .output(CLASSES)));
    }

    /** Of so many of the first images: distorted digits if the network reads a glyph, and otherwise noise. */
    public static CnnJob job(CnnArchitecture architecture, int seed, int samples, int batch, int epochs) {
        CnnArchitecture.Volume input = architecture.input();
        boolean glyphs = input.height() == Glyph.SIDE && input.width() == Glyph.SIDE;
        RandomStream random = new RandomStream(seed);
        return new CnnJob(
                "cnn-" + seed,
                architecture,
                glyphs ? DIGITS : noise(input.width(), input.height()),
                IntStream.range(0, samples).toArray(),
                glyphs
                        ? new CnnInput.Glyphs(List.of(Normalisation.values()).get(seed % 3), DISTORTION)
                        : new CnnInput.Pixels(),
                new StepSchedule(samples, batch, epochs, new Optimiser.Adam(0.002f), Schedule.COSINE, 0.5f),
                0.1f,
                1,
                random,
                CnnState.initial(architecture, random.fork(0)));
    }

    private static DataSet noise(int width, int height) {
        byte[] pixels = new byte[DIGITS.size() * width * height];
        new Random(1).nextBytes(pixels);
        return new DataSet(new Images(width, height, pixels), DIGITS.labels(), DIGITS.classes());
    }

    public static List<CnnState> train(Device device, CnnJob... jobs) {
        return device.trainCnns(List.of(jobs), (state, job) -> {}, steps -> {});
    }

    /** Every number of a state, for comparing two to the bit. */
    public static List<float[]> numbers(CnnState state) {
        return Stream.of(List.of(state.losses(), new float[] {state.summed()}), state.tensors(), state.sums())
                .flatMap(List::stream)
                .toList();
    }
}
