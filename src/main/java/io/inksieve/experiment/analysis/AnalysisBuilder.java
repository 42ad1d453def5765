package io.inksieve.experiment.analysis;

import io.inksieve.metrics.ExpertAnalysis;
import java.util.ArrayList;
import java.util.List;

/** Gathers what is known of a set of experts into the record that is reported. */
final class AnalysisBuilder {
    /** Finer than any plot, and coarse enough to keep rounding noise out of the JSON. */
    private static final double GRAIN = 1e6;

    private AnalysisBuilder() {}

    static ExpertAnalysis of(
            List<Candidate> candidates, ExpertScores expertScores, EnsemblePruning selection, long seed) {
        ErrorSets errorSets = expertScores.errorSets();
        double[][] distances = errorSets.distances();
        double[][] points = SammonMapping.of(distances, ClassicalScaling.of(distances));
        List<String> names = Candidate.names(candidates);
        List<ExpertAnalysis.Expert> experts = new ArrayList<>();
        List<List<Integer>> doubleFaults = new ArrayList<>();
        for (int e : expertScores.everyone()) {
            Candidate candidate = candidates.get(e);
            experts.add(new ExpertAnalysis.Expert(
                    names.get(e),
                    candidate.layer(),
                    candidate.recipe(),
                    candidate.view(),
                    errorSets.errors(e),
                    selection.kept().contains(e),
                    rounded(points[e][0]),
                    rounded(points[e][1])));
            doubleFaults.add(expertScores.everyone().stream()
                    .map(other -> errorSets.doubleFault(e, other))
                    .toList());
        }
        return new ExpertAnalysis(
                expertScores.images(),
                seed,
                experts,
                doubleFaults,
                errorSets.shared(expertScores.everyone()),
                expertScores.errors(expertScores.everyone()),
                expertScores.errors(selection.kept()),
                rounded(SammonMapping.stress(distances, points)),
                selection.limit(),
                selection.drops(),
                errorSets.overlaps());
    }

    private static double rounded(double value) {
        return Math.round(value * GRAIN) / GRAIN;
    }
}
