package io.inksieve.experiment.analysis;

import io.inksieve.report.Analysis;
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
record Selection(List<Integer> kept, List<Analysis.Drop> drops, int limit) {
    static Selection of(Panel panel) {
        Faults faults = panel.faults();
        List<Integer> kept = panel.everyone();
        List<Analysis.Drop> drops = new ArrayList<>();
        // Harmful experts go first, or their errors would loosen the limit and good experts would go instead.
        for (Optional<Integer> next = harmful(panel, kept); next.isPresent(); next = harmful(panel, kept)) {
            kept = without(kept, next.get());
            drops.add(new Analysis.Drop(next.get(), true, panel.errors(kept)));
        }
        int errors = panel.errors(kept);
        int limit = errors + noise(errors, panel.images());
        for (Optional<Integer> next = redundant(panel, faults, kept, limit);
                next.isPresent();
                next = redundant(panel, faults, kept, limit)) {
            kept = without(kept, next.get());
            drops.add(new Analysis.Drop(next.get(), false, panel.errors(kept)));
        }
        return new Selection(kept, List.copyOf(drops), limit);
    }

    /** One standard error of a binomial count, in whole errors. */
    static int noise(int errors, int images) {
        return (int) Math.sqrt((double) errors * (images - errors) / images);
    }

    /** The expert without which the others do best, if they then do better by more than noise. */
    private static Optional<Integer> harmful(Panel panel, List<Integer> kept) {
        int errors = panel.errors(kept);
        return kept.stream()
                .filter(expert ->
                        kept.size() > 1 && panel.errors(without(kept, expert)) < errors - noise(errors, panel.images()))
                .min(Comparator.comparingInt(expert -> panel.errors(without(kept, expert))));
    }

    /** Of those that can be spared, the nearest to another; of two as near, the one that errs more, then the later. */
    private static Optional<Integer> redundant(Panel panel, Faults faults, List<Integer> kept, int limit) {
        if (kept.size() == 1) {
            return Optional.empty();
        }
        Comparator<Integer> byNearness = Comparator.comparingDouble(expert -> without(kept, expert).stream()
                .mapToDouble(other -> faults.distance(expert, other))
                .min()
                .orElseThrow());
        return kept.stream()
                .filter(expert -> panel.errors(without(kept, expert)) <= limit)
                .min(byNearness
                        .thenComparingInt(expert -> -faults.errors(expert))
                        .thenComparing(Comparator.reverseOrder()));
    }

    private static List<Integer> without(List<Integer> experts, int dropped) {
        return experts.stream().filter(expert -> expert != dropped).toList();
    }
}
