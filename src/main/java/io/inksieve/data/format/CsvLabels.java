package io.inksieve.data.format;

import io.inksieve.data.DataSet;
import io.inksieve.image.Images;
import io.inksieve.system.TextFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers the label column of a CSV file, in which a slip of the finger must not become a class of its own. */
final class CsvLabels {
    /** What spreadsheets, R and pandas write where there is no value. */
    private static final Pattern MISSING = Pattern.compile("(?i)|n/?a|nan|null|#[a-z/0]+[!?]?");

    private static final Pattern CLOSING_MARK = Pattern.compile("(?<=[\\p{L}\\p{N}])[.?]$");
    private static final int LONGEST = 200;

    private final Labels labels;
    private final Map<String, String> spellings = new HashMap<>();
    private @Nullable CsvRow firstUnlabelled;

    CsvLabels(Path file) {
        labels = new Labels(file);
    }

    void add(CsvRow row, int column) {
        if (!MISSING.matcher(row.cell(column)).matches()) {
            String label = label(row, column);
            String earlier = spellings.putIfAbsent(loosely(label), label);
            if (earlier != null && !earlier.equals(label)) {
                throw row.fault(column, "but an earlier row has '" + earlier + "'; spell them alike, or further apart");
            }
            labels.add(label);
        } else if (firstUnlabelled == null) {
            firstUnlabelled = row;
        }
        if (!spellings.isEmpty() && firstUnlabelled != null) {
            throw firstUnlabelled.fault(column, "but other rows have a label there");
        }
    }

    /** Empty if no row has a label. */
    Optional<DataSet> of(Images images) {
        return spellings.isEmpty() ? Optional.empty() : Optional.of(labels.of(images));
    }

    /** A capital is a class of its own, but a word with a capital is hardly another word. */
    private static String loosely(String label) {
        String bare = CLOSING_MARK.matcher(label).replaceFirst("");
        return bare.matches("\\p{L}{3,}") ? bare.toLowerCase(Locale.ROOT) : bare;
    }

    /** A number is the same class however it is spelt: 7, 07, 7.0 or 7.000e+00. */
    private static String label(CsvRow row, int column) {
        String text = row.cell(column);
        double number = row.number(column);
        if (TextFile.isGarbled(text)) {
            throw row.fault(column, "which " + TextFile.GARBLED);
        } else if (text.length() > LONGEST || text.chars().anyMatch(Character::isISOControl)) {
            throw row.fault(column, "but a label is up to " + LONGEST + " characters, none a tab or other control");
        } else if (Double.isNaN(number)) {
            return text;
        } else if (number != (int) number) {
            throw row.fault(column, "but a label is a name or a whole number of up to 9 digits");
        }
        return String.valueOf((int) number);
    }
}
