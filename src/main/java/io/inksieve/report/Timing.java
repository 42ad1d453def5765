package io.inksieve.report;

import static io.inksieve.report.markup.Formats.fixed;

import io.inksieve.metrics.RunMetrics;
import io.inksieve.report.markup.Html;
import java.util.ArrayList;
import java.util.List;

/** Where a run's time went. */
final class Timing {
    private Timing() {}

    static Html of(RunMetrics run, boolean emulated) {
        double total = run.seconds().values().stream().reduce(0.0, Double::sum);
        double longest = run.seconds().values().stream().reduce(Double.MIN_NORMAL, Math::max);
        List<Html> rows = new ArrayList<>();
        run.seconds()
                .forEach((phase, seconds) -> rows.add(Html.of(
                        "<tr><th>{}</th><td>{} s</td><td class='bar'><svg><rect class='right' width='{}%'"
                                + " height='100%'/></svg></td></tr>\n",
                        phase, fixed(seconds, 2), 100 * seconds / longest)));
        String where = emulated
                ? "a CPU that emulates a GPU. These times say nothing about a real one"
                : run.device() + " (" + run.hardware() + "). The test always runs on the CPU";
        return Html.section(
                "Time",
                false,
                fixed(total, 1) + " seconds by the clock, on " + where + ".",
                Html.of("<table class='rates times'>{}</table>", rows));
    }
}
