package io.inksieve.data;

import static java.util.stream.Collectors.joining;

import io.inksieve.image.Images;
import io.inksieve.system.BadInputException;
import java.util.List;
import java.util.Optional;

/** Several data sets as one. Classes are matched by name. */
public record ConcatDataSource(List<DataSource> parts) implements DataSource {
    @Override
    public String name() {
        return parts.stream().map(DataSource::name).collect(joining(" + "));
    }

    @Override
    public DataSet training() {
        return join(parts.stream().map(DataSource::training).toList());
    }

    @Override
    public DataSource ungrouped() {
        return new ConcatDataSource(parts.stream().map(DataSource::ungrouped).toList());
    }

    @Override
    public Optional<DataSet> test() {
        List<DataSet> tests =
                parts.stream().flatMap(part -> part.test().stream()).toList();
        return tests.isEmpty() ? Optional.empty() : Optional.of(join(tests));
    }

    /**
     * The sets end to end, with classes in the order in which they first appear. Smaller images get a margin of paper,
     * which the box and the moments of a character do not see.
     */
    public static DataSet join(List<DataSet> sets) {
        if (sets.size() == 1) {
            return sets.get(0);
        }
        List<String> classes =
                sets.stream().flatMap(set -> set.classes().stream()).distinct().toList();
        int width = sets.stream().mapToInt(set -> set.images().width()).max().orElseThrow();
        int height = sets.stream().mapToInt(set -> set.images().height()).max().orElseThrow();
        long count = sets.stream().mapToLong(DataSet::size).sum();
        if (count * width * height > Integer.MAX_VALUE - 8) {
            throw new BadInputException(count + " images of " + width + "x" + height + " are over the limit of 2 GiB");
        }
        byte[] pixels = new byte[(int) count * width * height];
        int[] labels = new int[(int) count];
        int next = 0;
        for (DataSet set : sets) {
            System.arraycopy(set.labelsAmong(classes, ""), 0, labels, next, set.size());
            Images images = set.images();
            int corner = (height - images.height()) / 2 * width + (width - images.width()) / 2;
            for (int i = 0; i < set.size(); i++, next++) {
                for (int y = 0; y < images.height(); y++) {
                    int from = i * images.area() + y * images.width();
                    System.arraycopy(
                            images.pixels(), from, pixels, (next * height + y) * width + corner, images.width());
                }
            }
        }
        return new DataSet(
                new Images(width, height, pixels),
                labels,
                classes,
                sets.stream().map(DataSet::size).toList(),
                sets.stream().flatMap(set -> set.metadata().stream()).toList());
    }
}
