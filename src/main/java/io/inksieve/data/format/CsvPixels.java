package io.inksieve.data.format;

import io.inksieve.image.Images;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Gathers the images of a CSV file, whose values run from 0 to 255, from 0 to 1, or as USPS's do from -1 to 1. */
final class CsvPixels {
    private final Path file;
    private final CsvColumns columns;
    private final double[] values;
    private byte[] pixels = new byte[0];
    private int size;
    /** The first row with any ink. It sets the scale for the rest. */
    private @Nullable Scale scale;

    CsvPixels(Path file, CsvColumns columns) {
        this.file = file;
        this.columns = columns;
        values = new double[columns.pixels().length];
    }

    void add(CsvRow row) {
        int cells = row.cells().size();
        double most = 0;
        if (scale == null && isSigned(row)) {
            scale = new Scale(row.line(), true, true);
        }
        boolean signed = scale != null && scale.signed();
        for (int i = 0; i < values.length; i++) {
            int column = columns.pixels()[i];
            values[i] = signed ? (row.number(column) + 1) / 2 : row.number(column);
            if (column >= cells || cells > columns.count()) {
                throw row.fault("this row has " + cells + " cells, but the first has " + columns.count());
            } else if (signed && !(values[i] >= 0 && values[i] <= PixelNormaliser.UNIT)) {
                throw row.fault(column, "but the pixels of earlier rows run from -1 to 1");
            } else if (!(values[i] >= 0 && values[i] <= PixelNormaliser.WHITE)) {
                throw row.fault(column, "but a pixel is a number from 0 to 255, from 0 to 1, or from -1 to 1");
            }
            most = Math.max(most, values[i]);
        }
        int factor = most > 0 ? factor(row, most <= PixelNormaliser.UNIT) : 1;
        makeRoom(row);
        for (double value : values) {
            pixels[size++] = (byte) Math.min(PixelNormaliser.WHITE, Math.round(value * factor));
        }
    }

    Images images() {
        pixels = Limits.resized(file, pixels, size);
        return PixelNormaliser.upright(file, new Images(columns.side(), columns.side(), pixels));
    }

    /** Either the paper or the ink is near -1. A value just below 0 is more likely a mistake. */
    private boolean isSigned(CsvRow row) {
        return Arrays.stream(columns.pixels()).allMatch(column -> Math.abs(row.number(column)) <= PixelNormaliser.UNIT)
                && Arrays.stream(columns.pixels()).anyMatch(column -> row.number(column) <= PixelNormaliser.SIGNED);
    }

    private int factor(CsvRow row, boolean unit) {
        if (scale == null) {
            scale = new Scale(row.line(), unit, false);
        } else if (scale.unit() != unit) {
            throw row.fault("these pixels " + (unit ? "stop at 1" : "go above 1") + ", unlike those of line "
                    + scale.line() + "; use one scale, 0 to 1 or 0 to 255");
        }
        return unit ? PixelNormaliser.WHITE : 1;
    }

    /** The file's limit on characters keeps the pixels, each with a separator, to half of {@link Limits#BYTES}. */
    private void makeRoom(CsvRow row) {
        if (size / values.length == Limits.SAMPLES) {
            throw row.fault("there are over " + Limits.SAMPLES + " images, which is the limit");
        } else if (size + values.length > pixels.length) {
            pixels = Limits.resized(file, pixels, (size + values.length) * 3L / 2);
        }
    }

    private record Scale(long line, boolean unit, boolean signed) {}
}
