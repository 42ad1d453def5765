package io.inksieve.data.format;

import io.inksieve.system.TextFile;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The column of writers in a table. One person under two spellings would pass for two independent samples. */
final class Writers {
    private static final Pattern COLUMN =
            Pattern.compile("(?i)(writer|author|scribe|person|subject|participant|user)s?([ _-]?(id|name|n[or]\\.?))?");
    /** Terminal colours, HTML, Markdown and a closing mark. */
    private static final Pattern DECORATION = Pattern.compile("\\e\\[[0-9;]*m|</?[a-z]+>|&nbsp;|\\*\\*|[.?]$");

    private Writers() {}

    /** Its index among {@code names}, or {@link CsvColumns#NONE}. */
    static int column(List<String> names) {
        return IntStream.range(0, names.size())
                .filter(column -> COLUMN.matcher(names.get(column)).matches())
                .findFirst()
                .orElse(CsvColumns.NONE);
    }

    /** The writer in one spelling, or null if there is no such column or the cell has no value. */
    static @Nullable String of(CsvRow row, int column) {
        if (column == CsvColumns.NONE || row.isMissing(column)) {
            return null;
        } else if (TextFile.isGarbled(row.cell(column))) {
            throw row.fault(column, "which " + TextFile.GARBLED);
        }
        double number = row.number(column);
        if (number == (int) number) {
            return String.valueOf((int) number);
        }
        String name =
                Normalizer.normalize(row.cell(column), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return DECORATION.matcher(name).replaceAll("").replaceAll("\\s+", " ");
    }
}
