package io.inksieve.system;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one was meant to be. */
public final class NameSuggester {
    private static final int MOST_LISTED = 16;

    private NameSuggester() {}

    /** The first of the closest names, ignoring case, if a few slips of the finger explain the difference. */
    public static Optional<String> to(String name, Collection<String> known) {
        int allowed = Math.min(2 + name.length() / 7, name.length() / 2);
        String typed = name.toLowerCase(Locale.ROOT);
        record Match(String name, int edits) {}
        return known.stream()
                .filter(candidate -> Math.abs(candidate.length() - name.length()) <= allowed)
                .map(candidate -> new Match(candidate, edits(typed, candidate.toLowerCase(Locale.ROOT))))
                .filter(match -> match.edits() <= allowed)
                .min(Comparator.comparingInt(Match::edits))
                .map(Match::name);
    }

    /** The end of an error line: {@code ; did you mean 'x'?}, or else the choices, or nothing if there are none. */
    public static String hint(String name, Collection<String> known) {
        return to(name, known).map(near -> "; did you mean '" + near + "'?").orElseGet(() -> choices(known));
    }

    /** The end of an error line that lists {@code known}. */
    public static String choices(Collection<String> known) {
        if (known.isEmpty()) {
            return "";
        }
        String listed = String.join(", ", known.stream().limit(MOST_LISTED).toList());
        return "; expected one of: " + listed + (known.size() > MOST_LISTED ? ", ..." : "");
    }

    /**
     * The fewest insertions, deletions, changes and swaps of neighbours that turn one text into the other. It is
     * written out because this package ships with recognition, which needs no library.
     */
    private static int edits(String a, String b) {
        int[][] rows = new int[3][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            int[] row = rows[i % 3];
            int[] above = rows[(i + 2) % 3];
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    row[j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                row[j] = Math.min(above[j - 1] + change, Math.min(above[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], rows[(i + 1) % 3][j - 2] + 1);
                }
            }
        }
        return rows[a.length() % 3][b.length()];
    }
}
