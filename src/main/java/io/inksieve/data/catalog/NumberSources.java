package io.inksieve.data.catalog;

import io.inksieve.data.NumberFields;
import io.inksieve.data.format.LabelTable;
import io.inksieve.data.format.NumberTables;
import io.inksieve.data.format.PathText;
import io.inksieve.math.RandomStream;
import io.inksieve.system.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A data set of whole numbers that has been found. The pictures of a part are read when it is asked for. */
public final class NumberSources {
    private static final double TEST_SHARE = 0.2;

    /** The split belongs to the data, not to a run: every seed is measured on the same fields. */
    private static final RandomStream SPLIT = RandomStream.of(0, "held-out fields");

    private final String name;
    private final NumberTables tables;
    private final int cells;
    private @Nullable List<NumberFields> split;

    private NumberSources(Path path, int cells) {
        if (!Files.exists(path)) {
            throw new BadInputException(path + ": no such file or folder");
        }
        name = PathText.of(path);
        tables = NumberTables.at(path);
        this.cells = cells;
    }

    public static NumberSources at(Path path) {
        return at(path, 0);
    }

    /** Of pictures that are all combs of so many cells, or with 0 of any. */
    public static NumberSources at(Path path, int cells) {
        return new NumberSources(path, cells);
    }

    /** Whether the data came in one piece, from which {@link #test} is only a seeded selection. */
    public boolean isSplitByUs() {
        return tables.test().isEmpty();
    }

    public NumberFields training() {
        if (tables.training().isEmpty()) {
            throw new BadInputException(name + ": has test images, but none to train on");
        }
        return isSplitByUs() ? split().get(0) : read(tables.training());
    }

    /** Empty if the data came in one piece that is too small to divide. */
    public Optional<NumberFields> test() {
        return Optional.of(isSplitByUs() ? split().get(1) : read(tables.test())).filter(fields -> fields.size() > 0);
    }

    /** What to evaluate on: the test part if the data came with one, or else everything. */
    public NumberFields labelled() {
        return read(isSplitByUs() ? tables.training() : tables.test());
    }

    private synchronized List<NumberFields> split() {
        if (split == null) {
            split = labelled().split(SPLIT, TEST_SHARE);
        }
        return split;
    }

    private NumberFields read(List<LabelTable.Row> rows) {
        return new NumberFields(name, NumberTables.read(rows, cells));
    }
}
