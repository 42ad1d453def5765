package io.inksieve.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import io.inksieve.metrics.Comparison;
import io.inksieve.report.markup.Axis;
import io.inksieve.report.markup.Formats;
import io.inksieve.report.markup.Html;
import io.inksieve.report.markup.HtmlPage;
import io.inksieve.report.markup.Plot;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A paper's comparisons as Markdown and as HTML, table by table. */
public record ComparisonPages(String title, String origin, List<Comparison> comparisons) {
    private static final String VERDICTS = "The difference is ours less the published figure, with its 95% interval."
            + " A row differs if the interval leaves out zero. It agrees if the interval holds zero and stays within a"
            + " quarter of the published rate of the rarer outcome, such as errors. Otherwise the test is too weak, and we"
            + " cannot tell. A range beside ours is that of several seeds, of which ours is the mean.";

    public List<Comparison.Row> rows() {
        return comparisons.stream().flatMap(each -> each.rows().stream()).toList();
    }

    public String markdown() {
        StringBuilder text = new StringBuilder("# " + plain(title) + "\n\n" + plain(origin) + " " + VERDICTS + "\n");
        tables().forEach((table, rows) -> {
            text.append("\n## ")
                    .append(plain(heading(table)))
                    .append(otherData(rows).isEmpty() ? "" : "\n\n" + plain(otherData(rows)))
                    .append("\n\n| Row | Published | Ours | Difference | Verdict |\n|---|--:|--:|--:|---|\n");
            rows.forEach(row -> text.append("| ")
                    .append(String.join(
                            " | ",
                            cells(row).stream().map(ComparisonPages::plain).toList()))
                    .append(" |\n"));
        });
        text.append("\n## Departures from the paper\n\n");
        departures()
                .forEach(departure -> text.append("- ").append(plain(departure)).append('\n'));
        return text.toString();
    }

    public String html() {
        List<Html> parts = new ArrayList<>();
        tables().forEach((table, rows) -> {
            List<Html> lines = rows.stream()
                    .map(row -> Html.of(
                            "<tr><th>{}</th><td>{}</td><td>{}</td><td>{}</td><td>{}</td></tr>\n",
                            cells(row).toArray()))
                    .toList();
            parts.add(Html.section(
                    heading(table),
                    false,
                    otherData(rows),
                    Html.of(
                            "<table class='comparison'><tr><th></th><th>Published</th><th>Ours</th><th>Difference</th><th>Verdict</th></tr>{}</table>",
                            lines)));
        });
        comparisons.forEach(each -> each.charts().forEach(chart -> parts.add(chart(chart, each.config()))));
        comparisons.forEach(each -> each.maps()
                .forEach(map -> parts.add(SomPicture.html(map.map(), heading(map.table()) + ", " + each.config()))));
        comparisons.forEach(each -> each.sheets()
                .forEach(sheet -> parts.add(MisreadPicture.html(sheet, heading(sheet.table()) + ", misread images"))));
        List<Html> items = departures().stream()
                .map(each -> Html.of("<li>{}</li>\n", each))
                .toList();
        parts.add(Html.section("Departures from the paper", true, "", Html.of("<ul>{}</ul>", items)));
        return HtmlPage.of(title, origin, parts, VERDICTS);
    }

    private Map<String, List<Comparison.Row>> tables() {
        return rows().stream().collect(groupingBy(Comparison.Row::table, LinkedHashMap::new, toList()));
    }

    private static String otherData(List<Comparison.Row> rows) {
        return rows.stream()
                .map(Comparison.Row::otherData)
                .filter(Objects::nonNull)
                .distinct()
                .collect(Collectors.collectingAndThen(
                        joining(" "), all -> all.isEmpty() ? "" : all + " These rows get no verdict."));
    }

    private List<String> departures() {
        return comparisons.stream()
                .flatMap(each -> each.departures().stream())
                .distinct()
                .toList();
    }

    /** A bare number is a table's. */
    private static String heading(String table) {
        return table.matches("[0-9.]*|[IVX]+")
                ? "Table " + table
                : table.substring(0, 1).toUpperCase(Locale.ROOT) + table.substring(1);
    }

    private static List<String> cells(Comparison.Row row) {
        return List.of(
                row.row(),
                number(row.published(), row.unit()),
                number(row.ours(), row.unit())
                        + (row.range().isEmpty()
                                ? ""
                                : row.range().stream()
                                        .map(end -> number(end, ""))
                                        .collect(joining(" to ", " (", ")"))),
                difference(row),
                Objects.requireNonNullElse(row.verdict(), ""));
    }

    private static String difference(Comparison.Row row) {
        Double difference = row.difference();
        if (difference == null) {
            return "";
        }
        String format = row.unit().equals("%") ? "%+.2f (%+.2f to %+.2f)" : "%+.0f (%+.1f to %+.1f)";
        return String.format(
                Locale.ROOT,
                format,
                difference,
                row.interval().get(0),
                row.interval().get(1));
    }

    private static String number(@Nullable Double value, String unit) {
        if (value == null) {
            return "-";
        }
        if (unit.equals("%")) {
            return Formats.fixed(value, 2) + "%";
        }
        // Below 1 are p-values and thresholds, which two decimals would turn into 0 or 1.
        BigDecimal exact = BigDecimal.valueOf(value);
        return (Math.abs(value) < 1 ? exact.round(new MathContext(4)) : exact.setScale(2, RoundingMode.HALF_UP))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Text that Markdown will not take for markup. */
    private static String plain(String text) {
        return Formats.printable(text).replaceAll("[\\\\`*_\\[\\]<>|&]", "\\\\$0");
    }

    private static Html chart(Comparison.Chart chart, String config) {
        Plot plot = new Plot(axis(chart, Comparison.Line::x), axis(chart, Comparison.Line::y));
        List<Html> legend = new ArrayList<>();
        for (Comparison.Line line : chart.lines()) {
            String style = "series-" + legend.size() % LearningCharts.COLOURS;
            plot.line(
                    style,
                    IntStream.range(0, line.x().length)
                            .mapToObj(i -> new Plot.Point(line.x()[i], line.y()[i]))
                            .toList());
            legend.add(Html.of("<span><i class='{}'></i>{}</span> ", style, line.name()));
        }
        return Html.section(
                heading(chart.table()),
                false,
                "From our run of " + config + ".",
                Html.of("{}<p class='legend'>{}</p>", plot.html(chart.up(), chart.across()), legend));
    }

    private static Axis axis(Comparison.Chart chart, Function<Comparison.Line, double[]> values) {
        DoubleSummaryStatistics range = chart.lines().stream()
                .map(values)
                .flatMapToDouble(Arrays::stream)
                .summaryStatistics();
        return Axis.around(0, Math.max(0, range.getMax()), "");
    }
}
