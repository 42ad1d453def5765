package io.inksieve.data.format;

import io.inksieve.system.BadInputException;
import io.inksieve.system.IoErrors;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV file, whatever separates their cells. */
final class CsvRows implements Closeable {
    /** In order of preference: where commas and semicolons both abound, the commas are decimal points. */
    static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',', ' ');

    private static final int LINES_SAMPLED = 1000;
    private static final Pattern PADDING = Pattern.compile("^[\\h\\v\\u200B]+|(?<![\\h\\v\\u200B])[\\h\\v\\u200B]+$");
    private static final Pattern WIDE = Pattern.compile("[\\uFF01-\\uFF5E]+");

    private final Path file;
    private final char separator;
    private final CsvText text;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;

    /** For rows of pixels, whose many separators give themselves away. */
    CsvRows(Path file) throws IOException {
        this(file, separator(file));
    }

    CsvRows(Path file, char separator) throws IOException {
        this.file = file;
        this.separator = separator;
        text = CsvText.of(file);
        parser = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(!Character.isWhitespace(separator))
                .get()
                .parse(text);
        records = parser.iterator();
    }

    /** Skips blank rows, titles and notes, but not a few bare numbers: those are an image that was cut. */
    @Nullable
    CsvRow next() {
        CsvRow row = nextOfAnyKind();
        while (row != null && !row.isWide() && !(row.numbers() > 0 && isData(row))) {
            row = nextOfAnyKind();
        }
        return row;
    }

    @Nullable
    CsvRow nextOfAnyKind() {
        CsvRow row = parse(parser.getCurrentLineNumber() + 1);
        if (row != null && row.line() > 2L * Limits.SAMPLES) {
            throw row.fault("there are too many lines; the limit is " + Limits.SAMPLES + " images");
        }
        return row;
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }

    private static boolean isData(CsvRow row) {
        return row.isNumber(0) || row.numbers() > 1;
    }

    private @Nullable CsvRow parse(long line) {
        try {
            text.startRow();
            return records.hasNext() ? new CsvRow(file, line, cells(records.next())) : null;
        } catch (UncheckedIOException wrapped) {
            IOException fault = wrapped.getCause();
            String cause = fault == null || fault instanceof CSVException
                    ? "a quote is not closed where its cell ends"
                    : IoErrors.cause(fault);
            throw new BadInputException(file + ":" + line + ": " + cause, wrapped);
        }
    }

    private List<String> cells(CSVRecord record) {
        List<String> cells = new ArrayList<>(record.size());
        for (String raw : record.values()) {
            String cell = trimmed(raw);
            // Columns that spaces separate are often aligned with more of them.
            if (separator != ' ' || !cell.isEmpty()) {
                cells.add(cell);
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private static String trimmed(String raw) {
        boolean bare = raw.isEmpty() || (isPlain(raw.charAt(0)) && isPlain(raw.charAt(raw.length() - 1)));
        return bare ? raw : PADDING.matcher(narrowed(raw)).replaceAll("");
    }

    /** East Asian keyboards type full-width forms of ASCII's characters. */
    private static String narrowed(String text) {
        return WIDE.matcher(text)
                .replaceAll(wide -> Matcher.quoteReplacement(Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
    }

    private static boolean isPlain(char character) {
        return character > ' ' && character <= '~';
    }

    /** What splits the first line that is long enough for an image. Spaces count only among numbers. */
    private static char separator(Path file) throws IOException {
        try (CsvText text = CsvText.of(file);
                BufferedReader lines = new BufferedReader(text)) {
            String line = lines.readLine();
            for (int i = 0; i < LINES_SAMPLED && line != null; i++, line = lines.readLine()) {
                text.startRow();
                for (char separator : SEPARATORS) {
                    if (line.chars().filter(c -> c == separator).count() >= CsvRow.LEAST_CELLS - 1
                            && (separator != ' ' || isMostlyDigits(line))) {
                        return separator;
                    }
                }
            }
        }
        return ',';
    }

    private static boolean isMostlyDigits(String line) {
        return line.chars().filter(Character::isDigit).count()
                > line.chars().filter(Character::isLetter).count();
    }
}
