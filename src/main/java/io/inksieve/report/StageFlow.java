package io.inksieve.report;

import static io.inksieve.report.markup.Formats.count;

import io.inksieve.metrics.Metrics;
import io.inksieve.report.markup.Html;
import java.util.ArrayList;
import java.util.List;

/** The images' way through the stages. Each bar magnifies what the one above passed on, however little that is. */
final class StageFlow {
    /** Per cent of a bar that keeps a single image in sight. */
    private static final double SLIVER = 0.4;

    private StageFlow() {}

    static Html of(Metrics metrics) {
        List<Html> rows = new ArrayList<>();
        for (Metrics.StageCounts stage : metrics.stages()) {
            rows.add(Html.of(
                    "<tr><th>{}</th><td class='bar'>{}</td><td>{}</td><td>{}</td><td class='{}'>{}</td>"
                            + "<td class='spare'>{}</td></tr>\n",
                    stage.name(),
                    bar(stage),
                    count(stage.reached()),
                    count(stage.correct()),
                    stage.errors() > 0 ? "bad" : "faint",
                    count(stage.errors()),
                    count(stage.rejected())));
        }
        rows.add(Html.of(
                "<tr><th>rejected</th><td class='bar'><svg><rect class='{}' width='100%' height='18'/></svg></td>"
                        + "<td>{}</td></tr>",
                metrics.rejected() > 0 ? "passed" : "empty", count(metrics.rejected())));
        return Html.section(
                "Through the stages",
                true,
                "Each bar is all that reached a stage: what it read rightly, read wrongly, and passed on.",
                Html.of(
                        "<div class='scroll'><table class='flow'><tr><th>stage</th><th></th><th>reached</th>"
                                + "<th><i class='right'></i>right</th><th><i class='wrong'></i>wrong</th>"
                                + "<th class='spare'><i class='onward'></i>passed on</th></tr>\n{}</table></div>",
                        rows));
    }

    private static Html bar(Metrics.StageCounts stage) {
        if (stage.reached() == 0) {
            return Html.of("<svg><rect class='empty' width='100%' height='18'/></svg>");
        }
        double wrong = width(stage.errors(), stage.reached());
        double passed = width(stage.rejected(), stage.reached());
        double whole = (width(stage.correct(), stage.reached()) + wrong + passed) / 100;
        double passedFrom = 100 - passed / whole;
        double wrongFrom = passedFrom - wrong / whole;
        Html funnel = stage.rejected() == 0
                ? Html.EMPTY
                : Html.of(
                        "<path class='funnel' d='M{} 18H100V36H0C0 24 {} 30 {} 18'/>",
                        passedFrom,
                        passedFrom,
                        passedFrom);
        return Html.of(
                "<svg viewBox='0 0 100 36' preserveAspectRatio='none'>{}<path class='right' d='M0 0H{}V18H0'/>"
                        + "<path class='wrong' d='M{} 0H{}V18H{}'/><path class='onward' d='M{} 0H100V18H{}'/></svg>",
                funnel,
                wrongFrom,
                wrongFrom,
                passedFrom,
                wrongFrom,
                passedFrom,
                passedFrom);
    }

    private static double width(int part, int whole) {
        return part == 0 ? 0 : Math.max(SLIVER, 100.0 * part / whole);
    }
}
