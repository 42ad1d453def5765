package io.inksieve.report;

import static io.inksieve.report.markup.Formats.count;

import io.inksieve.cascade.Model;
import io.inksieve.metrics.ConfidenceBins;
import io.inksieve.metrics.Evaluation;
import io.inksieve.metrics.LearningCurve;
import io.inksieve.metrics.Metrics;
import io.inksieve.metrics.RunMetrics;
import io.inksieve.metrics.SomMap;
import io.inksieve.metrics.StageGain;
import io.inksieve.report.markup.Html;
import io.inksieve.report.markup.HtmlPage;
import io.inksieve.system.Workers;
import java.util.List;

/** One evaluation as a page of HTML that needs no script and no other file. */
public final class Report {
    private final Model model;
    private final Evaluation evaluation;
    private final Workers workers;

    /** The {@code workers} read the harder images again, for the error-reject curve. */
    public Report(Model model, Evaluation evaluation, Workers workers) {
        this.model = model;
        this.evaluation = evaluation;
        this.workers = workers;
    }

    /** The page for any model on any data. */
    public String ofEvaluation(String dataName) {
        return page(dataName, "labelled images", StageGain.of(evaluation, workers), model(true));
    }

    /** The page of a training run; {@code emulated} says that its device only posed as a GPU. */
    public String ofRun(
            String dataName,
            List<LearningCurve> losses,
            List<LearningCurve> fitness,
            RunMetrics run,
            boolean emulated) {
        return page(
                dataName,
                run.measuredOn() + " images, seed " + run.seed()
                        + (run.measuredOn().equals("test")
                                ? ""
                                : " (with no test part, the figures flatter the model)"),
                run.stageGains(),
                Html.of(
                        "{}{}{}{}",
                        LearningCharts.losses(losses),
                        LearningCharts.fitness(fitness),
                        Timing.of(run, emulated),
                        model(false)));
    }

    private String page(String title, String images, List<StageGain> gains, Html origin) {
        Metrics metrics = Metrics.of(evaluation);
        Gallery gallery = new Gallery(evaluation);
        List<Html> parts = List.of(
                Headline.of(metrics, model.cascade().thresholdPolicy(), "digits"),
                RejectChart.of(evaluation, metrics, workers),
                CalibrationChart.of(ConfidenceBins.of(evaluation)),
                StageFlow.of(metrics),
                GainTables.errorsAtReject(metrics),
                GainTables.stageGains(gains),
                gallery.wrong(),
                gallery.rejected(),
                new ConfusionMatrix(evaluation).html(),
                ClassRates.of(evaluation),
                Html.of("{}", maps()),
                origin,
                Html.section(
                        "Config", true, "With every default filled in.", Html.of("<pre>{}</pre>", model.config())));
        return HtmlPage.of(
                title,
                count(metrics.total()) + " " + images,
                parts,
                "Intervals are Clopper-Pearson's, and take the images as independent.");
    }

    private List<Html> maps() {
        return SomMap.of(model.cascade()).stream()
                .map(map -> SomPicture.html(map, "Self-organising map"))
                .toList();
    }

    private Html model(boolean wide) {
        return model(ModelSummary.properties(model), wide);
    }

    static Html model(List<Model.Property> recorded, boolean wide) {
        List<Html> properties = recorded.stream()
                .map(property -> Html.of("<dt>{}</dt><dd>{}</dd>\n", property.name(), property.value()))
                .toList();
        return Html.section("Model", wide, "As its file records it.", Html.of("<dl>{}</dl>", properties));
    }
}
