package io.inksieve.number;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a number model transcribes beside digits, and how a transcript becomes a label. */
public final class Symbols {
    /** A crossed-out cell, which is no part of the label. */
    public static final String CROSSED = "\0crossed";

    /** A letter, a word, a scribble or a struck digit. */
    public static final String OUTLIER = "\0outlier";

    public static final List<String> SEPARATORS = List.of("-", ".", ",", "/");

    private Symbols() {}

    /** The symbols of a model that reads these characters, in their order. */
    public static List<String> of(List<String> digits) {
        return Stream.of(digits, SEPARATORS, List.of(CROSSED, OUTLIER))
                .flatMap(List::stream)
                .toList();
    }

    /** Whether it is one of the characters that the model was taught, in whatever script. */
    public static boolean isDigit(String symbol) {
        return !SEPARATORS.contains(symbol) && !symbol.equals(CROSSED) && !symbol.equals(OUTLIER);
    }

    /** A label without its separators. */
    public static String digits(String label) {
        StringBuilder digits = new StringBuilder(label.length());
        for (int i = 0; i < label.length(); i++) {
            if (!isSeparator(label.charAt(i))) {
                digits.append(label.charAt(i));
            }
        }
        return digits.toString();
    }

    public static boolean hasSeparator(String label) {
        return digits(label).length() < label.length();
    }

    /** Drops what closes an amount, as in {@code 350.-}. What leads, as in {@code -7} or {@code .7}, changes the value and stays. */
    public static String withoutClosing(String text) {
        int end = text.length();
        while (end > 0 && isSeparator(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(0, end);
    }

    /** The indices of the symbols that spell {@code text}; empty if it has a character that is none of them. */
    public static Optional<int[]> spell(List<String> symbols, String text) {
        IntStream.Builder spelt = IntStream.builder();
        for (int at = 0; at < text.length(); ) {
            int longest = -1;
            for (int i = 0; i < symbols.size(); i++) {
                if (text.startsWith(symbols.get(i), at)
                        && (longest < 0
                                || symbols.get(i).length()
                                        > symbols.get(longest).length())) {
                    longest = i;
                }
            }
            if (longest < 0) {
                return Optional.empty();
            }
            spelt.add(longest);
            at += symbols.get(longest).length();
        }
        return Optional.of(spelt.build().toArray());
    }

    private static boolean isSeparator(char character) {
        return SEPARATORS.contains(String.valueOf(character));
    }
}
