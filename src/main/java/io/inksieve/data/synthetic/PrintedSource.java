package io.inksieve.data.synthetic;

import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import java.util.Optional;

/** The data set of digits in the installed fonts. Both parts use all the fonts. */
public record PrintedSource() implements DataSource {
    public static final String NAME = "printed";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public DataSet training() {
        return PrintedDigits.draw(DrawnSource.TRAINING_SIZE, DrawnSource.TRAINING_SEED);
    }

    @Override
    public Optional<DataSet> test() {
        return Optional.of(PrintedDigits.draw(DrawnSource.TEST_SIZE, DrawnSource.TEST_SEED));
    }
}
