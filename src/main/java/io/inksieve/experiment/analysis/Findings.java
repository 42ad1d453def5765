package io.inksieve.experiment.analysis;

import io.inksieve.report.Analysis;
import java.util.ArrayList;
import java.util.List;

/** Gathers what is known of a panel of experts into the record that is reported. */
final class Findings {
    /** Finer than any plot, and coarse enough to keep rounding noise out of the JSON. */
    private static final double GRAIN = 1e6;

    private Findings() {}

    static Analysis of(List<Candidate> candidates, Panel panel, Selection selection, long seed) {
        Faults faults = panel.faults();
        double[][] distances = faults.distances();
        double[][] points = SammonMapping.of(distances, ClassicalScaling.of(distances));
        List<String> names = Candidate.names(candidates);
        List<Analysis.Expert> experts = new ArrayList<>();
        List<List<Integer>> doubleFaults = new ArrayList<>();
        for (int e : panel.everyone()) {
            Candidate candidate = candidates.get(e);
            experts.add(new Analysis.Expert(
                    names.get(e),
                    candidate.layer(),
                    candidate.recipe(),
                    candidate.view(),
                    faults.errors(e),
                    selection.kept().contains(e),
                    rounded(points[e][0]),
                    rounded(points[e][1])));
            doubleFaults.add(panel.everyone().stream()
                    .map(other -> faults.doubleFault(e, other))
                    .toList());
        }
        return new Analysis(
                panel.images(),
                seed,
                experts,
                doubleFaults,
                faults.shared(panel.everyone()),
                panel.errors(panel.everyone()),
                panel.errors(selection.kept()),
                rounded(SammonMapping.stress(distances, points)),
                selection.limit(),
                selection.drops(),
                faults.overlaps());
    }

    private static double rounded(double value) {
        return Math.round(value * GRAIN) / GRAIN;
    }
}
