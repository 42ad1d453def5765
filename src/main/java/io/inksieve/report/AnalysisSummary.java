package io.inksieve.report;

import static io.inksieve.report.markup.Formats.count;

import io.inksieve.metrics.ExpertAnalysis;
import io.inksieve.report.markup.Formats;
import io.inksieve.report.markup.TextTable;

/** An analysis for a terminal. */
public final class AnalysisSummary {
    private AnalysisSummary() {}

    public static String of(ExpertAnalysis analysis) {
        TextTable table = new TextTable(3, "expert", "layer", "verdict", "errors", "rate");
        for (int e = 0; e < analysis.experts().size(); e++) {
            ExpertAnalysis.Expert expert = analysis.experts().get(e);
            table.row(
                    expert.name(),
                    expert.layer(),
                    analysis.recommendation(e),
                    count(expert.errors()),
                    Formats.percent(analysis.share(expert.errors())));
        }
        TextTable totals = new TextTable(1, "together", "errors", "rate");
        total(totals, "all " + analysis.experts().size(), analysis.combinedErrors(), analysis);
        total(totals, analysis.kept() + " kept", analysis.selectedErrors(), analysis);
        total(totals, "oracle", analysis.oracleErrors(), analysis);
        return "On " + count(analysis.total()) + " validation images:\n\n" + table + "\n" + totals;
    }

    private static void total(TextTable table, String name, int errors, ExpertAnalysis analysis) {
        table.row(name, count(errors), Formats.percent(analysis.share(errors)));
    }
}
