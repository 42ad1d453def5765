package io.inksieve.report;

import static io.inksieve.report.markup.Formats.count;

import io.inksieve.metrics.ExpertAnalysis;
import io.inksieve.report.markup.Formats;
import io.inksieve.report.markup.Html;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The tables of an analysis. */
final class AnalysisTables {
    /** As many columns of counts as fit in half the page, beside the names. */
    private static final int FEW_EXPERTS = 10;

    private AnalysisTables() {}

    static Html experts(ExpertAnalysis analysis) {
        int worst = analysis.experts().stream()
                .mapToInt(ExpertAnalysis.Expert::errors)
                .reduce(1, Math::max);
        List<Html> rows = each(analysis, e -> {
            ExpertAnalysis.Expert expert = analysis.experts().get(e);
            return Html.of(
                    "<tr><th title='{} on {}, in layer {}'>{}</th><td class='{}'>{}</td><td>{}</td><td>{}</td>"
                            + "<td class='bar spare'><svg><rect class='{}' width='{}%' height='100%'/></svg></td></tr>\n",
                    expert.recipe(),
                    expert.view(),
                    expert.layer(),
                    analysis.label(e),
                    expert.selected() ? "good" : "faint",
                    analysis.recommendation(e),
                    count(expert.errors()),
                    Formats.percent(analysis.share(expert.errors())),
                    expert.selected() ? "right" : "empty",
                    100.0 * expert.errors() / worst);
        });
        return Html.section(
                "Each expert alone",
                false,
                "Its best guesses, with nothing rejected.",
                Html.of(
                        "<div class='scroll'><table class='rates'><tr><th>expert</th><th>verdict</th><th>errors</th>"
                                + "<th>rate</th><th class='spare'></th></tr>\n{}</table></div>",
                        rows));
    }

    static Html doubleFaults(ExpertAnalysis analysis) {
        int experts = analysis.experts().size();
        int most = IntStream.range(0, experts)
                .flatMap(row ->
                        analysis.doubleFaults().get(row).stream().limit(row).mapToInt(Integer::intValue))
                .reduce(1, Math::max);
        List<Html> rows = each(
                analysis,
                row -> Html.of(
                        "<tr><th><span>{}</span></th>{}</tr>\n",
                        analysis.label(row),
                        each(analysis, column -> cell(analysis, row, column, most))));
        return Html.section(
                "Double faults",
                experts > FEW_EXPERTS,
                "Images that both experts misread. The diagonal holds each one's own errors.",
                Html.of(
                        "<div class='scroll'><table class='matrix faults'><tr><th></th>{}</tr>\n{}</table></div>",
                        each(analysis, column -> Html.of("<th>{}</th>", column + 1)),
                        rows));
    }

    static Html drops(ExpertAnalysis analysis) {
        int left = analysis.experts().size();
        List<Html> rows = new ArrayList<>(List.of(step("none", "", left, analysis.combinedErrors())));
        for (ExpertAnalysis.Drop drop : analysis.drops()) {
            rows.add(step(analysis.label(drop.expert()), drop.reason(), --left, drop.errors()));
        }
        return Html.section(
                "How they were chosen",
                left + analysis.drops().size() > FEW_EXPERTS,
                "Any expert that harms the others goes first. Then the most redundant goes, again and again, while"
                        + " the errors rise by no more than one standard error: to " + count(analysis.limit())
                        + " at most.",
                Html.of(
                        "<div class='scroll'><table class='rates'><tr><th>dropped</th><th>as</th>"
                                + "<th>experts left</th><th>their errors</th></tr>\n{}</table></div>",
                        rows));
    }

    private static Html step(String dropped, String reason, int left, int errors) {
        return Html.of(
                "<tr><th>{}</th><td class='faint'>{}</td><td>{}</td><td>{}</td></tr>\n",
                dropped,
                reason,
                left,
                count(errors));
    }

    private static Html cell(ExpertAnalysis analysis, int row, int column, int most) {
        int both = analysis.doubleFaults().get(row).get(column);
        return Html.of(
                "<td class='{}' style='--heat:{}' title='{} and {}: {}'>{}</td>",
                row == column ? "hit" : "miss",
                row == column ? 0 : (double) both / most,
                analysis.experts().get(row).name(),
                analysis.experts().get(column).name(),
                Formats.percent(analysis.share(both)),
                both);
    }

    private static List<Html> each(ExpertAnalysis analysis, IntFunction<Html> part) {
        return IntStream.range(0, analysis.experts().size()).mapToObj(part).toList();
    }
}
