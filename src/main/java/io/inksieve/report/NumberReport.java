package io.inksieve.report;

import io.inksieve.codec.EnumNames;
import io.inksieve.data.NumberFields;
import io.inksieve.metrics.Metrics;
import io.inksieve.metrics.NumberEvaluation;
import io.inksieve.number.NumberAnswer;
import io.inksieve.number.NumberModel;
import io.inksieve.report.markup.Formats;
import io.inksieve.report.markup.Html;
import io.inksieve.report.markup.HtmlPage;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** An evaluation of whole numbers as a page of HTML that needs no script and no other file. */
public final class NumberReport {
    private static final int MOST_PICTURES = 60;
    private static final int LONGEST_SIDE = 1024;

    private final NumberEvaluation evaluation;

    private NumberReport(NumberEvaluation evaluation) {
        this.evaluation = evaluation;
    }

    public static String of(NumberModel model, NumberEvaluation evaluation, String dataName) {
        NumberReport report = new NumberReport(evaluation);
        Metrics metrics = evaluation.metrics();
        List<Html> parts = List.of(
                Headline.of(metrics, model.threshold(), "fields"),
                CalibrationChart.of(evaluation.confidenceBins()),
                Report.model(ModelSummary.properties(model), false),
                report.gallery(
                        "Accepted, but wrong", i -> evaluation.answers().get(i).accepted() && !evaluation.isRight(i)),
                report.gallery(
                        "Rejected", i -> !evaluation.answers().get(i).accepted() && !evaluation.isRightlyBlank(i)));
        return HtmlPage.of(
                dataName,
                Formats.count(metrics.total()) + " labelled fields"
                        + (evaluation.digitsOnly() ? ", compared by their digits alone" : ""),
                parts,
                "Intervals are Clopper-Pearson's, and take the fields as independent.");
    }

    private Html gallery(String title, IntPredicate belongs) {
        List<Integer> fields = IntStream.range(0, evaluation.size())
                .filter(belongs)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> -evaluation.answers().get(i).confidence()))
                .toList();
        String caption = fields.isEmpty()
                ? "None."
                : Math.min(MOST_PICTURES, fields.size()) + " of " + Formats.count(fields.size())
                        + " as the model saw them, the surest first: label → best guess, confidence, reason and file.";
        return Html.section(
                title,
                true,
                caption,
                Html.of(
                        "<div class='gallery strips'>{}</div>",
                        fields.stream().limit(MOST_PICTURES).map(this::tile).toList()));
    }

    private Html tile(int index) {
        NumberFields.Field field = evaluation.fields().fields().get(index);
        NumberAnswer answer = evaluation.answers().get(index);
        NumberAnswer.Rejection rejection = answer.rejection();
        return Html.of(
                "<figure><img alt='field {}' src='data:image/png;base64,{}'><figcaption><b><bdi>{}</bdi> → <bdi class='{}'>{}</bdi></b>{}%{}<br>{}</figcaption></figure>\n",
                index,
                Base64.getEncoder().encodeToString(Gallery.png(field.strip().image(), 0, LONGEST_SIDE)),
                field.text().isEmpty() ? "blank" : field.text(),
                evaluation.isRight(index) ? "good" : "bad",
                Objects.requireNonNullElse(answer.label(), "blank"),
                Formats.fixed(100 * answer.confidence(), 1),
                rejection == null ? "" : ", " + EnumNames.of(rejection).replace('-', ' '),
                String.valueOf(field.file().getFileName()));
    }
}
