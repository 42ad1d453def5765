package io.inksieve.data.format;

import io.inksieve.data.DataSet;
import io.inksieve.data.SampleMetadata;
import io.inksieve.image.Images;
import io.inksieve.system.BadInputException;
import io.inksieve.system.IoErrors;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A table with one square image a row, and perhaps a header and a column of labels. */
final class CsvFile {
    private static final Pattern NAME = Pattern.compile("(?is).*\\.[ct]sv(\\.gz)?");
    /** This many cells from the top of the file decide what its columns are. */
    private static final int CELLS_SAMPLED = 100_000;

    private final Path path;
    private final @Nullable CsvLabels labels;
    private final List<SampleMetadata> metadata = new ArrayList<>();

    private CsvFile(Path path, @Nullable CsvLabels labels) {
        this.path = path;
        this.labels = labels;
    }

    static boolean isNamedSo(Path file) {
        return NAME.matcher(DirectoryListing.name(file)).matches();
    }

    /** Ignores any labels. */
    static Images images(Path path) {
        return new CsvFile(path, null).read();
    }

    /** Empty if no row has a label. */
    static Optional<DataSet> labelled(Path path) {
        CsvLabels labels = new CsvLabels(path);
        CsvFile file = new CsvFile(path, labels);
        return labels.of(file.read()).map(data -> data.with(file.metadata));
    }

    private Images read() {
        try (CsvRows rows = new CsvRows(path)) {
            List<CsvRow> sample = sample(rows);
            CsvRow header = !sample.isEmpty() && CsvColumns.isHeader(sample.get(0)) ? sample.remove(0) : null;
            if (header != null && !sample.isEmpty() && isSubheading(sample.get(0))) {
                sample.remove(0);
            }
            if (sample.isEmpty()) {
                throw new BadInputException(
                        path + ": no data set here; a CSV file needs a row of pixels for each image");
            }
            CsvColumns columns = header == null ? CsvColumns.guessed(sample) : CsvColumns.named(header, sample);
            CsvPixels pixels = new CsvPixels(path, columns);
            Consumer<CsvRow> add = row -> {
                // Files that were joined repeat their header.
                if (header == null || !row.cells().equals(header.cells())) {
                    pixels.add(row);
                    if (labels != null && columns.label() != CsvColumns.NONE) {
                        labels.add(row, columns.label());
                        String writer = Writers.of(row, columns.writer());
                        metadata.add(writer == null ? SampleMetadata.NONE : new SampleMetadata(writer, false));
                    }
                }
            };
            sample.forEach(add);
            for (CsvRow row = rows.next(); row != null; row = rows.next()) {
                add.accept(row);
            }
            return pixels.images();
        } catch (IOException fault) {
            throw IoErrors.unreadable(path, fault);
        }
    }

    /** Units or types, which some programs write under the names. */
    private static boolean isSubheading(CsvRow row) {
        return row.numbers() == 0;
    }

    private static List<CsvRow> sample(CsvRows rows) {
        List<CsvRow> sample = new ArrayList<>();
        for (int cells = 0; cells < CELLS_SAMPLED || sample.size() < 2; ) {
            CsvRow row = rows.next();
            if (row == null) {
                break;
            }
            sample.add(row);
            cells += row.cells().size();
        }
        return sample;
    }
}
