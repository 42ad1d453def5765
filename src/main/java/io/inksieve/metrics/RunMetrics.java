package io.inksieve.metrics;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code metrics.json}.
 *
 * @param measuredOn "test", or for data without a test part "validation" or "training"
 * @param device "cpu" or "cuda"
 * @param seconds of wall-clock time by phase; seeds that train together share their phases, and so their times
 * @param before of a tuned model: the starting model on the same images
 */
@JsonPropertyOrder("metrics")
public record RunMetrics(
        @JsonUnwrapped Metrics metrics,
        List<StageGain> stageGains,
        String measuredOn,
        long seed,
        String device,
        String hardware,
        Map<String, Double> seconds,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Metrics before) {}
