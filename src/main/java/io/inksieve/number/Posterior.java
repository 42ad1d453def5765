package io.inksieve.number;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The hypotheses of one or more views of a field, weighed by its constraints. Constraints act as a prior: people do write
 * what breaks them, so such a hypothesis becomes less likely, and is not ruled out.
 */
final class Posterior {
    /** The prior of a label that breaks a constraint, against one that keeps them all. */
    private static final double BROKEN = 0.01;

    /** A label is close to the likeliest if it has this share of its probability. No other can take its place. */
    private static final double CLOSE = 0.1;

    /** Single precision tells no smaller share from none. */
    private static final double LEAST_SHARE = 1e-7;

    private final List<Hypothesis> hypotheses;
    private final Hypothesis best;
    private final double total;

    /** Each view has the same say. */
    Posterior(List<List<Hypothesis>> views) {
        hypotheses = views.stream()
                .flatMap(List::stream)
                .map(each -> each.times(1.0 / views.size()))
                .toList();
        // Whatever is spoiled gets a guess too, since a person is shown it.
        List<Hypothesis> unspoiled =
                hypotheses.stream().filter(each -> !each.outlier()).toList();
        best = steered(likeliest(unspoiled.isEmpty() ? hypotheses : unspoiled));
        // What the search pruned might keep every constraint, so it counts in full against the best.
        double pruned = Math.max(0, 1 - sum(hypotheses, Hypothesis::probability));
        total = pruned + sum(hypotheses, this::weight);
    }

    Hypothesis best() {
        return best;
    }

    /** Whether the field more likely has something that belongs in no number than not. */
    boolean isSpoiled() {
        return best.outlier() || share(Hypothesis::outlier) > 0.5;
    }

    /** The log odds of the best hypothesis's digits. */
    float margin() {
        return logOdds(share(best::hasDigitsOf));
    }

    /** The chance that the separators mean what the best hypothesis says, if its digits are right. */
    double separatorShare() {
        List<Hypothesis> alike = hypotheses.stream().filter(best::hasDigitsOf).toList();
        double all = sum(alike, this::weight);
        return all == 0 || !best.isNumber()
                ? 1
                : sum(alike, each -> weight(each) * Separators.agreement(best.label(), each.label())) / all;
    }

    double share(Predicate<Hypothesis> wanted) {
        return sum(hypotheses, each -> wanted.test(each) ? weight(each) : 0) / total;
    }

    /** The share of each label but the best one. */
    Map<String, Double> rivals() {
        Map<String, Double> rivals = new LinkedHashMap<>();
        for (Hypothesis each : hypotheses) {
            if (!each.outlier() && !each.label().equals(best.label())) {
                rivals.merge(each.label(), weight(each) / total, Double::sum);
            }
        }
        return rivals;
    }

    static float logOdds(double share) {
        return (float) StrictMath.log(Math.max(LEAST_SHARE, share) / Math.max(LEAST_SHARE, 1 - share));
    }

    /** A field that is rejected as written is described as written, without the constraints. */
    private double weight(Hypothesis hypothesis) {
        return hypothesis.probability()
                * (hypothesis.broken() != null && best.broken() == null && best.isNumber() ? BROKEN : 1);
    }

    private Hypothesis steered(Hypothesis written) {
        if (written.broken() == null || written.broken() == NumberAnswer.Rejection.TOO_LONG) {
            return written;
        }
        List<Hypothesis> fitting = hypotheses.stream()
                .filter(each -> each.isNumber() && each.broken() == null && !losesSeparator(written, each))
                .toList();
        if (fitting.isEmpty()) {
            return written;
        }
        Hypothesis rival = likeliest(fitting);
        List<Hypothesis> broken =
                hypotheses.stream().filter(each -> each.broken() != null).toList();
        return ofLabel(fitting, rival) > CLOSE * ofLabel(broken, written) ? rival : written;
    }

    /** A decimal point or a sign that is more likely there than not is never dropped to fit: that error is too dear. */
    private static boolean losesSeparator(Hypothesis written, Hypothesis other) {
        return other.label().length() - other.digits().length()
                        < written.label().length() - written.digits().length()
                && written.digits().length() >= other.digits().length()
                && Separators.agreement(written.label(), other.label()) == 0;
    }

    private static double ofLabel(List<Hypothesis> among, Hypothesis wanted) {
        return sum(among, each -> each.label().equals(wanted.label()) ? each.probability() : 0);
    }

    /** The likeliest digits, then the likeliest label with those, then its likeliest transcript. */
    private static Hypothesis likeliest(List<Hypothesis> among) {
        List<Hypothesis> sameDigits = likeliestGroup(among, each -> each.outlier() ? Symbols.OUTLIER : each.digits());
        List<Hypothesis> sameLabel = likeliestGroup(sameDigits, Hypothesis::label);
        return Collections.max(
                likeliestGroup(sameLabel, each -> each.broken() == null),
                Comparator.comparingDouble(Hypothesis::probability));
    }

    private static List<Hypothesis> likeliestGroup(List<Hypothesis> among, Function<Hypothesis, Object> key) {
        return Collections.max(
                among.stream()
                        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                        .values(),
                Comparator.comparingDouble(group -> sum(group, Hypothesis::probability)));
    }

    private static double sum(List<Hypothesis> among, ToDoubleFunction<Hypothesis> term) {
        double sum = 0;
        for (Hypothesis each : among) {
            sum += term.applyAsDouble(each);
        }
        return sum;
    }
}
