package io.inksieve.metrics;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One config's figures beside its paper's. */
public record Comparison(
        String config, List<String> departures, List<Row> rows, List<Chart> charts, List<Picture> maps) {
    /**
     * A row of {@code comparison.json}, whose keys these names are.
     *
     * @param published null where the paper gives no figure
     * @param ours null where our run has no such stage
     * @param range the least and the greatest, where ours is the mean of several seeds
     * @param unit such as "%", "images" or "ratio"
     * @param withinNoise whether sampling alone could explain the gap; null where the question does not arise
     * @param otherData how our data differs, if it is not the paper's
     */
    public record Row(
            String table,
            String row,
            @Nullable Double published,
            @Nullable Double ours,
            List<Double> range,
            String unit,
            @Nullable Boolean withinNoise,
            @Nullable String otherData) {}

    public record Chart(String table, String up, String across, List<Line> lines) {}

    public record Picture(String table, SomMap map) {}

    public record Line(String name, double[] x, double[] y) {}

    /** Only the rows and charts of one table. */
    public Comparison of(String table) {
        return new Comparison(
                config,
                departures,
                rows.stream().filter(row -> row.table().equals(table)).toList(),
                charts.stream().filter(chart -> chart.table().equals(table)).toList(),
                maps.stream().filter(map -> map.table().equals(table)).toList());
    }
}
