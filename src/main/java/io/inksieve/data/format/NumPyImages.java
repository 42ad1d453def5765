package io.inksieve.data.format;

import io.inksieve.image.Images;
import io.inksieve.system.BadInputException;
import io.inksieve.system.IoErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The images of a {@code .npy} or {@code .npz} file, which needs no labels. */
public final class NumPyImages {
    private static final Pattern ARRAY = Pattern.compile("\\x93NUMPY");
    private static final Pattern ARCHIVE = Pattern.compile("(?s)PK\3\4.{26}[^\0/]+?\\.npy");
    private static final int HEAD_BYTES = 256;

    /** In order of preference. The test part comes first, as it does in an evaluation. */
    private static final List<String> NAMES = List.of("x_test", "x_train", "x", "images", "arr_0");

    /** From 16x16 pixels on, a row of a square matrix is more likely to be an image than a part of one. */
    private static final int LEAST_FLAT_IMAGE = 256;

    private NumPyImages() {}

    /** Empty for any other kind of file. */
    public static Optional<Images> in(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
            if (ARRAY.matcher(head).lookingAt()) {
                return Optional.of(images(new NpyArray(file)));
            }
            return ARCHIVE.matcher(head).lookingAt() ? Optional.of(inArchive(file)) : Optional.empty();
        } catch (ZipException | IllegalArgumentException fault) {
            throw new BadInputException(file + ": the archive is damaged or cut short", fault);
        } catch (IOException fault) {
            throw IoErrors.unreadable(file, fault);
        }
    }

    private static Images inArchive(Path file) throws IOException {
        try (ZipFile archive = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            ZipEntry entry = NAMES.stream()
                    .<ZipEntry>flatMap(name ->
                            archive.stream().filter(each -> each.getName().equalsIgnoreCase(name + ".npy")))
                    .findFirst()
                    .or(() -> archive.size() == 1 ? archive.stream().findFirst() : Optional.empty())
                    .orElseThrow(() ->
                            new BadInputException(file + ": cannot tell which array holds the images; name it one of "
                                    + String.join(", ", NAMES)));
            return images(new NpyArray(file, archive, entry));
        }
    }

    private static Images images(NpyArray array) {
        int[] shape = array.header().shape();
        boolean isOneImage = shape.length == 2 && shape[0] == shape[1] && shape[0] < LEAST_FLAT_IMAGE;
        return array.images(isOneImage ? new int[] {1, shape[0], shape[1]} : shape);
    }
}
