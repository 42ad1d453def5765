package io.inksieve.report;

import static io.inksieve.report.markup.Formats.count;
import static io.inksieve.report.markup.Formats.percent;

import io.inksieve.metrics.Evaluation;
import io.inksieve.metrics.Metrics;
import io.inksieve.report.markup.Html;
import java.util.ArrayList;
import java.util.List;

/** For each true class, the shares recognised, rejected and wrongly accepted. */
final class ClassRates {
    private ClassRates() {}

    static Html of(Evaluation evaluation) {
        List<String> names = evaluation.cascade().classes();
        int[] right = new int[names.size()];
        int[] rejected = new int[names.size()];
        int[] wrong = new int[names.size()];
        for (int i = 0; i < evaluation.size(); i++) {
            int[] outcome =
                    !evaluation.predictions().get(i).accepted() ? rejected : evaluation.isRight(i) ? right : wrong;
            outcome[evaluation.truth()[i]]++;
        }
        double worst = Double.MIN_NORMAL;
        for (int c = 0; c < names.size(); c++) {
            worst = Math.max(worst, Metrics.share(rejected[c] + wrong[c], right[c] + rejected[c] + wrong[c]));
        }
        List<Html> rows = new ArrayList<>();
        for (int c = 0; c < names.size(); c++) {
            if (right[c] + rejected[c] + wrong[c] > 0) {
                rows.add(row(names.get(c), right[c], rejected[c], wrong[c], worst));
            }
        }
        boolean many = names.size() > ConfusionMatrix.FEW_CLASSES;
        int half = (rows.size() + 1) / 2;
        return Html.section(
                "Class by class",
                many,
                "Shares of each true class. The bars compare what is rejected or wrong.",
                many
                        ? Html.of(
                                "<div class='pair'>{}{}</div>",
                                table(rows.subList(0, half)),
                                table(rows.subList(half, rows.size())))
                        : table(rows));
    }

    private static Html row(String name, int right, int rejected, int wrong, double worst) {
        int total = right + rejected + wrong;
        return Html.of(
                "<tr><th>{}</th><td>{}</td><td>{}</td><td>{}</td><td class='{}'>{}</td><td class='bar spare'><svg>"
                        + "<rect class='passed' width='{}%' height='100%'/>"
                        + "<rect class='wrong' width='{}%' height='100%'/></svg></td></tr>\n",
                name,
                count(total),
                percent(Metrics.share(right, total)),
                percent(Metrics.share(rejected, total)),
                wrong > 0 ? "bad" : "faint",
                percent(Metrics.share(wrong, total)),
                100 * Metrics.share(rejected + wrong, total) / worst,
                100 * Metrics.share(wrong, total) / worst);
    }

    private static Html table(List<Html> rows) {
        return Html.of(
                "<div class='scroll'><table class='rates'><tr><th>class</th><th>images</th><th>right</th>"
                        + "<th>rejected</th><th>wrong</th><th class='spare'></th></tr>\n{}</table></div>",
                rows);
    }
}
