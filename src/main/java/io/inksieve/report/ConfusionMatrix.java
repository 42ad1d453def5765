package io.inksieve.report;

import static io.inksieve.report.markup.Formats.count;

import io.inksieve.cascade.Prediction;
import io.inksieve.metrics.Evaluation;
import io.inksieve.report.markup.Html;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Best guesses against true classes, with nothing rejected. */
final class ConfusionMatrix {
    /** As many classes as fit in half the page. */
    static final int FEW_CLASSES = 12;

    private static final int MOST_CLASSES = 64;

    private final List<String> names;
    private final List<Integer> shown;
    /** By place in {@link #shown}, truth first. */
    private final int[][] counts;

    private int worst;

    ConfusionMatrix(Evaluation evaluation) {
        names = evaluation.cascade().classes();
        shown = mostConfused(evaluation);
        counts = new int[shown.size()][shown.size()];
        for (int i = 0; i < evaluation.size(); i++) {
            int row = shown.indexOf(evaluation.truth()[i]);
            int column = shown.indexOf(evaluation.predictions().get(i).label());
            if (row >= 0 && column >= 0) {
                counts[row][column]++;
                worst = Math.max(worst, row == column ? 0 : counts[row][column]);
            }
        }
    }

    Html html() {
        boolean many = names.size() > FEW_CLASSES;
        List<Html> heads = shown.stream()
                .map(each -> Html.of("<th><span>{}</span></th>", names.get(each)))
                .toList();
        List<Html> rows = IntStream.range(0, shown.size())
                .mapToObj(row -> Html.of(
                        "<tr>{}{}</tr>\n",
                        heads.get(row),
                        IntStream.range(0, shown.size())
                                .mapToObj(column -> cell(row, column))
                                .toList()))
                .toList();
        return Html.section(
                "Confusion matrix",
                many,
                "True classes down, best guesses across, rejected images included."
                        + (shown.size() < names.size() ? " Only the " + shown.size() + " most confused classes." : ""),
                Html.of(
                        "<div class='scroll'><table class='matrix {}'><tr><th></th>{}</tr>\n{}</table></div>",
                        many ? "many" : "few",
                        heads,
                        rows));
    }

    private Html cell(int row, int column) {
        int count = counts[row][column];
        if (count == 0) {
            return Html.of("<td></td>");
        }
        // By the root, so that one frequent confusion does not bleach all others.
        return Html.of(
                "<td class='{}' style='--heat:{}' title='{} read as {}: {}'>{}</td>",
                row == column ? "hit" : "miss",
                row == column ? 0 : Math.sqrt((double) count / worst),
                names.get(shown.get(row)),
                names.get(shown.get(column)),
                count(count),
                count);
    }

    private static List<Integer> mostConfused(Evaluation evaluation) {
        int[] confusions = new int[evaluation.cascade().classes().size()];
        for (int i = 0; i < evaluation.size(); i++) {
            int guess = evaluation.predictions().get(i).label();
            if (guess != Prediction.NONE && !evaluation.isRight(i)) {
                confusions[guess]++;
                confusions[evaluation.truth()[i]]++;
            }
        }
        Integer[] classes = new Integer[confusions.length];
        Arrays.setAll(classes, each -> each);
        Arrays.sort(classes, Comparator.comparingInt(each -> -confusions[each]));
        return Arrays.stream(classes).limit(MOST_CLASSES).sorted().toList();
    }
}
