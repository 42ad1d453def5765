package io.inksieve.data.format;

import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.image.Images;
import io.inksieve.system.BadInputException;
import io.inksieve.system.IoErrors;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A NumPy archive with the arrays of Keras's {@code mnist.npz}. Nothing in it is ever unpickled. */
record NpzSource(Path file) implements DataSource {
    @Override
    public String name() {
        return "NumPy arrays";
    }

    @Override
    public DataSet training() {
        return read("x_train", "y_train")
                .or(() -> read("x", "y"))
                .or(() -> read("images", "labels"))
                .orElseThrow(() -> new BadInputException(file
                        + ": has no array x_train; if it is a workbook, save it as CSV, and if an archive, unpack it"));
    }

    @Override
    public Optional<DataSet> test() {
        return read("x_test", "y_test");
    }

    private Optional<DataSet> read(String imagesName, String labelsName) {
        // Any bytes are a name in this encoding, and ours are ASCII.
        try (ZipFile archive = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            return array(archive, imagesName).map(pixels -> {
                NpyArray labels = array(archive, labelsName)
                        .orElseThrow(() ->
                                new BadInputException(file + ": has " + imagesName + ", but no labels " + labelsName));
                Images images = pixels.images();
                return labels.labels(images.count()).of(images);
            });
        } catch (ZipException | IllegalArgumentException fault) {
            throw new BadInputException(file + ": the archive is damaged or cut short", fault);
        } catch (IOException fault) {
            throw IoErrors.unreadable(file, fault);
        }
    }

    private Optional<NpyArray> array(ZipFile archive, String name) {
        return archive.stream()
                .filter(entry -> entry.getName().equalsIgnoreCase(name + ".npy"))
                .findFirst()
                .map(entry -> new NpyArray(file, archive, entry));
    }
}
