package io.inksieve.number;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a field before it is read.
 *
 * @param cells how many cells of equal width fill the picture, or 0 if it is no known comb
 * @param allowed the only labels that it may have; empty if it may have any
 */
public record Constraints(
        @Nullable LabelPattern pattern, @Nullable CheckDigit check, int cells, Set<String> allowed) {
    public static final Constraints NONE = new Constraints(null, null, 0);

    /** Of a label, separators included. */
    public static final int MOST_CHARACTERS = 40;

    /** How far, in cells, the middle of a digit may lie outside its own. People write across the teeth of a comb. */
    private static final double OVERHANG = 0.3;

    public Constraints {
        if (cells < 0 || cells > MOST_CHARACTERS) {
            throw new IllegalArgumentException("a comb has up to " + MOST_CHARACTERS + " cells, not " + cells);
        }
    }

    public Constraints(@Nullable LabelPattern pattern, @Nullable CheckDigit check, int cells) {
        this(pattern, check, cells, Set.of());
    }

    /** The first constraint that a label breaks, leaving aside where its digits stand. */
    public Optional<NumberAnswer.Rejection> brokenBy(String label) {
        if (pattern != null && !pattern.matches(label)) {
            return Optional.of(NumberAnswer.Rejection.PATTERN_MISMATCH);
        } else if (!allowed.isEmpty() && !allowed.contains(label)) {
            return Optional.of(NumberAnswer.Rejection.NOT_LISTED);
        }
        return check == null || check.passes(label)
                ? Optional.empty()
                : Optional.of(NumberAnswer.Rejection.CHECK_FAILED);
    }

    /** Whether marks with these middles, from 0 to 1 and rising, can each have a cell to itself. */
    boolean hasCellForEach(double[] middles) {
        int cell = -1;
        for (double middle : middles) {
            cell = Math.max(cell + 1, (int) Math.floor(middle * cells - OVERHANG));
            if (cell >= cells || cell > middle * cells + OVERHANG) {
                return false;
            }
        }
        return true;
    }
}
