package io.inksieve.data.format;

import io.inksieve.data.ConcatDataSource;
import io.inksieve.data.DataSet;
import io.inksieve.image.Images;
import io.inksieve.system.BadInputException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Gathers the class name of each image in turn. The classes are the names that occur: numbers first, by value. */
final class Labels {
    private static final Comparator<String> ORDER = Comparator.<String>comparingInt(
                    name -> name.matches("[0-9]+") ? name.length() : Integer.MAX_VALUE)
            .thenComparing(Comparator.naturalOrder());

    private final Path origin;
    private final Map<String, Integer> arrivals = new HashMap<>();
    private final IntStream.Builder labels = IntStream.builder();

    Labels(Path origin) {
        this.origin = origin;
    }

    void add(String name) {
        // macOS stores an accent apart from its letter.
        labels.add(arrivals.computeIfAbsent(Normalizer.normalize(name, Normalizer.Form.NFC), first -> arrivals.size()));
        if (arrivals.size() > Limits.CLASSES) {
            throw new BadInputException(origin + ": has over " + Limits.CLASSES + " classes, which is the limit");
        }
    }

    DataSet of(Images images) {
        List<String> classes = arrivals.keySet().stream().sorted(ORDER).toList();
        int[] index = new int[classes.size()];
        arrivals.forEach((name, arrival) -> index[arrival] = classes.indexOf(name));
        return new DataSet(images, labels.build().map(arrival -> index[arrival]).toArray(), classes);
    }

    /** The shards of one data set as one, with its classes in their usual order. */
    static DataSet joined(Path origin, List<DataSet> shards) {
        DataSet all = ConcatDataSource.join(shards);
        Labels labels = new Labels(origin);
        Arrays.stream(all.labels()).forEach(label -> labels.add(all.classes().get(label)));
        return labels.of(all.images()).with(all.metadata());
    }
}
