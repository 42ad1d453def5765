package io.inksieve.data.synthetic;

import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import java.util.Optional;

/** The data set that needs no files. */
public record DrawnSource() implements DataSource {
    public static final String NAME = "drawn";

    static final int TRAINING_SIZE = 6000;
    static final int TEST_SIZE = 2000;
    // Negative, so that digits drawn from an everyday seed are in neither part.
    static final long TRAINING_SEED = -1;
    static final long TEST_SEED = -2;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public DataSet training() {
        return DrawnDigits.draw(TRAINING_SIZE, TRAINING_SEED);
    }

    @Override
    public Optional<DataSet> test() {
        return Optional.of(DrawnDigits.draw(TEST_SIZE, TEST_SEED));
    }
}
