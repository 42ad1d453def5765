package io.inksieve.number;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How much it matters that two labels with the same digits differ in their separators. */
final class Separators {
    /** Marks that set off thousands, in threes or in the Indian twos, then perhaps decimals. */
    private static final Pattern THOUSANDS =
            Pattern.compile("(-?[^-./0][^-./]*(?:\\.[^-./]{2,3})*?\\.[^-./]{3}(?:[^-./]{3})*)(\\.[^-./]{1,2})?");

    /** A choice, not a measurement: how often a mark before exactly three digits is taken to be a decimal one. */
    private static final double THREE_DECIMALS = 0.05;

    private Separators() {}

    /**
     * The chance that they mean the same. A stop and a comma in one place do, and {@code 14.200} is nearly always
     * {@code 14200}, while {@code 142.00} and {@code -14200} never are.
     */
    static double agreement(String label, String other) {
        String one = label.replace(',', '.');
        String two = other.replace(',', '.');
        if (one.equals(two)) {
            return 1;
        }
        return withoutThousands(one).equals(withoutThousands(two)) ? 1 - THREE_DECIMALS : 0;
    }

    private static String withoutThousands(String label) {
        Matcher grouped = THOUSANDS.matcher(label);
        return grouped.matches()
                ? grouped.group(1).replace(".", "") + Objects.requireNonNullElse(grouped.group(2), "")
                : label;
    }
}
