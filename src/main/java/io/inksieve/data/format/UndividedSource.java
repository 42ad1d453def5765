package io.inksieve.data.format;

import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;

/** Data that came in one piece, and is read whole for either part. */
record UndividedSource(String name, Supplier<DataSet> reader) implements DataSource {
    @Override
    public DataSet training() {
        return part(false);
    }

    @Override
    public Optional<DataSet> test() {
        return Optional.of(part(true)).filter(held -> held.size() > 0);
    }

    @Override
    public DataSet labelled() {
        return reader.get();
    }

    @Override
    public boolean isSplitByUs() {
        return true;
    }

    private DataSet part(boolean heldOut) {
        DataSet all = reader.get();
        return all.select(HeldOut.indices(Arrays.stream(all.labels()).boxed().toList(), heldOut));
    }
}
