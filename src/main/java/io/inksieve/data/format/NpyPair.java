package io.inksieve.data.format;

import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.image.Images;
import io.inksieve.system.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A {@code .npy} file of images, with the one of their labels beside it. */
final class NpyPair {
    static final PartFiles FILES = new PartFiles("NumPy arrays", images -> Optional.of(read(images)), false);

    private static final Pattern IMAGES = Pattern.compile("(?i)x|images?|imgs?|data|pixels|features");
    private static final Pattern LABELS = Pattern.compile("(?i)y|labels?|targets?|classes");

    private NpyPair() {}

    /** The arrays of {@code folder} that have labels. */
    static Optional<DataSource> in(Path folder) {
        return FILES.source(
                folder,
                arrays(folder).filter(file -> labelsOf(file).isPresent()).toList());
    }

    private static DataSet read(Path file) {
        Path labels = labelsOf(file)
                .orElseThrow(
                        () -> new BadInputException(
                                file
                                        + (isLabels(file)
                                                ? ": these are labels; give the images file or the folder"
                                                : ": its labels are missing; name the two as in images.npy and labels.npy, or x_train.npy and y_train.npy")));
        Images images = new NpyArray(file).images();
        return new NpyArray(labels).labels(images.count()).of(images);
    }

    /** The array whose name differs only by a word for labels, which replaces any word for images. */
    private static Optional<Path> labelsOf(Path images) {
        List<String> rest = otherWords(images);
        return arrays(DirectoryListing.parent(images))
                .filter(file ->
                        !isLabels(images) && isLabels(file) && otherWords(file).equals(rest))
                .findFirst();
    }

    private static boolean isLabels(Path file) {
        return Part.words(file).anyMatch(LABELS.asMatchPredicate());
    }

    private static List<String> otherWords(Path file) {
        return Part.words(file)
                .filter(IMAGES.asMatchPredicate().or(LABELS.asMatchPredicate()).negate())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .sorted()
                .toList();
    }

    private static Stream<Path> arrays(Path folder) {
        return DirectoryListing.files(folder).stream().filter(file -> DirectoryListing.hasExtension(file, "npy"));
    }
}
