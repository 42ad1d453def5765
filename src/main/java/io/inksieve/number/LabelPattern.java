package io.inksieve.number;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A regular expression for whole labels, whose matching cannot take long. */
public final class LabelPattern {
    private static final int LONGEST = 10_000;

    /** Enough to try each of 10,000 alternatives. Backtracking that goes further is taken to fail, as it nearly always would. */
    private static final int MOST_STEPS = 200_000;

    private final Pattern pattern;

    /** Throws an {@link IllegalArgumentException} of one line unless it is a regular expression. */
    public LabelPattern(String regex) {
        if (regex.length() > LONGEST) {
            throw new IllegalArgumentException(
                    "the pattern has " + regex.length() + " characters; the limit is " + LONGEST);
        }
        try {
            // So that \d is a digit of any script.
            pattern = Pattern.compile(regex, Pattern.UNICODE_CHARACTER_CLASS);
        } catch (PatternSyntaxException fault) {
            throw new IllegalArgumentException(
                    "the pattern '" + regex + "' is no regular expression: " + fault.getDescription(), fault);
        }
    }

    boolean matches(String label) {
        try {
            return pattern.matcher(new Metered(label)).matches();
        } catch (OutOfSteps | StackOverflowError tooDeep) {
            return false;
        }
    }

    @Override
    public String toString() {
        return pattern.pattern();
    }

    private static final class OutOfSteps extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Counts the matcher's steps, not its time, so that the outcome is the same on every machine. */
    private static final class Metered implements CharSequence {
        private final String text;
        private int steps;

        Metered(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            if (++steps > MOST_STEPS) {
                throw new OutOfSteps();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
