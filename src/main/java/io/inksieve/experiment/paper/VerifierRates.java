package io.inksieve.experiment.paper;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.Stage;
import io.inksieve.config.Measure;
import io.inksieve.data.DataSet;
import io.inksieve.expert.mlp.Verifier;
import io.inksieve.expert.mlp.Verifiers;
import io.inksieve.math.Ranking;
import io.inksieve.metrics.Evaluation;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Workers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** How well verifiers tell their own classes apart, on one set of labelled images. */
final class VerifierRates {
    private final Cascade cascade;
    private final DataSet data;
    private final int[] truth;
    private final Workers workers;
    private final Map<Integer, float[]> views = new HashMap<>();

    VerifierRates(Evaluation whole, Workers workers) {
        cascade = whole.cascade();
        data = whole.data();
        truth = whole.truth();
        this.workers = workers;
    }

    /** Of the stage's first expert; empty if it has no verifier of the measure's classes. */
    Optional<Measurement> of(Stage stage, Measure.Verification measure) {
        int member = stage.members().get(0);
        if (!(cascade.members().get(member).expert() instanceof Verifiers expert)) {
            throw new BadInputException("stage " + measure.stage() + " has no verifiers to measure");
        }
        List<Integer> wanted =
                measure.classes().stream().map(cascade.classes()::indexOf).toList();
        int only = measure.only() == null ? -1 : cascade.classes().indexOf(measure.only());
        List<Measurement> each = expert.verifiers().stream()
                .filter(verifier -> wanted.isEmpty() || verifier.classes().equals(wanted))
                .map(verifier -> verify(verifier, expert.outputs(verifier, view(member), data.size()), only))
                .toList();
        int images = each.stream().mapToInt(Measurement::images).sum();
        return each.stream().mapToDouble(Measurement::value).average().stream()
                .mapToObj(mean -> new Measurement(mean, Measurement.PERCENT, images))
                .findFirst();
    }

    private Measurement verify(Verifier verifier, float[] outputs, int only) {
        List<Integer> classes = verifier.classes();
        int width = Verifier.outputs(classes);
        int singled = classes.indexOf(only);
        int[] seen = new int[singled < 0 ? width : 2];
        int[] right = new int[seen.length];
        for (int i = 0; i < data.size(); i++) {
            int target = Verifier.target(classes, truth[i]);
            if (target >= 0) {
                int said = Ranking.best(outputs, i * width, width);
                int group = singled < 0 ? target : target == singled ? 0 : 1;
                seen[group]++;
                right[group] += (singled < 0 ? said == target : (said == singled) == (target == singled)) ? 1 : 0;
            }
        }
        double mean = IntStream.range(0, seen.length)
                .filter(g -> seen[g] > 0)
                .mapToDouble(g -> 100.0 * right[g] / seen[g])
                .average()
                .orElse(0);
        // With groups of unequal size, the smallest decides how noisy their mean is.
        return new Measurement(
                mean,
                Measurement.PERCENT,
                Math.max(1, seen.length * IntStream.of(seen).min().orElseThrow()));
    }

    private float[] view(int member) {
        // Measures on one expert come together, and views are large.
        views.keySet().retainAll(List.of(member));
        return views.computeIfAbsent(
                member, key -> new CascadePredictor(cascade).views(member, data.images(), workers));
    }
}
