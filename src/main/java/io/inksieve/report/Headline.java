package io.inksieve.report;

import static io.inksieve.report.markup.Formats.count;
import static io.inksieve.report.markup.Formats.percent;
import static io.inksieve.report.markup.Formats.shortPercent;

import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.metrics.ClopperPearson;
import io.inksieve.metrics.Metrics;
import io.inksieve.report.markup.Formats;
import io.inksieve.report.markup.Html;

/** The four figures that sum up an evaluation, and how they stand to the model's operating target. */
final class Headline {
    private Headline() {}

    /** {@code things} are what the model reads. */
    static Html of(Metrics metrics, ThresholdPolicy thresholdPolicy, String things) {
        int accepted = metrics.correct() + metrics.errors();
        return Html.of(
                "<div class='figures wide'>{}{}{}{}</div>\n{}",
                figure("right", "Recognised", metrics.correct(), metrics.total()),
                figure("passed", "Rejected", metrics.rejected(), metrics.total()),
                figure("wrong", "Wrong among accepted", metrics.errors(), accepted),
                figure("forced", "Wrong with no rejects", metrics.forcedErrors(), metrics.total()),
                targetNote(thresholdPolicy, metrics.errors(), accepted, things));
    }

    private static Html figure(String style, String name, int part, int whole) {
        ClopperPearson interval = ClopperPearson.of(part, whole);
        return Html.of(
                "<div><h2><i class='{}'></i>{}</h2><strong>{}</strong><p>{} of {}</p>"
                        + "<p class='faint'>95% interval <span>{} to {}</span></p></div>",
                style,
                name,
                whole == 0 ? "–" : rate(Metrics.share(part, whole)),
                count(part),
                count(whole),
                rate(interval.low()),
                rate(interval.high()));
    }

    /** Two decimals would turn a few errors in a large set into none. */
    private static String rate(double share) {
        return share > 0 && share < 0.001 ? Formats.fixed(100 * share, share < 0.0001 ? 4 : 3) + "%" : percent(share);
    }

    private static Html targetNote(ThresholdPolicy thresholdPolicy, int errors, int accepted, String things) {
        String style = "none";
        String assessment = "Not certified.";
        if (thresholdPolicy instanceof ThresholdPolicy.Fitted fitted
                && fitted.operatingTarget() instanceof OperatingTarget.MaxError max) {
            String bound = shortPercent(max.bound());
            if (accepted == 0) {
                assessment = "Nothing was accepted here.";
            } else if (ClopperPearson.of(errors, accepted).low() > max.bound()) {
                style = "broken";
                assessment = "These images break the promise of " + bound + ".";
            } else if (errors > max.bound() * accepted) {
                assessment = "Above the promised " + bound + " here, by no more than chance explains.";
            } else {
                style = "kept";
                assessment = "Within the promised " + bound + " here.";
            }
        }
        return Html.of(
                "<p class='promise wide {}'><b>{}</b> Thresholds {}.</p>\n",
                style,
                assessment,
                ModelSummary.thresholds(thresholdPolicy, things));
    }
}
