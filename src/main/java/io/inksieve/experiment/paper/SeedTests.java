package io.inksieve.experiment.paper;

import io.inksieve.config.Measure;
import io.inksieve.config.Published;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The figures that are tests over all seeds, where every other figure is a mean of the seeds' own. */
final class SeedTests {
    private final List<Map<String, Double>> seeds = new ArrayList<>();

    /** Takes one seed's accuracies, by stage. */
    void add(Map<String, Double> accuracies) {
        seeds.add(accuracies);
    }

    /** The stages whose accuracies the tests among these figures need. */
    static Stream<String> stages(List<Published.Figure> figures) {
        return figures.stream()
                .flatMap(figure ->
                        figure.measure() instanceof Measure.KruskalWallis test ? stages(test) : Stream.empty())
                .distinct();
    }

    private static Stream<String> stages(Measure.KruskalWallis test) {
        return Stream.concat(Stream.of(test.stage()), test.against().stream());
    }

    /** Empty if the measure is no such test, or some seed lacks one of its stages. */
    Optional<Measurement> of(Measure measure) {
        if (!(measure instanceof Measure.KruskalWallis test)
                || !stages(test).allMatch(stage -> accuracies(stage).length == seeds.size())) {
            return Optional.empty();
        }
        // "Better than each" is shown only if every pair shows it, so the greatest p-value needs no correction.
        double p = test.against().stream()
                .mapToDouble(other -> KruskalWallis.pValueOfLead(accuracies(test.stage()), accuracies(other)))
                .max()
                .orElseThrow();
        return Optional.of(new Measurement(p, "p", 0));
    }

    private double[] accuracies(String stage) {
        return seeds.stream()
                .flatMap(seed -> Stream.ofNullable(seed.get(stage)))
                .mapToDouble(Double::doubleValue)
                .toArray();
    }
}
