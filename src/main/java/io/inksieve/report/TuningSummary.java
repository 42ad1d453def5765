package io.inksieve.report;

import static io.inksieve.report.markup.Formats.count;

import io.inksieve.metrics.Metrics;
import io.inksieve.report.markup.TextTable;

/** A model before and after tuning, as text for a terminal. */
public final class TuningSummary {
    /** With fewer images, a difference of an error or two is chance. */
    private static final int FEW = 100;

    private TuningSummary() {}

    /** Both were measured on the same {@code part} of the data. */
    public static String of(Metrics before, Metrics after, String part) {
        TextTable table = new TextTable(
                1,
                count(after.total()) + " " + part + " images",
                "recognised",
                "rejected",
                "wrong",
                "wrong, nothing rejected");
        table.row("before", before.correct(), before.rejected(), before.errors(), before.forcedErrors());
        table.row("after", after.correct(), after.rejected(), after.errors(), after.forcedErrors());
        return table + "\n" + verdict(before, after) + (after.total() < FEW ? " So few images say little." : "") + "\n";
    }

    /** One or two sentences on whether the tuned model is the better one. */
    public static String verdict(Metrics before, Metrics after) {
        int was = before.forcedErrors();
        int is = after.forcedErrors();
        if (is > was) {
            return "Tuning made the model WORSE on these images: it misreads " + count(is) + ", where it misread "
                    + count(was) + ". Check the labels, or keep the starting model.";
        }
        String gain = is == was
                ? "The tuned model misreads as many of these images as the starting one."
                : "Tuning removed " + count(was - is) + " of " + count(was) + " misreadings.";
        return after.errors() > before.errors()
                ? gain + " But it accepts more wrong ones, which is worse; a strict --max-error rejects those."
                : gain;
    }
}
