package io.inksieve.yaml;

import io.inksieve.system.BadInputException;

/**
 * Where a value was written.
 *
 * @param line counted from 1; 0 where there are no lines, as in an override
 */
record SourceLocation(String source, int line) {
    private static final int LONGEST_QUOTE = 60;

    /** An error of one line, whatever the text it quotes. */
    BadInputException error(String problem) {
        return new BadInputException((this + ": " + problem).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " "));
    }

    static String quote(String text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    @Override
    public String toString() {
        return line > 0 ? source + ":" + line : source;
    }
}
