package io.inksieve.metrics;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One config's figures beside its paper's. */
public record Comparison(
        String config,
        List<String> departures,
        List<Row> rows,
        List<Chart> charts,
        List<Picture> maps,
        @JsonSetter(nulls = Nulls.AS_EMPTY) List<MisreadSheet> sheets) {
    /**
     * A row of {@code comparison.json}, whose keys these names are.
     *
     * @param published null where the paper gives no figure
     * @param ours null where our run has no such stage
     * @param range the least and the greatest, where ours is the mean of several seeds
     * @param unit such as "%", "images" or "ratio"
     * @param withinNoise whether sampling alone could explain the gap; null where the question does not arise
     * @param otherData how our data differs, if it is not the paper's
     * @param difference ours less the published figure; null, like the last two, where {@code withinNoise} is
     * @param interval the ends of the difference's 95% interval; empty where there is no difference
     * @param margin the largest difference that counts as agreement
     * @param verdict "differs", "agrees" or "cannot tell"
     */
    public record Row(
            String table,
            String row,
            @Nullable Double published,
            @Nullable Double ours,
            List<Double> range,
            String unit,
            @Nullable Boolean withinNoise,
            @Nullable String otherData,
            @Nullable Double difference,
            @JsonSetter(nulls = Nulls.AS_EMPTY) List<Double> interval,
            @Nullable Double margin,
            @Nullable String verdict) {}

    public record Chart(String table, String up, String across, List<Line> lines) {}

    public record Picture(String table, SomMap map) {}

    public record Line(String name, double[] x, double[] y) {}

    /** Only the rows and charts of these tables. */
    public Comparison of(Collection<String> tables) {
        return new Comparison(
                config,
                departures,
                rows.stream().filter(row -> tables.contains(row.table())).toList(),
                charts.stream().filter(chart -> tables.contains(chart.table())).toList(),
                maps.stream().filter(map -> tables.contains(map.table())).toList(),
                sheets.stream().filter(sheet -> tables.contains(sheet.table())).toList());
    }
}
