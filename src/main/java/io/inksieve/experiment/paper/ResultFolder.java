package io.inksieve.experiment.paper;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;

import io.inksieve.metrics.Comparison;
import io.inksieve.metrics.Json;
import io.inksieve.report.ComparisonPages;
import io.inksieve.system.AtomicFile;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A paper's results on disk. Each config keeps its own in a folder, and the comparison is put together from all of those,
 * so that running one table leaves the others in it.
 */
public record ResultFolder(Path path) {
    private static final String JSON = "comparison.json";
    private static final String MARKDOWN = "comparison.md";
    private static final String PAGE = "comparison.html";
    private static final String RESULT = "result.json";

    /**
     * The content of a config's {@code result.json}.
     *
     * @param origin the release, data, device and overrides; null in the file of a release that gave no verdicts
     * @param tables those that have been asked for; null for all
     */
    public record Result(
            String fingerprint,
            Comparison comparison,
            @Nullable String origin,
            @Nullable List<String> tables) {}

    List<Path> comparisonFiles() {
        return Stream.of(JSON, MARKDOWN, PAGE).map(path::resolve).toList();
    }

    Path resultFile(String config) {
        return path.resolve(config).resolve(RESULT);
    }

    Optional<Result> read(String config) {
        return Json.read(resultFile(config), Result.class).filter(result -> result.comparison() != null);
    }

    /** Stores a config's result. The tables that were asked of it earlier stay in the comparison. */
    void write(String config, Result result) {
        List<String> asked = result.tables();
        List<String> before = read(config).orElse(result).tables();
        List<String> tables = (asked == null || before == null)
                ? null
                : Stream.concat(before.stream(), asked.stream()).distinct().toList();
        AtomicFile.write(
                resultFile(config),
                Json.pretty(new Result(result.fingerprint(), result.comparison(), result.origin(), tables)));
    }

    /** Writes {@code comparison.json}, {@code .md} and {@code .html}, from every config of the paper that has run here. */
    public void publish(Paper paper) {
        ComparisonPages pages = pages(
                paper,
                paper.configs().stream()
                        .flatMap(config -> read(config).stream())
                        .toList());
        AtomicFile.write(path.resolve(JSON), Json.pretty(pages.rows()));
        AtomicFile.write(path.resolve(MARKDOWN), pages.markdown());
        AtomicFile.write(path.resolve(PAGE), pages.html());
    }

    /** The pages of these results alone. */
    public static ComparisonPages pages(Paper paper, List<Result> results) {
        return new ComparisonPages(
                paper.title(),
                origins(results),
                results.stream()
                        .map(result -> only(result.tables(), result.comparison()))
                        .toList());
    }

    private static Comparison only(@Nullable Collection<String> tables, Comparison comparison) {
        return tables == null ? comparison : comparison.of(tables);
    }

    /** Runs in one folder can differ in their data or settings, and the reader must be told which is which. */
    private static String origins(List<Result> results) {
        Map<String, String> configs = results.stream()
                .collect(groupingBy(
                        result -> Objects.requireNonNullElse(result.origin(), "an earlier release, without verdicts"),
                        LinkedHashMap::new,
                        mapping(result -> result.comparison().config(), joining(", "))));
        return configs.entrySet().stream()
                .map(each -> (configs.size() == 1 ? "Ours" : "For " + each.getValue() + ", ours") + " is from "
                        + each.getKey() + ".")
                .collect(joining(" "));
    }
}
