package io.inksieve.data.format;

import io.inksieve.data.DataSet;
import io.inksieve.image.Images;
import io.inksieve.system.TextFile;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers the label column of a CSV file, in which a slip of the finger must not become a class of its own. */
final class CsvLabels {
    private static final Pattern CLOSING_MARK = Pattern.compile("(?<=[\\p{L}\\p{N}])[.?]$");
    /** A number with words beside it, as in "about 7". */
    private static final Pattern REMARK = Pattern.compile("(?s)[0-9]+ .*|.* [0-9]+");

    private static final int LONGEST = 200;

    private final Labels labels;
    private final Map<String, String> spellings = new HashMap<>();
    private @Nullable CsvRow firstUnlabelled;
    private @Nullable CsvRow remark;
    private boolean numbered;

    CsvLabels(Path file) {
        labels = new Labels(file);
    }

    /** Returns the row's class, or null while no row has had one. */
    @Nullable
    String add(CsvRow row, int column) {
        String label = row.isMissing(column) ? null : label(row, column);
        if (label != null) {
            String earlier = spellings.putIfAbsent(loosely(label), label);
            if (earlier != null && !earlier.equals(label)) {
                throw row.fault(column, "but an earlier row has '" + earlier + "'; spell them alike, or further apart");
            }
            numbered |= row.isNumber(column);
            if (remark == null && REMARK.matcher(label).matches()) {
                remark = row;
            }
            labels.add(label);
        } else if (firstUnlabelled == null) {
            firstUnlabelled = row;
        }
        if (!spellings.isEmpty() && firstUnlabelled != null) {
            throw firstUnlabelled.fault(column, "but other rows have a label there");
        } else if (numbered && remark != null) {
            throw remark.fault(column, "but other rows have a bare number there");
        }
        return label;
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
        String text = Normalizer.normalize(row.cell(column), Normalizer.Form.NFC);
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
