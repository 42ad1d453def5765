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
public sealed interface FolderSource extends DataSource {
    /** Empty if {@code folder} has no folders of images. */
    static Optional<DataSource> find(Path folder) {
        List<Path> inner = DirectoryListing.folders(folder);
        Optional<Path> training = named(inner, "train", "training");
        Optional<Path> test = named(inner, "test", "testing", "val", "valid", "validation");
        if (training.isPresent() || test.isPresent()) {
            return Optional.of(new Divided(folder, training, test));
        } else if (inner.size() == 1
                && !Files.isSymbolicLink(inner.get(0))
                && DirectoryListing.files(inner.get(0)).stream().noneMatch(ImageTree::isImage)) {
            // Unpacking an archive often adds a level.
            return find(inner.get(0));
        }
        ClassFolders all = ClassFolders.in(folder);
        return all.entries().isEmpty() ? Optional.empty() : Optional.of(new Whole(all));
    }

    private static Optional<Path> named(List<Path> folders, String... names) {
        return Stream.of(names)
                .flatMap(name -> folders.stream()
                        .filter(folder -> DirectoryListing.name(folder).equalsIgnoreCase(name)))
                .findFirst();
    }

    /** Not the folder's name: a copy of the data elsewhere must train the very same model file. */
    @Override
    default String name() {
        return "class folders";
    }

    record Divided(Path root, Optional<Path> trainingFolder, Optional<Path> testFolder) implements FolderSource {
        @Override
        public DataSet training() {
            return ClassFolders.in(trainingFolder.orElseThrow(
                            () -> new BadInputException(root + ": has test images, but no folder named train")))
                    .read();
        }

        /** A competition's test images are in no class folders, and so can measure nothing. */
        @Override
        public Optional<DataSet> test() {
            return testFolder
                    .map(ClassFolders::in)
                    .filter(folders -> !folders.entries().isEmpty() || trainingFolder.isEmpty())
                    .map(ClassFolders::read);
        }
    }

    record Whole(ClassFolders all) implements FolderSource {
        @Override
        public DataSet training() {
            return all.part(false).read();
        }

        @Override
        public Optional<DataSet> test() {
            return Optional.of(all.part(true))
                    .filter(held -> !held.entries().isEmpty())
                    .map(ClassFolders::read);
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
