package io.inksieve.cascade;

import io.inksieve.decision.StagePredictions;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Every stage's prediction for every one of some labelled samples, from which any threshold's effect can be counted.
 */
public final class ThresholdSweep {
    /** The thresholds among which a proof chooses: log odds from 10 down to -6, in steps of 0.05. */
    public static final List<Float> GRID =
            IntStream.rangeClosed(-200, 120).mapToObj(step -> -step / 20f).toList();

    private final float[] lastAcceptance;
    /**
     * A stage decides a sample under the thresholds above the odds of all earlier stages and up to its own. These are
     * the ends of each such range in which the prediction is wrong, each array sorted by itself.
     */
    private final float[] wrongAbove;

    private final float[] wrongUpTo;

    public ThresholdSweep(List<Stage> stages, List<StagePredictions> predictions, int[] truth) {
        this(
                stages.size(),
                truth.length,
                (s, i) -> stages.get(s).calibratedLogOdds(predictions.get(s).margins()[i]),
                (s, i) -> predictions.get(s).labels()[i] == truth[i]);
    }

    /** Of samples that have one answer each, which is accepted up to these log odds. */
    public ThresholdSweep(float[] logOdds, boolean[] right) {
        this(1, right.length, (s, i) -> logOdds[i], (s, i) -> right[i]);
    }

    private ThresholdSweep(
            int stages,
            int samples,
            BiFunction<Integer, Integer, Float> logOdds,
            BiPredicate<Integer, Integer> isRight) {
        lastAcceptance = new float[samples];
        Arrays.fill(lastAcceptance, Float.NEGATIVE_INFINITY);
        float[] above = new float[samples * stages];
        float[] upTo = new float[above.length];
        int ranges = 0;
        for (int s = 0; s < stages; s++) {
            for (int i = 0; i < samples; i++) {
                float odds = logOdds.apply(s, i);
                if (odds > lastAcceptance[i] && !isRight.test(s, i)) {
                    above[ranges] = lastAcceptance[i];
                    upTo[ranges++] = odds;
                }
                lastAcceptance[i] = Math.max(lastAcceptance[i], odds);
            }
        }
        wrongAbove = Arrays.copyOf(above, ranges);
        wrongUpTo = Arrays.copyOf(upTo, ranges);
        Arrays.sort(wrongAbove);
        Arrays.sort(wrongUpTo);
        Arrays.sort(lastAcceptance);
    }

    /** What happens if every stage accepts from these log odds, which are finite. */
    public OperatingTarget.Evidence at(float logOdds) {
        return new OperatingTarget.Evidence(
                lastAcceptance.length,
                countBelow(lastAcceptance, logOdds),
                countBelow(wrongAbove, logOdds) - countBelow(wrongUpTo, logOdds));
    }

    /** What happens at each threshold of the {@link #GRID}. */
    public List<OperatingTarget.Evidence> onGrid() {
        return GRID.stream().map(this::at).toList();
    }

    /** For each sample, the strictest threshold that accepts it, in rising order. */
    public float[] lastAcceptance() {
        return lastAcceptance.clone();
    }

    /** The strictest threshold that rejects no more than {@code share}, or no more than the rules themselves force. */
    public ThresholdPolicy.Fitted rejectingAtMost(double share) {
        float[] best = lastAcceptance;
        int at = Math.min(best.length - 1, (int) (share * best.length + 1e-9));
        while (at < best.length - 1 && best[at] == Float.NEGATIVE_INFINITY) {
            at++;
        }
        float logOdds = Math.max(-Float.MAX_VALUE, best[at]);
        return new ThresholdPolicy.Fitted(logOdds, new OperatingTarget.MaxReject(share, at(logOdds)));
    }

    private static int countBelow(float[] sorted, float limit) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
