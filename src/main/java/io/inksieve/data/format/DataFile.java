package io.inksieve.data.format;

import io.inksieve.data.DataSource;
import io.inksieve.image.Images;
import io.inksieve.image.file.ImageFile;
import io.inksieve.system.BadInputException;
import io.inksieve.system.IoErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Tells the format of one file that holds many images. */
public final class DataFile {
    private static final int HEAD_BYTES = 4;
    private static final String IDX = "(?s)\0\0[\\x08-\\x0E].";
    private static final String ZIP = "PK\3\4";

    private DataFile() {}

    /** The images of a CSV or IDX file, which needs no labels; empty for any other file. */
    public static Optional<Images> images(Path file) {
        if (!Files.isRegularFile(file) || ImageFile.isImage(file)) {
            return Optional.empty();
        } else if (head(file).matches(IDX)) {
            return Optional.of(IdxFile.ofImages(file).images());
        }
        return CsvFile.isNamedSo(file) ? Optional.of(CsvFile.images(file)) : Optional.empty();
    }

    public static DataSource source(Path file) {
        if (IdxName.of(file).isPresent()) {
            return IdxSource.of(IdxPart.at(file));
        } else if (ImageFile.isImage(file)) {
            throw new BadInputException(file + ": this is one image; a data set has a folder of them for each class");
        }
        String head = head(file);
        if (head.matches(IDX)) {
            return IdxSource.of(IdxPart.at(file));
        }
        return head.equals(ZIP) || isArchive(file) ? new NpzSource(file) : CsvSource.of(file);
    }

    /** The one CSV or NPZ file in {@code folder}, if that is all the data it has. */
    public static Optional<DataSource> onlyOneIn(Path folder) {
        return Optional.of(DirectoryListing.files(folder).stream()
                        .filter(file -> CsvFile.isNamedSo(file) || isArchive(file))
                        .toList())
                .filter(files -> files.size() == 1)
                .map(files -> source(files.get(0)));
    }

    private static boolean isArchive(Path file) {
        return DirectoryListing.name(file).toLowerCase(Locale.ROOT).endsWith(".npz");
    }

    private static String head(Path file) {
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = Gzip.unpacked(raw)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        } catch (IOException fault) {
            throw IoErrors.unreadable(file, fault);
        }
    }
}
