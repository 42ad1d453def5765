package io.inksieve.form.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What the checks say of each field's reading. If a check holds, a misreading of one of its fields needs a second
 * mistake that makes up for it, or a writer whose wrong sum the misreading happens to mend. The odds of each rival
 * shrink by the chance of that.
 */
public final class CheckEvidence {
    /** A choice, not a measurement: one form in ten has a wrong sum, and one in ten of those is wrong by the amount needed. */
    private static final double WRITTEN_SO = 0.01;

    /** Likewise: the chance that a misreading which the model did not list makes up for a given other one. */
    private static final double COINCIDENCE = 0.05;

    /** Rivals with lower odds count as unlisted. */
    private static final double NEGLIGIBLE = 1e-3;

    /**
     * The outcome for one field.
     *
     * @param failed the checks on it that do not hold; then label and confidence are the model's own
     */
    public record Verdict(String label, double confidence, List<Check> failed) {}

    /** A reading that was not chosen, with its odds against the one that was. */
    private record Rival(String label, double odds) {}

    private record Doubt(List<Rival> rivals, double unlisted) {}

    private final Map<String, Candidates.Candidate> chosen;
    private final Map<String, String> labels;
    private final Map<String, Doubt> doubts = new HashMap<>();

    private CheckEvidence(List<Check> checks, Map<String, Candidates> fields) {
        chosen = CheckRepair.choose(checks, fields);
        labels = CheckRepair.labels(chosen);
        fields.forEach(
                (name, candidates) -> doubts.put(name, doubt(candidates, Objects.requireNonNull(chosen.get(name)))));
    }

    /** For each of {@code fields}, which has all that the checks name. */
    public static Map<String, Verdict> weigh(List<Check> checks, Map<String, Candidates> fields) {
        CheckEvidence evidence = new CheckEvidence(checks, fields);
        List<Check> failing =
                checks.stream().filter(check -> !check.holds(evidence.labels)).toList();
        Map<String, Verdict> verdicts = new HashMap<>();
        evidence.chosen.forEach((name, reading) -> {
            List<Check> own = checks.stream()
                    .filter(check -> check.fields().contains(name))
                    .toList();
            List<Check> failed = own.stream().filter(failing::contains).toList();
            Candidates.Candidate first =
                    Objects.requireNonNull(fields.get(name)).first();
            verdicts.put(
                    name,
                    failed.isEmpty() && !own.isEmpty()
                            ? new Verdict(
                                    reading.label(),
                                    Math.max(reading.probability(), evidence.confidence(name, own)),
                                    List.of())
                            : new Verdict(first.label(), first.probability(), failed));
        });
        return verdicts;
    }

    private static Doubt doubt(Candidates candidates, Candidates.Candidate reading) {
        List<Rival> rivals = new ArrayList<>();
        double unlisted = Candidates.odds(candidates.unlisted(), reading);
        for (Candidates.Candidate other : candidates.labels()) {
            double odds = other.label().equals(reading.label()) ? 0 : Candidates.odds(other.probability(), reading);
            if (odds < NEGLIGIBLE) {
                unlisted += odds;
            } else {
                rivals.add(new Rival(other.label(), odds));
            }
        }
        return new Doubt(rivals, unlisted);
    }

    /** Two checks may say the same thing, so each rival is weighed by the one that speaks most against it, not by all. */
    private double confidence(String field, List<Check> checks) {
        Doubt doubt = Objects.requireNonNull(doubts.get(field));
        double against = doubt.unlisted
                * checks.stream()
                        .mapToDouble(check -> chanceOfUnlisted(check, field))
                        .min()
                        .orElse(1);
        for (Rival rival : doubt.rivals) {
            against += rival.odds
                    * checks.stream()
                            .mapToDouble(check -> chanceOf(rival.label, check, field))
                            .min()
                            .orElse(1);
        }
        return 1 / (1 + against);
    }

    /** How much less likely the check makes it that {@code field} says {@code label}. */
    private double chanceOf(String label, Check check, String field) {
        Map<String, BigDecimal> values = check.values(labels).orElseThrow();
        Optional<BigDecimal> value = check.value(label);
        if (value.isEmpty()) {
            return WRITTEN_SO;
        }
        values.put(field, value.get());
        if (check.holdsFor(values)) {
            return 1;
        }
        double chance = WRITTEN_SO;
        for (String other : check.fields()) {
            if (!other.equals(field)) {
                Doubt doubt = Objects.requireNonNull(doubts.get(other));
                chance += doubt.unlisted * (check.isEquation() ? COINCIDENCE : 1);
                for (Rival rival : doubt.rivals) {
                    chance += check.value(rival.label)
                                    .filter(second -> holdsWith(check, values, other, second))
                                    .isPresent()
                            ? rival.odds
                            : 0;
                }
            }
        }
        return chance;
    }

    /** An inequality, or a product with 0, would hold for many another value too, and so rules out nothing unknown. */
    private double chanceOfUnlisted(Check check, String field) {
        Map<String, BigDecimal> values = check.values(labels).orElseThrow();
        if (!check.isEquation()
                || holdsWith(
                        check,
                        values,
                        field,
                        Objects.requireNonNull(values.get(field)).add(BigDecimal.ONE))) {
            return 1;
        }
        double others = check.fields().stream()
                .filter(other -> !other.equals(field))
                .map(other -> Objects.requireNonNull(doubts.get(other)))
                .mapToDouble(doubt -> doubt.unlisted
                        + doubt.rivals.stream().mapToDouble(Rival::odds).sum())
                .sum();
        return WRITTEN_SO + COINCIDENCE * (1 + others);
    }

    private static boolean holdsWith(Check check, Map<String, BigDecimal> values, String field, BigDecimal value) {
        BigDecimal own = Objects.requireNonNull(values.put(field, value));
        boolean holds = check.holdsFor(values);
        values.put(field, own);
        return holds;
    }
}
