package io.inksieve.report;

import io.inksieve.metrics.Metrics;
import io.inksieve.metrics.StageGain;
import io.inksieve.report.markup.Formats;
import io.inksieve.report.markup.Html;
import java.util.List;

/** The tables of what rejecting more would leave, and of what each stage adds. */
final class GainTables {
    private GainTables() {}

    static Html errorsAtReject(Metrics metrics) {
        List<Html> rows = metrics.errorsAtReject().stream()
                .map(each -> Html.of(
                        "<tr><th>{}</th><td>{}</td><td>{}</td></tr>\n",
                        Formats.shortPercent(each.rejectRate()),
                        Formats.count(each.rejected()),
                        Formats.count(each.errors())))
                .toList();
        return Html.section(
                "Errors at fixed reject rates",
                false,
                "The images of least confidence are rejected, whatever the model's own thresholds.",
                Html.of(
                        "<table><tr><th>reject rate</th><th>rejected</th><th>errors left</th></tr>\n<tr><th>none</th><td>0</td><td>{}</td></tr>\n{}</table>",
                        Formats.count(metrics.forcedErrors()),
                        rows));
    }

    static Html stageGains(List<StageGain> gains) {
        List<Html> rows = gains.stream()
                .map(each -> Html.of(
                        "<tr><th>{}</th><td>{}</td><td>{}</td><td>{}</td><td>{}</td></tr>\n",
                        each.name(),
                        Formats.count(each.reached()),
                        Formats.count(each.corrected()),
                        Formats.count(each.spoiled()),
                        Formats.count(each.accepted())))
                .toList();
        return gains.isEmpty()
                ? Html.EMPTY
                : Html.section(
                        "What each stage adds",
                        false,
                        "On the images that reach a stage, its best guesses against those of the stage before.",
                        Html.of(
                                "<div class='scroll'><table><tr><th>stage</th><th>reached</th><th>corrected</th><th>spoiled</th><th>accepted</th></tr>\n{}</table></div>",
                                rows));
    }
}
