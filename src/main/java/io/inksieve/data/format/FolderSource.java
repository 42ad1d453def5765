package io.inksieve.data.format;

import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.system.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A folder per class: under {@code train} and {@code test}, or else all together and split by us. */
sealed interface FolderSource extends DataSource {
    /** Not the folder's name: a copy of the data elsewhere must give the very same results. */
    String NAME = "class folders";

    /** Empty if {@code folder} has no folders of images. */
    static Optional<FolderSource> find(Path folder) {
        List<Path> inner = DirectoryListing.folders(folder);
        Optional<Path> training = trainingIn(folder);
        Optional<Path> test = testIn(folder);
        if (training.isPresent() || test.isPresent()) {
            return Optional.of(new Divided(folder, training, test));
        } else if (inner.size() == 1 && !Files.isSymbolicLink(inner.get(0)) && !hasSamples(inner.get(0))) {
            // Unpacking an archive often adds a level.
            return find(inner.get(0));
        }
        LabelledFiles all = LabelledFiles.inClassFolders(folder);
        return all.entries().isEmpty() ? Optional.empty() : Optional.of(new Whole(NAME, all));
    }

    static Optional<Path> trainingIn(Path folder) {
        return named(DirectoryListing.folders(folder), "train", "training");
    }

    static Optional<Path> testIn(Path folder) {
        return named(DirectoryListing.folders(folder), "test", "testing", "t10k", "val", "valid", "validation");
    }

    /** One folder of images is more likely to be where a table's files are than a class. */
    default boolean isOneClass() {
        return this instanceof Whole whole
                && whole.all().entries().stream()
                                .map(LabelledFiles.Entry::label)
                                .distinct()
                                .count()
                        == 1;
    }

    /** A PDF beside folders describes the data, and does not make their parent a class. */
    private static boolean hasSamples(Path folder) {
        boolean hasFolders = !DirectoryListing.folders(folder).isEmpty();
        return DirectoryListing.files(folder).stream()
                .filter(file -> !hasFolders || !DirectoryListing.hasExtension(file, "pdf"))
                .anyMatch(ImageTree::isImage);
    }

    private static Optional<Path> named(List<Path> folders, String... names) {
        return Stream.of(names)
                .flatMap(name -> folders.stream()
                        .filter(folder -> DirectoryListing.name(folder).equalsIgnoreCase(name)))
                .findFirst();
    }

    record Divided(Path root, Optional<Path> trainingFolder, Optional<Path> testFolder) implements FolderSource {
        @Override
        public String name() {
            return NAME;
        }

        @Override
        public DataSet training() {
            return LabelledFiles.inClassFolders(trainingFolder.orElseThrow(
                            () -> new BadInputException(root + ": has test images, but no folder named train")))
                    .read();
        }

        /** A competition's test images are in no class folders, and so can measure nothing. */
        @Override
        public Optional<DataSet> test() {
            return testFolder
                    .map(LabelledFiles::inClassFolders)
                    .filter(folders -> !folders.entries().isEmpty() || trainingFolder.isEmpty())
                    .map(LabelledFiles::read);
        }
    }

    record Whole(String name, LabelledFiles all) implements FolderSource {
        @Override
        public DataSet training() {
            return all.part(false).read();
        }

        @Override
        public Optional<DataSet> test() {
            return Optional.of(all.part(true))
                    .filter(held -> !held.entries().isEmpty())
                    .map(LabelledFiles::read);
        }

        @Override
        public DataSet labelled() {
            return all.read();
        }

        @Override
        public boolean isSplitByUs() {
            return true;
        }
    }
}
