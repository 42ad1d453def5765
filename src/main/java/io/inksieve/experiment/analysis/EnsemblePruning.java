package io.inksieve.experiment.analysis;

import io.inksieve.metrics.ExpertAnalysis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The experts worth keeping. The subset with the fewest errors would owe much of its lead to chance, so errors only
 * allow or forbid a drop, and redundancy decides the order.
 *
 * @param limit the most errors that dropping a redundant expert could lead to
 */
record EnsemblePruning(List<Integer> kept, List<ExpertAnalysis.Drop> drops, int limit) {
    static EnsemblePruning of(ExpertScores expertScores) {
        ErrorSets errorSets = expertScores.errorSets();
        List<Integer> kept = expertScores.everyone();
        List<ExpertAnalysis.Drop> drops = new ArrayList<>();
        // Harmful experts go first, or their errors would loosen the limit and good experts would go instead.
        for (Optional<Integer> next = harmful(expertScores, kept);
                next.isPresent();
                next = harmful(expertScores, kept)) {
            kept = without(kept, next.get());
            drops.add(new ExpertAnalysis.Drop(next.get(), true, expertScores.errors(kept)));
        }
        int errors = expertScores.errors(kept);
        int limit = errors + noise(errors, expertScores.images());
        for (Optional<Integer> next = redundant(expertScores, errorSets, kept, limit);
                next.isPresent();
                next = redundant(expertScores, errorSets, kept, limit)) {
            kept = without(kept, next.get());
            drops.add(new ExpertAnalysis.Drop(next.get(), false, expertScores.errors(kept)));
        }
        return new EnsemblePruning(kept, List.copyOf(drops), limit);
    }

    /** One standard error of a binomial count, in whole errors. */
    static int noise(int errors, int images) {
        return (int) Math.sqrt((double) errors * (images - errors) / images);
    }

    /** The expert without which the others do best, if they then do better by more than noise. */
    private static Optional<Integer> harmful(ExpertScores expertScores, List<Integer> kept) {
        int errors = expertScores.errors(kept);
        return kept.stream()
                .filter(expert -> kept.size() > 1
                        && expertScores.errors(without(kept, expert)) < errors - noise(errors, expertScores.images()))
                .min(Comparator.comparingInt(expert -> expertScores.errors(without(kept, expert))));
    }

    /** Of those that can be spared, the nearest to another; of two as near, the one that errs more, then the later. */
    private static Optional<Integer> redundant(
            ExpertScores expertScores, ErrorSets errorSets, List<Integer> kept, int limit) {
        if (kept.size() == 1) {
            return Optional.empty();
        }
        Comparator<Integer> byNearness = Comparator.comparingDouble(expert -> without(kept, expert).stream()
                .mapToDouble(other -> errorSets.distance(expert, other))
                .min()
                .orElseThrow());
        return kept.stream()
                .filter(expert -> expertScores.errors(without(kept, expert)) <= limit)
                .min(byNearness
                        .thenComparingInt(expert -> -errorSets.errors(expert))
                        .thenComparing(Comparator.reverseOrder()));
    }

    private static List<Integer> without(List<Integer> experts, int dropped) {
        return experts.stream().filter(expert -> expert != dropped).toList();
    }
}
