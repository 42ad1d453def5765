package io.inksieve.data.format;

import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.system.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** One CSV file, or a folder's files for training and for testing. */
record CsvSource(Path origin, List<Path> trainingFiles, List<Path> testFiles) implements DataSource {
    private static final Pattern TRAINING = Pattern.compile("(?i)(?<![a-z])train");
    private static final Pattern TEST = Pattern.compile("(?i)(?<![a-z])(test|t10k)");

    static CsvSource of(Path file) {
        return new CsvSource(file, List.of(file), List.of());
    }

    /** Empty unless a CSV file has {@code train} or {@code test} in its name. */
    static Optional<DataSource> find(Path folder) {
        List<Path> training = named(folder, TRAINING);
        List<Path> test = named(folder, TEST).stream()
                .filter(file -> !training.contains(file))
                .toList();
        return training.isEmpty() && test.isEmpty()
                ? Optional.empty()
                : Optional.of(new CsvSource(folder, training, test));
    }

    @Override
    public String name() {
        return "CSV table";
    }

    @Override
    public DataSet training() {
        if (trainingFiles.isEmpty()) {
            throw new BadInputException(origin + ": has a test file, but no train.csv");
        }
        return requireLabelled(only(trainingFiles));
    }

    /** A competition's test file has no labels, and that must not fail a run that has just finished training. */
    @Override
    public Optional<DataSet> test() {
        return testFiles.isEmpty() ? Optional.empty() : CsvFile.labelled(only(testFiles));
    }

    @Override
    public DataSet labelled() {
        return testFiles.isEmpty() ? training() : requireLabelled(only(testFiles));
    }

    private static DataSet requireLabelled(Path file) {
        return CsvFile.labelled(file)
                .orElseThrow(() -> new BadInputException(
                        file + ": has no labels; add a column named 'label', or give it to 'inksieve read'"));
    }

    /** A gzipped file beside its unpacked copy is no second choice. */
    private Path only(List<Path> files) {
        List<String> names = files.stream().map(DirectoryListing::name).toList();
        if (!names.stream().allMatch(name -> name.equals(names.get(0)) || name.equals(names.get(0) + ".gz"))) {
            throw new BadInputException(
                    origin + ": cannot choose among " + String.join(", ", names) + "; give one file");
        }
        return files.get(0);
    }

    private static List<Path> named(Path folder, Pattern word) {
        return DirectoryListing.files(folder).stream()
                .filter(file -> CsvFile.isNamedSo(file)
                        && word.matcher(DirectoryListing.name(file)).find())
                .toList();
    }
}
