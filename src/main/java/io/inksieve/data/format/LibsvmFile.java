package io.inksieve.data.format;

import io.inksieve.data.DataSet;
import io.inksieve.image.Images;
import io.inksieve.system.BadInputException;
import io.inksieve.system.IoErrors;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;

/** LIBSVM's text: on each line a label, and then {@code index:value} for each pixel that is not 0. */
final class LibsvmFile {
    static final PartFiles FILES =
            new PartFiles("LIBSVM text", file -> Optional.of(new LibsvmFile(file).read()), false);

    private static final Pattern START = Pattern.compile("\\s*[-+]?[0-9.]+\\s+(qid:[0-9]+\\s+)?[0-9]+:[-+.0-9]");
    private static final int LINES_SAMPLED = 10;
    private static final int MOST_PIXELS = 256 * 256;
    private static final int LEAST_SIDE = 4;
    private static final int USPS_SIDE = 16;
    private static final int USPS_CLASSES = 10;
    /** This many pixels from the top of the file decide how wide its images are. */
    private static final int PIXELS_SAMPLED = 1 << 20;

    private final Path file;
    private final List<Integer> labels = new ArrayList<>();
    /** Indices start at 1, but scikit-learn writes them from 0. */
    private int firstIndex = 1;

    private int lastIndex;
    private double least;
    private double most;

    private LibsvmFile(Path file) {
        this.file = file;
    }

    static boolean isOne(Path file) {
        return CsvText.firstLines(file, LINES_SAMPLED).stream()
                .anyMatch(line -> START.matcher(line).lookingAt());
    }

    /** The first pass finds the size and the scale, and the second fills in the pixels. */
    private DataSet read() {
        forEach(labels::add, (image, index, value) -> {
            firstIndex = Math.min(firstIndex, index);
            lastIndex = Math.max(lastIndex, index);
            least = Math.min(least, value);
            most = Math.max(most, value);
        });
        boolean signed = least <= PixelNormaliser.SIGNED && most <= PixelNormaliser.UNIT;
        if (least < 0 && !signed) {
            throw new BadInputException(file + ": its values run from " + least + " to " + most
                    + "; pixels run from 0 to 255, from 0 to 1, or from -1 to 1");
        }
        int length = Math.max(1, lastIndex - firstIndex + 1);
        byte[] rows = Limits.allocate(file, (long) labels.size() * length);
        Arrays.fill(rows, level(0, signed));
        forEach(label -> {}, (image, index, value) -> rows[image * length + index - firstIndex] = level(value, signed));
        int side = side(rows, length);
        byte[] pixels = Limits.allocate(file, (long) labels.size() * side * side);
        for (int image = 0; image < labels.size(); image++) {
            System.arraycopy(rows, image * length, pixels, image * side * side, length);
        }
        int offset = signed && side == USPS_SIDE && countsFromOne() ? 1 : 0;
        Labels classes = new Labels(file);
        labels.forEach(label -> classes.add(String.valueOf(label - offset)));
        return classes.of(PixelNormaliser.upright(file, new Images(side, side, pixels)));
    }

    /** LIBSVM's copy of USPS labels the digits 0 to 9 as 1 to 10. */
    private boolean countsFromOne() {
        return labels.stream().allMatch(label -> label >= 1 && label <= USPS_CLASSES)
                && (labels.contains(USPS_CLASSES) || Part.words(file).anyMatch("usps"::equalsIgnoreCase));
    }

    private byte level(double value, boolean signed) {
        double unit = signed ? (value + 1) / 2 : value;
        return (byte) Math.min(
                PixelNormaliser.WHITE, Math.round(most <= PixelNormaliser.UNIT ? unit * PixelNormaliser.WHITE : value));
    }

    /**
     * The file does not say where an image ends, since blank last rows are left out: MNIST's has 780 of 784 pixels. The
     * side is the one at which pixels differ least from those below them.
     */
    private static int side(byte[] rows, int length) {
        int smallest = Math.max(LEAST_SIDE, (int) Math.ceil(Math.sqrt(length)));
        int largest = smallest + smallest / 4;
        int best = smallest;
        long bestDifference = Long.MAX_VALUE;
        for (int side = smallest; side <= largest; side++) {
            long difference = 0;
            for (int i = 0; i < Math.min(rows.length, PIXELS_SAMPLED); i++) {
                difference += Math.abs((rows[i] & 0xFF) - (rows[(i + side) % rows.length] & 0xFF));
            }
            if (difference < bestDifference) {
                bestDifference = difference;
                best = side;
            }
        }
        return best;
    }

    private void forEach(IntConsumer label, Visitor pixel) {
        try (CsvText text = CsvText.of(file);
                BufferedReader lines = new BufferedReader(text)) {
            int image = 0;
            long number = 1;
            for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
                text.startRow();
                String content = line.indexOf('#') < 0 ? line : line.substring(0, line.indexOf('#'));
                CsvRow row = new CsvRow(
                        file, number, List.of(content.strip().replace('\t', ' ').split(" ", -1)));
                if (number > Limits.SAMPLES) {
                    throw row.fault("there are over " + Limits.SAMPLES + " lines, which is the limit");
                } else if (!content.isBlank()) {
                    parse(row, image++, label, pixel);
                }
            }
        } catch (IOException fault) {
            throw IoErrors.unreadable(file, fault);
        }
    }

    private static void parse(CsvRow row, int image, IntConsumer label, Visitor pixel) {
        if (row.number(0) != (int) row.number(0)) {
            throw row.fault(0, "but a line of LIBSVM text starts with its label, a whole number");
        }
        label.accept((int) row.number(0));
        double previous = -1;
        for (int column = 1; column < row.cells().size(); column++) {
            String cell = row.cell(column);
            if (cell.isEmpty() || cell.startsWith("qid:")) {
                continue;
            }
            int colon = cell.indexOf(':');
            double index = CsvRow.number(cell.substring(0, Math.max(0, colon)));
            double value = CsvRow.number(cell.substring(colon + 1));
            if (!(index == (int) index && index > previous && index <= MOST_PIXELS)) {
                throw row.fault(
                        column, "but a pixel is index:value, with indices that rise to " + MOST_PIXELS + " at most");
            } else if (!(value >= -1 && value <= PixelNormaliser.WHITE)) {
                throw row.fault(column, "but a pixel is a number from 0 to 255, from 0 to 1, or from -1 to 1");
            }
            previous = index;
            pixel.visit(image, (int) index, value);
        }
    }

    private interface Visitor {
        void visit(int image, int index, double value);
    }
}
