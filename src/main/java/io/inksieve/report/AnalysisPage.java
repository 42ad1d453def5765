package io.inksieve.report;

import static io.inksieve.report.markup.Formats.count;

import io.inksieve.metrics.ExpertAnalysis;
import io.inksieve.report.markup.Formats;
import io.inksieve.report.markup.Html;
import io.inksieve.report.markup.HtmlPage;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** An analysis as a page of HTML that needs no script and no other file. */
public final class AnalysisPage {
    private AnalysisPage() {}

    /** The page, which ends with the text of the {@code selected} config. */
    public static String of(ExpertAnalysis analysis, String dataName, String selected) {
        List<Html> parts = List.of(
                headline(analysis),
                AnalysisTables.experts(analysis),
                ExpertMap.of(analysis),
                VennDiagram.sections(analysis),
                AnalysisTables.doubleFaults(analysis),
                AnalysisTables.drops(analysis),
                Html.section(
                        "selected.yaml",
                        true,
                        "The kept experts as one stage, ready for inksieve train.",
                        Html.of("<pre>{}</pre>", selected)));
        return HtmlPage.of(
                "Keep " + analysis.kept() + " of " + analysis.experts().size() + " experts",
                count(analysis.total()) + " validation images of " + dataName + ", seed " + analysis.seed(),
                parts,
                "The choice was made on these images, so its figure flatters it. No test image took part.");
    }

    private static Html headline(ExpertAnalysis analysis) {
        ExpertAnalysis.Expert best =
                Collections.min(analysis.experts(), Comparator.comparingInt(ExpertAnalysis.Expert::errors));
        String mean = "By the mean of their confidences";
        return Html.of(
                "<div class='figures wide'>{}{}{}{}</div>\n",
                figure("passed", "Best alone", best.errors(), best.name(), analysis),
                figure("forced", "All " + analysis.experts().size(), analysis.combinedErrors(), mean, analysis),
                figure("right", analysis.kept() + " kept", analysis.selectedErrors(), mean, analysis),
                figure("wrong", "Oracle", analysis.oracleErrors(), "Misread by every expert", analysis));
    }

    private static Html figure(String style, String name, int errors, String note, ExpertAnalysis analysis) {
        return Html.of(
                "<div><h2><i class='{}'></i>{}</h2><strong>{}</strong><p>{} wrong of {}</p>"
                        + "<p class='faint'>{}</p></div>",
                style,
                name,
                Formats.percent(analysis.share(errors)),
                count(errors),
                count(analysis.total()),
                note);
    }
}
