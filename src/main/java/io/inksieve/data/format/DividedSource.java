package io.inksieve.data.format;

import java.util.function.Supplier;
import io.inksieve.data.DataSet;
import java.util.Optional;
import io.inksieve.data.DataSource;
/** Data that came with a test part. That is empty if it turns out to have no labels, as in a competition. */
record DividedSource(String name, Supplier<DataSet> trainingReader, Supplier<Optional<DataSet>> testReader) implements DataSource {
    @Override
    public DataSet training() {
        return trainingReader.get();
    }

    @Override
    public Optional<DataSet> test() {
        return testReader.get();
    }
}
