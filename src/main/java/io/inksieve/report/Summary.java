package io.inksieve.report;

import static io.inksieve.report.markup.Formats.count;
import static io.inksieve.report.markup.Formats.percent;

import io.inksieve.metrics.Metrics;
import io.inksieve.metrics.RunMetrics;
import io.inksieve.report.markup.Formats;
import io.inksieve.report.markup.TextTable;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.ToIntFunction;

/** Metrics as text for a terminal. */
public final class Summary {
    private Summary() {}

    public static String of(Metrics metrics) {
        TextTable table = new TextTable(1, "stage", "reached", "recognised", "rejected", "wrong");
        for (Metrics.StageCounts stage : metrics.stages()) {
            table.row(stage.name(), stage.reached(), stage.correct(), stage.rejected(), stage.errors());
        }
        table.row("all", metrics.total(), metrics.correct(), metrics.rejected(), metrics.errors());
        return table + "\nRecognised " + percent(metrics.recognitionRate()) + ", rejected " + count(metrics.rejected())
                + ", wrong " + count(metrics.errors()) + ". With nothing rejected: " + count(metrics.forcedErrors())
                + " wrong (" + percent(1 - (double) metrics.forcedErrors() / metrics.total()) + " right).\n"
                + "Expected calibration error of the confidence: " + percent(metrics.calibrationError()) + ".\n";
    }

    /** The mean and range over seeds. */
    public static String ofSeeds(List<RunMetrics> runs) {
        TextTable table = new TextTable(1, "over " + runs.size() + " seeds", "mean", "least", "most");
        spread(table, "recognised", runs, Metrics::correct);
        spread(table, "rejected", runs, Metrics::rejected);
        spread(table, "wrong", runs, Metrics::errors);
        spread(table, "wrong, nothing rejected", runs, Metrics::forcedErrors);
        spread(
                table,
                "wrong, 0.77% rejected",
                runs,
                metrics -> metrics.errorsAtReject().get(1).errors());
        return table.toString();
    }

    private static void spread(TextTable table, String name, List<RunMetrics> runs, ToIntFunction<Metrics> figure) {
        IntSummaryStatistics spread =
                runs.stream().map(RunMetrics::metrics).mapToInt(figure).summaryStatistics();
        table.row(name, Formats.fixed(spread.getAverage(), 1), spread.getMin(), spread.getMax());
    }
}
