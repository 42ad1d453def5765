package io.inksieve.data;

import io.inksieve.system.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A data set with only some of its classes, and some of those merged.
 *
 * @param kept empty for all
 * @param merged groups of classes, each of which takes the name of its first
 * @param testLimit how many of the test images that are left are used
 * @param strict whether the training part must have every class that is named, so that a misspelt one is noticed
 */
public record ClassFilter(
        DataSource whole,
        List<String> kept,
        List<List<String>> merged,
        @Nullable Integer testLimit,
        boolean strict) implements DataSource {
    @Override
    public String name() {
        return whole.name();
    }

    @Override
    public DataSet training() {
        DataSet data = whole.training();
        Stream.concat(kept.stream(), merged.stream().flatMap(List::stream)).forEach(name -> {
            if (strict && !data.classes().contains(name)) {
                throw new BadInputException(
                        name() + ": the config keeps or merges the class '" + name + "', which the data lacks");
            }
        });
        return of(data, Integer.MAX_VALUE);
    }

    @Override
    public DataSource ungrouped() {
        return new ClassFilter(whole.ungrouped(), kept, merged, testLimit, strict);
    }

    @Override
    public Optional<DataSet> test() {
        return whole.test().map(data -> of(data, testLimit == null ? Integer.MAX_VALUE : testLimit));
    }

    @Override
    public boolean isSplitByUs() {
        return whole.isSplitByUs();
    }

    @Override
    public DataSet labelled() {
        return of(whole.labelled(), Integer.MAX_VALUE);
    }

    private DataSet of(DataSet data, int limit) {
        List<String> classes = data.classes().stream()
                .filter(this::keeps)
                .map(this::renamed)
                .distinct()
                .toList();
        int[] translation = data.classes().stream()
                .mapToInt(name -> keeps(name) ? classes.indexOf(renamed(name)) : -1)
                .toArray();
        int[] images = IntStream.range(0, data.size())
                .filter(i -> translation[data.labels()[i]] >= 0)
                .limit(limit)
                .toArray();
        if (images.length == 0) {
            throw new BadInputException(name() + ": none of its images is of the classes " + String.join(" ", kept));
        }
        List<Integer> parts = new ArrayList<>();
        int end = 0;
        for (int size : data.parts()) {
            int from = end;
            end += size;
            parts.add((int) IntStream.of(images)
                    .filter(i -> i >= from && i < from + size)
                    .count());
        }
        return new DataSet(
                data.images().select(images),
                IntStream.of(images).map(i -> translation[data.labels()[i]]).toArray(),
                classes,
                parts,
                IntStream.of(images).mapToObj(data.metadata()::get).toList());
    }

    private boolean keeps(String name) {
        return kept.isEmpty() || kept.contains(name);
    }

    private String renamed(String name) {
        return merged.stream()
                .filter(group -> group.contains(name))
                .map(group -> group.get(0))
                .findFirst()
                .orElse(name);
    }
}
