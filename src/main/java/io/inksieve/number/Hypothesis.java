package io.inksieve.number;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One transcript of one view of a field, and what it says.
 *
 * @param label empty if it has no digit
 * @param digits the label without separators
 * @param crosses how many cells it finds crossed out
 * @param outlier whether it has something that belongs in no number
 * @param broken the constraint that it breaks, if any
 */
record Hypothesis(
        Frames frames,
        int[] transcript,
        String label,
        String digits,
        int crosses,
        boolean dashed,
        boolean outlier,
        NumberAnswer.@Nullable Rejection broken,
        double probability) {
    /** All that the beam search finds in one view. */
    static List<Hypothesis> all(List<String> symbols, Frames frames, Constraints constraints) {
        return BeamSearch.of(frames).stream()
                .map(transcript -> of(symbols, frames, transcript, constraints))
                .toList();
    }

    private static Hypothesis of(
            List<String> symbols, Frames frames, BeamSearch.Transcript transcript, Constraints constraints) {
        StringBuilder written = new StringBuilder();
        int crosses = 0;
        boolean outlier = false;
        for (int symbol : transcript.symbols()) {
            switch (symbols.get(symbol)) {
                case Symbols.CROSSED -> crosses++;
                case Symbols.OUTLIER -> outlier = true;
                default -> written.append(symbols.get(symbol));
            }
        }
        String label = Symbols.withoutClosing(written.toString());
        NumberAnswer.Rejection broken =
                label.isEmpty() || outlier ? null : broken(symbols, frames, transcript.symbols(), label, constraints);
        return new Hypothesis(
                frames,
                transcript.symbols(),
                label,
                Symbols.digits(label),
                crosses,
                written.indexOf("-") >= 0,
                outlier,
                broken,
                transcript.probability());
    }

    private static NumberAnswer.@Nullable Rejection broken(
            List<String> symbols, Frames frames, int[] transcript, String label, Constraints constraints) {
        if (label.codePointCount(0, label.length()) > Constraints.MOST_CHARACTERS) {
            return NumberAnswer.Rejection.TOO_LONG;
        }
        // Separators take no cell: forms often print them between two.
        if (constraints.cells() > 0
                && !constraints.hasCellForEach(ForcedAlignment.place(frames, transcript).stream()
                        .filter(placed -> Symbols.isDigit(symbols.get(placed.symbol())))
                        .mapToDouble(ForcedAlignment.Placed::middle)
                        .toArray())) {
            return NumberAnswer.Rejection.CELLS_MISMATCH;
        }
        return constraints.brokenBy(label).orElse(null);
    }

    Hypothesis times(double share) {
        return new Hypothesis(frames, transcript, label, digits, crosses, dashed, outlier, broken, probability * share);
    }

    boolean isNumber() {
        return !outlier && !label.isEmpty();
    }

    /** Whether both find the same digits, or both find that the field is no number. */
    boolean hasDigitsOf(Hypothesis other) {
        return outlier == other.outlier && (outlier || digits.equals(other.digits));
    }
}
