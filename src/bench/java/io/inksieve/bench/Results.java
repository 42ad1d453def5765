package io.inksieve.bench;

import io.inksieve.metrics.Json;
import io.inksieve.report.markup.Formats;
import io.inksieve.report.markup.TextTable;
import java.util.LinkedHashMap;
import java.util.Map;

/** Ratios, each from one run, as a table and as JSON; and the times behind them. */
final class Results {
    private final TextTable table = new TextTable(3, "key", "ratio of", "target", "measured");
    private final Map<String, Object> json = new LinkedHashMap<>();
    private final Map<String, Double> seconds = new LinkedHashMap<>();

    void atLeast(String key, String meaning, double target, double measured) {
        add(key, meaning, "at least " + target + (measured >= target ? "" : ", MISSED"), measured);
    }

    void atMost(String key, String meaning, double target, double measured) {
        add(key, meaning, "at most " + target + (measured <= target ? "" : ", MISSED"), measured);
    }

    void add(String key, String meaning, String target, double measured) {
        table.row(key, meaning, target, Formats.fixed(measured, measured < 0.1 ? 3 : 2));
        json.put(key, measured);
    }

    void time(String name, double time) {
        seconds.put(name, time);
    }

    void times(Map<String, Double> medians) {
        seconds.putAll(medians);
    }

    String json() {
        json.put("seconds", seconds);
        return Json.pretty(json);
    }

    @Override
    public String toString() {
        TextTable times = new TextTable(1, "what", "seconds");
        seconds.forEach((name, time) -> times.row(name, Formats.fixed(time, 4)));
        return times + "\n" + table;
    }
}
