package io.inksieve.metrics;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;

/**
 * How a config's experts compare on validation data. As {@code analysis.json}, its keys are public API.
 *
 * @param total the validation images
 * @param doubleFaults for each two experts, the images that both misread
 * @param oracleErrors the images that every expert misreads
 * @param combinedErrors of the mean of all experts' confidences
 * @param selectedErrors of the mean of the selected experts' confidences
 * @param stress Sammon's, of the experts' places in the plane
 * @param limit the most errors that the selection was allowed
 * @param drops in the order in which they were made
 * @param overlaps of the closest three experts and the farthest three; of all, if there are no more than three
 */
public record ExpertAnalysis(
        int total,
        long seed,
        List<Expert> experts,
        List<List<Integer>> doubleFaults,
        int oracleErrors,
        int combinedErrors,
        int selectedErrors,
        double stress,
        @JsonIgnore int limit,
        @JsonIgnore List<Drop> drops,
        @JsonIgnore List<Overlap> overlaps) {

    /** One expert, with its place in the plane. No two have the same {@code name}. */
    public record Expert(
            String name, String layer, String recipe, String view, int errors, boolean selected, double x, double y) {}

    /**
     * An expert that was left out.
     *
     * @param harmful whether it made the others worse, and was not merely redundant
     * @param errors of the experts that remained
     */
    public record Drop(int expert, boolean harmful, int errors) {
        public String reason() {
            return harmful ? "harmful" : "redundant";
        }
    }

    public int kept() {
        return experts.size() - drops.size();
    }

    /** An expert's name after its number, by which the matrix heads its columns. */
    public String label(int expert) {
        return (expert + 1) + " " + experts.get(expert).name();
    }

    public String recommendation(int expert) {
        return drops.stream()
                .filter(drop -> drop.expert() == expert)
                .map(Drop::reason)
                .findFirst()
                .orElse("keep");
    }

    public double share(int errors) {
        return Metrics.share(errors, total);
    }
}
