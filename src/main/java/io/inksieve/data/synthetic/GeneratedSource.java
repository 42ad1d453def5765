package io.inksieve.data.synthetic;

import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * A data set that needs no files.
 *
 * @param generator makes so many images from a seed
 */
public record GeneratedSource(String name, BiFunction<Integer, Long, DataSet> generator) implements DataSource {
    public static final GeneratedSource DRAWN = new GeneratedSource("drawn", DrawnDigits::draw);
    public static final GeneratedSource CURSIVE = new GeneratedSource("cursive", DrawnDigits::cursive);

    /** Both parts use all the installed fonts. */
    public static final GeneratedSource PRINTED = new GeneratedSource("printed", PrintedDigits::draw);

    public static final List<GeneratedSource> ALL = List.of(DRAWN, CURSIVE, PRINTED);

    private static final int TRAINING_SIZE = 6000;
    private static final int TEST_SIZE = 2000;

    // Negative, so that digits drawn from an everyday seed are in neither part.
    private static final long TRAINING_SEED = -1;
    private static final long TEST_SEED = -2;

    @Override
    public DataSet training() {
        return generator.apply(TRAINING_SIZE, TRAINING_SEED);
    }

    @Override
    public Optional<DataSet> test() {
        return Optional.of(generator.apply(TEST_SIZE, TEST_SEED));
    }
}
