package io.inksieve.data.format;

import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.data.SampleMetadata;
import io.inksieve.data.format.archive.Archive;
import io.inksieve.image.Images;
import io.inksieve.image.file.ImageFile;
import io.inksieve.system.BadInputException;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes a data set of the pictures in a {@link ParquetTable}. */
final class ParquetFile {
    static final PartFiles FILES = new PartFiles("Parquet table", ParquetFile::read, true);

    /** Up to this side, grey pictures of one size are characters that have been cut out already, as MNIST's are. */
    private static final int CUT_OUT_SIDE = 32;

    private ParquetFile() {}

    /** The files of {@code folder}, or of the one folder below it that has any, such as {@code data}. */
    static Optional<DataSource> in(Path folder) {
        if (!files(folder).isEmpty()) {
            return FILES.source(folder, files(folder));
        }
        List<Path> inner = DirectoryListing.folders(folder).stream()
                .filter(each -> !files(each).isEmpty())
                .toList();
        if (inner.size() > 1) {
            throw new BadInputException(folder + ": holds several data sets; give one of "
                    + inner.stream().map(DirectoryListing::name).collect(Collectors.joining(", ")));
        }
        return inner.stream().findFirst().flatMap(only -> FILES.source(only, files(only)));
    }

    private static List<Path> files(Path folder) {
        return DirectoryListing.files(folder).stream()
                .filter(file -> DirectoryListing.hasExtension(file, "parquet"))
                .toList();
    }

    private static Optional<DataSet> read(Path file) {
        List<ParquetTable.Row> rows = ParquetTable.read(file);
        if (rows.stream().allMatch(row -> row.label() == null)) {
            return Optional.empty();
        }
        Map<String, byte[]> contents = new HashMap<>();
        IntStream.range(0, rows.size())
                .forEach(i -> contents.put("row " + i, rows.get(i).image()));
        Path root = Archive.of(file, contents);
        List<LabelledFiles.Entry> entries = new ArrayList<>();
        for (ParquetTable.Row row : rows) {
            Path picture = root.resolve("row " + entries.size());
            String label = row.label();
            if (label == null || label.isBlank() || label.chars().anyMatch(Character::isISOControl)) {
                throw new BadInputException(picture + ": it has no label, or one with a control character");
            }
            entries.add(new LabelledFiles.Entry(picture, label, row.writer()));
        }
        return Optional.of(asStored(file, entries).orElseGet(new LabelledFiles(file, entries)::read));
    }

    /** The pixels as an IDX file would give them; empty if the pictures need their ink extracted. */
    private static Optional<DataSet> asStored(Path file, List<LabelledFiles.Entry> entries) {
        BufferedImage first = decode(entries.get(0).file());
        int width = first.getWidth();
        int height = first.getHeight();
        if (Math.max(width, height) > CUT_OUT_SIDE) {
            return Optional.empty();
        }
        byte[] pixels = Limits.allocate(file, (long) entries.size() * width * height);
        Labels labels = new Labels(file);
        int next = 0;
        for (LabelledFiles.Entry entry : entries) {
            BufferedImage picture = decode(entry.file());
            if (picture.getType() != BufferedImage.TYPE_BYTE_GRAY
                    || picture.getWidth() != width
                    || picture.getHeight() != height) {
                return Optional.empty();
            }
            for (int level : picture.getRaster().getSamples(0, 0, width, height, 0, new int[width * height])) {
                pixels[next++] = (byte) level;
            }
            labels.add(entry.label());
        }
        return Optional.of(labels.of(PixelNormaliser.inked(new Images(width, height, pixels)))
                .with(entries.stream()
                        .map(entry -> new SampleMetadata(entry.writer(), false))
                        .toList()));
    }

    private static BufferedImage decode(Path picture) {
        try (ImageFile file = ImageFile.open(picture)) {
            return file.page(0);
        }
    }
}
