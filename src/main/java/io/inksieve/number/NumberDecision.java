package io.inksieve.number;

import io.inksieve.expert.Calibration;
import io.inksieve.image.scan.Strip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Accepts or rejects the best hypothesis of a field, and describes it. */
record NumberDecision(List<String> symbols, Calibration calibration, float threshold) {
    /** Labels without separators cannot show that one was missed, so no threshold that was set on them may go below this. */
    private static final double LEAST_SEPARATOR_SHARE = 0.9;

    private static final int RUNNERS_UP = 3;
    private static final double LEAST_RUNNER_UP = 1e-5;

    /** How far a character's box may reach from its middle, in heights of the strip. */
    private static final double REACH = 0.4;

    NumberAnswer answer(Posterior posterior, Strip.Region region, int cells, String stage) {
        Hypothesis best = posterior.best();
        float margin = posterior.margin();
        float ofDigits = calibration.logOdds(margin);
        double separators = posterior.separatorShare();
        double confidence = posterior.isSpoiled() ? 0 : Calibration.probability(ofDigits) * separators;
        NumberAnswer.Rejection rejection = posterior.isSpoiled()
                ? NumberAnswer.Rejection.NOT_A_NUMBER
                : best.label().isEmpty() ? NumberAnswer.Rejection.BLANK : best.broken();
        float acceptedUpTo = rejection != null || separators < LEAST_SEPARATOR_SHARE
                ? Float.NEGATIVE_INFINITY
                : Math.min(ofDigits, Posterior.logOdds(confidence));
        if (rejection == null && acceptedUpTo < threshold) {
            rejection =
                    ofDigits >= threshold ? NumberAnswer.Rejection.UNSURE_OF_SEPARATOR : NumberAnswer.Rejection.UNSURE;
        }
        return new NumberAnswer(
                best.label().isEmpty() ? null : best.label(),
                confidence,
                margin,
                acceptedUpTo,
                stage,
                rejection,
                rejection == NumberAnswer.Rejection.BLANK ? blank(posterior, cells) : null,
                characters(posterior, region),
                runnersUp(posterior, confidence));
    }

    private NumberAnswer.Blank blank(Posterior posterior, int cells) {
        Hypothesis best = posterior.best();
        float logOdds = calibration.logOdds(Posterior.logOdds(
                posterior.share(each -> each.hasDigitsOf(best) && (each.crosses() == 0 || each.crosses() >= cells))));
        return new NumberAnswer.Blank(
                best.crosses() > 0 || best.dashed(), Calibration.probability(logOdds), logOdds >= threshold);
    }

    /** The rivals share what the calibration leaves, as the networks would share it. */
    private static List<NumberAnswer.RunnerUp> runnersUp(Posterior posterior, double confidence) {
        Hypothesis best = posterior.best();
        double ofLabel = posterior.share(each -> !each.outlier() && each.label().equals(best.label()));
        double ofMeaning = posterior.isSpoiled() ? 0 : posterior.share(best::hasDigitsOf) * posterior.separatorShare();
        double doubt = Math.max(Double.MIN_NORMAL, 1 - Math.max(ofLabel, ofMeaning));
        return posterior.rivals().entrySet().stream()
                .filter(rival -> rival.getValue() >= LEAST_RUNNER_UP)
                .map(rival -> new NumberAnswer.RunnerUp(
                        rival.getKey(),
                        Symbols.digits(rival.getKey()).equals(best.digits())
                                ? rival.getValue()
                                : Math.min(1, rival.getValue() / doubt) * (1 - confidence)))
                .sorted(Comparator.comparingDouble(rival -> -rival.confidence()))
                .limit(RUNNERS_UP)
                .toList();
    }

    private List<NumberAnswer.Mark> characters(Posterior posterior, Strip.Region region) {
        Hypothesis best = posterior.best();
        List<ForcedAlignment.Placed> placed = ForcedAlignment.place(best.frames(), best.transcript());
        double reach = REACH * region.height() / region.width();
        List<NumberAnswer.Mark> marks = new ArrayList<>();
        for (int i = 0, at = 0; i < placed.size() && at < best.label().length(); i++) {
            String text = symbols.get(placed.get(i).symbol());
            if (text.equals(Symbols.CROSSED) || text.equals(Symbols.OUTLIER)) {
                continue;
            }
            double middle = placed.get(i).middle();
            double left =
                    Math.max(middle - reach, i == 0 ? 0 : (placed.get(i - 1).middle() + middle) / 2);
            double right = Math.min(
                    middle + reach,
                    i == placed.size() - 1 ? 1 : (placed.get(i + 1).middle() + middle) / 2);
            int x = pixel(region.left() + left * region.width());
            int y = pixel(region.top());
            int index = at;
            double share = posterior.share(each -> hasCharacter(each.label(), best.label(), index));
            marks.add(new NumberAnswer.Mark(
                    text,
                    Calibration.probability(calibration.logOdds(Posterior.logOdds(share))),
                    x,
                    y,
                    pixel(region.left() + right * region.width()) - x,
                    pixel(region.top() + region.height()) - y));
            at += text.length();
        }
        return List.copyOf(marks);
    }

    /** A strip may have a margin beyond the picture's edge. */
    private static int pixel(double coordinate) {
        return (int) Math.max(0, Math.round(coordinate));
    }

    /** Whether a rival has the label's character: in its place if they are equally long, or else in their common start or end. */
    private static boolean hasCharacter(String rival, String label, int index) {
        if (rival.length() == label.length()) {
            return rival.charAt(index) == label.charAt(index);
        }
        int rest = label.length() - index;
        return rival.regionMatches(0, label, 0, index + 1)
                || (rival.length() - rest >= Math.min(index, sharedStart(rival, label))
                        && rival.regionMatches(rival.length() - rest, label, index, rest));
    }

    private static int sharedStart(String one, String other) {
        return Arrays.mismatch(one.toCharArray(), other.toCharArray());
    }
}
