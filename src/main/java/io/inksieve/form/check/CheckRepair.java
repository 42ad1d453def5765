package io.inksieve.form.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Lets checks decide between close readings: a few runners-up may replace first choices if more checks then hold. */
final class CheckRepair {
    /** A runner-up is close if it has this share of the first choice's probability. No other is ever taken. */
    private static final double CLOSE = 0.1;

    private static final int MOST_RIVALS = 24;

    private record Swap(String field, Candidates.Candidate rival, double odds) {}

    private CheckRepair() {}

    /** The reading to take for each field. */
    static Map<String, Candidates.Candidate> choose(List<Check> checks, Map<String, Candidates> fields) {
        Map<String, Candidates.Candidate> chosen = new LinkedHashMap<>();
        fields.forEach((name, candidates) -> chosen.put(name, candidates.first()));
        Set<String> swapped = new HashSet<>();
        for (Check check : checks) {
            if (!check.holds(labels(chosen, List.of()))) {
                for (Swap swap : likeliestRepair(check, checks, chosen, rivals(check, fields, swapped))) {
                    chosen.put(swap.field, swap.rival);
                    swapped.add(swap.field);
                }
            }
        }
        return chosen;
    }

    static Map<String, String> labels(Map<String, Candidates.Candidate> chosen) {
        return labels(chosen, List.of());
    }

    private static List<Swap> rivals(Check check, Map<String, Candidates> fields, Set<String> swapped) {
        List<Swap> close = new ArrayList<>();
        for (String name : check.fields()) {
            Candidates field = Objects.requireNonNull(fields.get(name));
            field.labels().stream()
                    .skip(1)
                    .map(rival -> new Swap(name, rival, Candidates.odds(rival.probability(), field.first())))
                    .filter(swap -> swap.odds >= CLOSE && !swapped.contains(name))
                    .forEach(close::add);
        }
        return close.stream()
                .sorted(Comparator.comparingDouble(swap -> -swap.odds))
                .limit(MOST_RIVALS)
                .toList();
    }

    /** One swap or two that mend {@code failed} and break no other check; none if there are none. */
    private static List<Swap> likeliestRepair(
            Check failed, List<Check> checks, Map<String, Candidates.Candidate> chosen, List<Swap> rivals) {
        Map<String, String> before = labels(chosen);
        List<Check> holding =
                checks.stream().filter(check -> check.holds(before)).toList();
        List<List<Swap>> repairs = new ArrayList<>();
        for (int i = 0; i < rivals.size(); i++) {
            Swap one = rivals.get(i);
            repairs.add(List.of(one));
            rivals.subList(0, i).stream()
                    .filter(other -> !other.field.equals(one.field))
                    .forEach(other -> repairs.add(List.of(one, other)));
        }
        return repairs.stream()
                .filter(swaps -> odds(swaps) >= CLOSE)
                .sorted(Comparator.comparingDouble(swaps -> -odds(swaps)))
                .filter(swaps -> {
                    Map<String, String> after = labels(chosen, swaps);
                    return failed.holds(after) && holding.stream().allMatch(check -> check.holds(after));
                })
                .findFirst()
                .orElse(List.of());
    }

    private static double odds(List<Swap> swaps) {
        return swaps.stream().mapToDouble(Swap::odds).reduce(1, (one, other) -> one * other);
    }

    private static Map<String, String> labels(Map<String, Candidates.Candidate> chosen, List<Swap> swaps) {
        Map<String, String> labels = new HashMap<>();
        chosen.forEach((name, candidate) -> labels.put(name, candidate.label()));
        swaps.forEach(swap -> labels.put(swap.field, swap.rival.label()));
        return labels;
    }
}
