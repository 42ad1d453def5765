package io.inksieve.data.format;

import io.inksieve.data.DataSource;
import io.inksieve.system.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Tells how the data in a folder, or in an archive, is laid out. */
public final class DataFolder {
    /** USPS as {@code zip.train} and {@code zip.test}. */
    private static final PartFiles PIXEL_ROWS = new PartFiles("CSV table", CsvFile::labelled, false);

    private static final String PIXEL_ROW_FILES = "(train|test)(\\.gz)?";
    private static final Pattern LIBSVM_NAME =
            Pattern.compile("(?is)[^.]*(\\.(scale|t|tr|train|test|txt|svm|libsvm|svmlight|bz2|gz))*");

    private DataFolder() {}

    /** Files with telling names come first, then folders of classes, and only then whatever else could be data. */
    public static DataSource source(Path folder) {
        List<Path> levels = levels(folder);
        return first(levels, level -> byName(level).or(() -> inPartFolders(level)))
                .orElseGet(() -> {
                    Optional<FolderSource> classes = FolderSource.find(folder);
                    if (classes.isPresent() && !classes.get().isOneClass()) {
                        return classes.get();
                    }
                    return first(levels, DataFolder::byContent)
                            .or(() -> classes.map(
                                    one -> first(levels, LabelTables::namedIn).orElse(one)))
                            .or(() -> first(levels, DataFile::onlyOneIn))
                            .orElseThrow(
                                    () -> new BadInputException(
                                            folder + ": no data set here; expected a folder of images for"
                                                    + " each class, or files such as labels.csv, train.csv, mnist.npz or train-images-idx3-ubyte"));
                });
    }

    /** The folder, and each below it that is the only one there: packing and unpacking often add a level. */
    private static List<Path> levels(Path folder) {
        List<Path> levels = new ArrayList<>(List.of(folder));
        List<Path> inner = DirectoryListing.folders(folder);
        while (inner.size() == 1
                && !Files.isSymbolicLink(inner.get(0))
                && Part.named(DirectoryListing.name(inner.get(0))).isEmpty()) {
            levels.add(inner.get(0));
            inner = DirectoryListing.folders(inner.get(0));
        }
        return levels;
    }

    private static Optional<DataSource> first(List<Path> folders, Function<Path, Optional<DataSource>> finder) {
        return folders.stream().map(finder).flatMap(Optional::stream).findFirst();
    }

    private static Optional<DataSource> byName(Path folder) {
        IdxFolder idx = IdxFolder.find(folder);
        return idx.images().isEmpty()
                ? LabelTables.usualIn(folder).or(() -> CsvSource.find(folder))
                : Optional.of(idx.source());
    }

    private static Optional<DataSource> byContent(Path folder) {
        return ParquetFile.in(folder)
                .or(() -> NpyPair.in(folder))
                .or(() -> LabelTables.in(folder, file -> true))
                .or(() -> LibsvmFile.FILES.source(
                        folder,
                        files(
                                folder,
                                file -> LIBSVM_NAME
                                                .matcher(DirectoryListing.name(file))
                                                .matches()
                                        && LibsvmFile.isOne(file))))
                .or(() -> PIXEL_ROWS.source(
                        folder, files(folder, file -> DirectoryListing.hasExtension(file, PIXEL_ROW_FILES))));
    }

    /** Folders {@code train} and {@code test} that each hold a data set in some other form than folders of classes. */
    private static Optional<DataSource> inPartFolders(Path folder) {
        Optional<Path> training = FolderSource.trainingIn(folder);
        Optional<Path> test = FolderSource.testIn(folder);
        if (training.isEmpty()) {
            return test.flatMap(DataFolder::inPart)
                    .map(only -> new DividedSource(
                            only.name(),
                            () -> {
                                throw new BadInputException(folder + ": has test images, but no folder named train");
                            },
                            () -> Optional.of(only.labelled())));
        }
        return inPart(training.get())
                .map(learnt -> test.isEmpty()
                        ? learnt
                        : new DividedSource(
                                learnt.name(),
                                learnt::labelled,
                                () -> inPart(test.get())
                                        .map(DataSource::labelled)
                                        .or(new FolderSource.Divided(folder, training, test)::test)));
    }

    private static Optional<DataSource> inPart(Path folder) {
        return byName(folder)
                .or(() -> DirectoryListing.folders(folder).size() > 1 ? Optional.empty() : byContent(folder));
    }

    private static List<Path> files(Path folder, Predicate<Path> wanted) {
        return DirectoryListing.files(folder).stream().filter(wanted).toList();
    }
}
