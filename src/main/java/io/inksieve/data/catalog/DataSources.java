package io.inksieve.data.catalog;

import io.inksieve.data.ConcatDataSource;
import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.data.GroupedSource;
import io.inksieve.data.download.Download;
import io.inksieve.data.format.DataFile;
import io.inksieve.data.format.DataFolder;
import io.inksieve.data.format.DirectoryListing;
import io.inksieve.data.format.IdxFolder;
import io.inksieve.data.format.PathText;
import io.inksieve.data.synthetic.GeneratedSource;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Environment;
import io.inksieve.system.NameSuggester;
import io.inksieve.system.Progress;
import io.inksieve.system.SetupException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Finds data sets by path or by name, and tells their format. */
public final class DataSources {
    private static final String MNIST = "mnist";
    private static final Pattern FOLDER_NAME = Pattern.compile("[^./\\\\:\\p{Cc}][^/\\\\:\\p{Cc}]*");

    private DataSources() {}

    /** The data in a file or a folder, in any format of {@code docs/reference/data.md}. */
    public static DataSource at(Path path) {
        if (!Files.exists(path)) {
            throw new BadInputException(path + ": no such file or folder");
        }
        DataSource source = Files.isDirectory(path) ? DataFolder.source(path) : DataFile.source(path);
        return GroupedSource.of(new Named(source.name(), PathText.of(path), source));
    }

    /**
     * The generated set {@code drawn} or {@code printed}, or the folder {@code name} under {@link Environment#data()}. A missing
     * {@code mnist} is downloaded, unless the environment is offline.
     */
    public static DataSource named(String name, Environment environment, Progress progress) {
        return named(name, environment, progress, Download.mnist());
    }

    /** One line on why {@link #named} would fail, after trying any download; empty if the data set is there. */
    public static Optional<String> whyUnavailable(String name, Environment environment, Progress progress) {
        try {
            named(name, environment, progress);
            return Optional.empty();
        } catch (BadInputException | SetupException missing) {
            return Optional.of(String.valueOf(missing.getMessage()));
        }
    }

    /** The named sets as one. */
    public static DataSource mixed(List<String> names, Environment environment, Progress progress) {
        return new ConcatDataSource(
                names.stream().map(name -> named(name, environment, progress)).toList());
    }

    public static DataSource named(String name, Environment environment, Progress progress, Download mnist) {
        for (GeneratedSource generated : GeneratedSource.ALL) {
            // A user's own folder of so common a name as 'printed' comes first.
            if (name.equals(generated.name())
                    && (generated.equals(GeneratedSource.DRAWN)
                            || !Files.isDirectory(environment.data().resolve(name)))) {
                return generated;
            }
        }
        if (!FOLDER_NAME.matcher(name).matches()) {
            throw new BadInputException("'" + name + "' is not the name of a data set; give a path with --data");
        }
        Path folder = environment.data().resolve(name);
        if (name.equals(MNIST)
                && !(Files.isDirectory(folder) && IdxFolder.find(folder).hasTraining())) {
            if (environment.offline()) {
                throw new SetupException("MNIST is not in " + folder + ", and INKSIEVE_OFFLINE forbids downloading it");
            }
            mnist.into(folder, progress);
        } else if (!Files.isDirectory(folder)) {
            throw new BadInputException("no data set '" + name + "' in " + environment.data()
                    + NameSuggester.hint(name, names(environment)));
        }
        return new Named(name, name, at(folder));
    }

    private static SortedSet<String> names(Environment environment) {
        SortedSet<String> names = new TreeSet<>();
        GeneratedSource.ALL.forEach(generated -> names.add(generated.name()));
        names.add(MNIST);
        if (Files.isDirectory(environment.data())) {
            DirectoryListing.folders(environment.data()).forEach(folder -> names.add(DirectoryListing.name(folder)));
        }
        return names;
    }

    private record Named(String name, String location, DataSource source) implements DataSource {
        @Override
        public DataSet training() {
            return source.training();
        }

        @Override
        public DataSource ungrouped() {
            return new Named(name, location, source.ungrouped());
        }

        @Override
        public Optional<DataSet> test() {
            return source.test();
        }

        @Override
        public DataSet labelled() {
            return source.labelled();
        }

        @Override
        public boolean isSplitByUs() {
            return source.isSplitByUs();
        }
    }
}
