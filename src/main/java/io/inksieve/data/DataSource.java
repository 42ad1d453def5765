package io.inksieve.data;

import java.util.Optional;

/**
 * A data set that has been found but not read. Each call reads its own part afresh and no other, so training cannot
 * depend on the test files. A file that cannot be read is a {@link io.inksieve.system.BadInputException}.
 */
public interface DataSource {
    /** What a model's provenance calls the data. It does not depend on where the files are. */
    String name();

    /** What messages call the data: its path or its name, as the user gave it. A source that wraps another passes it on. */
    default String location() {
        return name();
    }

    DataSet training();

    /** The part set aside for testing, if there is one. Its class names are its own: match them by name. */
    Optional<DataSet> test();

    /** Whether the data came in one piece, from which {@link #test} is only a seeded selection. */
    default boolean isSplitByUs() {
        return false;
    }

    /** What to evaluate on: the test part if the data came with one, or else everything. */
    default DataSet labelled() {
        return test().orElseGet(this::training);
    }
}
