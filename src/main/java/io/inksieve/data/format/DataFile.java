package io.inksieve.data.format;

import io.inksieve.data.DataSource;
import io.inksieve.data.format.archive.Archive;
import io.inksieve.image.Images;
import io.inksieve.image.file.ImageFile;
import io.inksieve.system.BadInputException;
import io.inksieve.system.IoErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells the format of one file that holds many images. */
public final class DataFile {
    private static final int HEAD_BYTES = 262;
    private static final String IDX = "(?s)\0\0[\\x08-\\x0E].+";
    private static final String TAR = "(?s).{257}ustar";
    private static final String ZIP = "(?s)PK(\3\4|\5\6).*";
    private static final String NPZ = "(?s)PK\3\4.{26}[^\0/]+?\\.npy.*";
    private static final String HDF5 = "(?s)\\x89HDF.*";
    private static final String OTHER_ARCHIVE = "(?s)(7z\\xBC\\xAF|Rar!|\\xFD7zXZ|\\x28\\xB5\\x2F\\xFD).*";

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
        }
        String head = Files.isRegularFile(file) ? head(file) : "";
        if (head.matches(TAR) || head.matches(ZIP) || DirectoryListing.hasExtension(file, "npz|zip|tar|tgz|tar\\.gz")) {
            return inArchive(file, head);
        } else if (head.matches(IDX)) {
            return IdxSource.of(IdxPart.at(file));
        } else if (head.startsWith("\u0093NUMPY") || DirectoryListing.hasExtension(file, "npy")) {
            return NpyPair.FILES.source(file);
        } else if (head.startsWith("PAR1") || DirectoryListing.hasExtension(file, "parquet")) {
            return ParquetFile.FILES.source(file);
        } else if (head.matches(HDF5) || DirectoryListing.hasExtension(file, "h5|hdf5")) {
            throw new BadInputException(
                    file + ": HDF5 is not read; convert it in Python, with the names that its arrays have:"
                            + " f = h5py.File(PATH); numpy.savez('data.npz', x=f['train/data'], y=f['train/target'])");
        } else if (head.matches(OTHER_ARCHIVE) || DirectoryListing.hasExtension(file, "tar\\.bz2|tbz2?")) {
            throw new BadInputException(file + ": only zip, tar and tar.gz archives are read; unpack it");
        } else if (LabelTable.isOne(file)) {
            return LabelTables.source(file);
        } else if (ImageFile.isImage(file)) {
            throw new BadInputException(
                    file + ": this is one image or PDF; a data set has a folder of them for each class");
        }
        return LibsvmFile.isOne(file) ? LibsvmFile.FILES.source(file) : CsvSource.of(file);
    }

    /** The one table, archive or HDF5 file in {@code folder}, if that is all the data it has. */
    static Optional<DataSource> onlyOneIn(Path folder) {
        return Stream.of("npz|[ct]sv(\\.gz)?", "npy|zip|tar|tgz|tar\\.gz|h5|hdf5")
                .map(kinds -> DirectoryListing.files(folder).stream()
                        .filter(file -> DirectoryListing.hasExtension(file, kinds))
                        .toList())
                .filter(files -> !files.isEmpty())
                .findFirst()
                .filter(files -> files.size() == 1)
                .map(files -> source(files.get(0)));
    }

    private static DataSource inArchive(Path file, String head) {
        if (Archive.contains(file)) {
            throw new BadInputException(file + ": an archive inside another is not read; unpack the outer one");
        } else if (DirectoryListing.hasExtension(file, "npz")
                || (head.matches(NPZ) && !DirectoryListing.hasExtension(file, "zip"))) {
            return new NpzSource(file);
        }
        Path root =
                head.matches(ZIP) || DirectoryListing.hasExtension(file, "zip") ? Archive.zip(file) : Archive.tar(file);
        if (Files.exists(root.resolve("[Content_Types].xml")) || Files.exists(root.resolve("mimetype"))) {
            throw new BadInputException(file + ": this is an office document; if it is a workbook, save it as CSV");
        }
        return DataFolder.source(root);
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
