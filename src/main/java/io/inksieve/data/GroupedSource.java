package io.inksieve.data;

import io.inksieve.math.RandomStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Data that came in one piece, with a test part that shares neither copies nor writers with the training part. */
public final class GroupedSource implements DataSource {
    private static final double TEST_SHARE = 0.2;

    /** The split belongs to the data, not to a run: every seed is measured on the same images. */
    private static final RandomStream SPLIT = RandomStream.of(0, "held-out groups");

    private final DataSource whole;

    /** Both parts come of one reading of all files. */
    private @Nullable Parts parts;

    private record Parts(DataSet training, Optional<DataSet> test) {}

    private GroupedSource(DataSource whole) {
        this.whole = whole;
    }

    /** A source that came with its own test part stays as it is. */
    public static DataSource of(DataSource source) {
        return source.isSplitByUs() ? new GroupedSource(source) : source;
    }

    @Override
    public String name() {
        return whole.name();
    }

    @Override
    public String location() {
        return whole.location();
    }

    @Override
    public DataSet training() {
        return parts().training();
    }

    @Override
    public Optional<DataSet> test() {
        return parts().test();
    }

    @Override
    public boolean isSplitByUs() {
        return true;
    }

    @Override
    public DataSet labelled() {
        return whole.labelled();
    }

    @Override
    public DataSource ungrouped() {
        return whole;
    }

    private synchronized Parts parts() {
        if (parts == null) {
            parts = regrouped(new Parts(whole.training(), whole.test()));
        }
        return parts;
    }

    /** The reader's own split stands unless it divides a group. */
    private static Parts regrouped(Parts plain) {
        if (plain.test().isEmpty()) {
            return plain;
        }
        DataSet all =
                ConcatDataSource.join(List.of(plain.training(), plain.test().get()));
        GroupedSplit split = GroupedSplit.of(all, SPLIT, TEST_SHARE);
        int firstTest = plain.training().size();
        if (IntStream.range(firstTest, all.size())
                .allMatch(image -> split.groups().ids()[image] >= firstTest)) {
            return plain;
        }
        return new Parts(
                all.select(split.fit()),
                Optional.of(split.heldOut(0))
                        .filter(images -> images.length > 0)
                        .map(all::select));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GroupedSource that && whole.equals(that.whole);
    }

    @Override
    public int hashCode() {
        return whole.hashCode();
    }
}
