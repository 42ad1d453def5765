package io.inksieve.data.format;

import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import java.util.Optional;
import java.util.function.Supplier;

/** Data that came with a test part. That is empty if it turns out to have no labels, as in a competition. */
record DividedSource(String name, Supplier<DataSet> trainingReader, Supplier<Optional<DataSet>> testReader)
        implements DataSource {
    @Override
    public DataSet training() {
        return trainingReader.get();
    }

    @Override
    public Optional<DataSet> test() {
        return testReader.get();
    }
}
