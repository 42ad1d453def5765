package io.inksieve.data.format;

import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.system.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A format whose files are each a data set, and say by their names which part they are.
 *
 * @param reader gives nothing for a file without labels
 * @param sharded whether a part may be spread over several files
 */
record PartFiles(String name, Function<Path, Optional<DataSet>> reader, boolean sharded) {
    /** LIBSVM's collection marks a test file so: {@code usps.t} beside {@code usps}. */
    private static final Pattern TEST_SUFFIX = Pattern.compile("(?is).*\\.t(\\.(bz2|gz))?");

    private static final Pattern SHARD = Pattern.compile("(?is)(.*[-_.])?[0-9]+(-of-[0-9]+.*|\\.[a-z.]+)");

    DataSource source(Path file) {
        return new UndividedSource(name, () -> labelled(file, List.of(file)));
    }

    /** Empty if there are no {@code files}. */
    Optional<DataSource> source(Path folder, List<Path> files) {
        Map<Part, List<Path>> parts = byPart(files);
        List<Path> training = parts.getOrDefault(Part.TRAINING, List.of());
        List<Path> test = Part.forTesting(parts);
        if (files.isEmpty()) {
            return Optional.empty();
        } else if (test.isEmpty()) {
            return Optional.of(new UndividedSource(name, () -> labelled(folder, training)));
        }
        return Optional.of(new DividedSource(name, () -> labelled(folder, training), () -> read(folder, test)));
    }

    /** A file that names no part is for training, unless another says that it is. */
    static Map<Part, List<Path>> byPart(List<Path> files) {
        boolean trainingIsNamed = files.stream().anyMatch(file -> part(file).equals(Optional.of(Part.TRAINING)));
        return files.stream()
                .filter(file -> !trainingIsNamed || part(file).isPresent())
                .collect(Collectors.groupingBy(file -> part(file).orElse(Part.TRAINING)));
    }

    private static Optional<Part> part(Path file) {
        return TEST_SUFFIX.matcher(DirectoryListing.name(file)).matches() ? Optional.of(Part.TEST) : Part.of(file);
    }

    private DataSet labelled(Path origin, List<Path> files) {
        if (files.isEmpty()) {
            throw new BadInputException(origin + ": has test data, but no file with 'train' in its name");
        }
        return read(origin, files).orElseThrow(() -> new BadInputException(files.get(0) + ": has no labels"));
    }

    private Optional<DataSet> read(Path origin, List<Path> files) {
        List<String> names = files.stream().map(DirectoryListing::name).toList();
        if (sharded && names.stream().allMatch(SHARD.asMatchPredicate())) {
            return Optional.of(files.stream()
                            .flatMap(file -> reader.apply(file).stream())
                            .toList())
                    .filter(shards -> !shards.isEmpty())
                    .map(shards -> Labels.joined(origin, shards));
        } else if (names.stream()
                        .map(each -> each.replaceFirst("\\.(gz|bz2)$", ""))
                        .distinct()
                        .count()
                > 1) {
            throw new BadInputException(
                    origin + ": cannot choose among " + String.join(", ", names) + "; give one file");
        }
        return reader.apply(files.get(0));
    }
}
