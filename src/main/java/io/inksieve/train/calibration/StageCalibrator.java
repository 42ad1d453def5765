package io.inksieve.train.calibration;

import io.inksieve.cascade.Stage;
import io.inksieve.decision.StagePredictions;
import io.inksieve.expert.Calibration;
import io.inksieve.math.Ranking;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Calibrates a cascade's stages, first to last. A later stage meets only what the earlier ones were unsure of, and on
 * those samples a margin means less than it does in general. So each stage is calibrated on the validation samples of
 * which the stages before it are least sure.
 */
public final class StageCalibrator {
    /** Fewer samples than this would fit noise. */
    private static final int LEAST_POOL = 200;

    /** A stage in mid-cascade meets somewhat more samples than are rejected in the end. */
    private static final double POOL_PER_REJECT = 1.5;

    /** Where no reject rate is named: useful thresholds reject a few times as many samples as are misread. */
    private static final double POOL_PER_ERROR = 4;

    private final int[] truth;

    /** For each sample, the best odds that a stage has given it so far. */
    private final float[] calibratedLogOdds;

    private final @Nullable Double rejectRate;
    private int pool;

    public StageCalibrator(int[] truth, @Nullable Double rejectRate) {
        this.truth = truth;
        this.rejectRate = rejectRate;
        calibratedLogOdds = new float[truth.length];
        Arrays.fill(calibratedLogOdds, Float.NEGATIVE_INFINITY);
    }

    /** The lowest margin that at most {@code share} of the predictions reach. */
    public static float floor(StagePredictions predictions, double share) {
        if (share == 0) {
            return Stage.CLOSED;
        }
        int passed = predictions.size() - (int) (share * predictions.size());
        if (passed == 0) {
            return Stage.OPEN;
        }
        float[] margins = predictions.margins().clone();
        Arrays.sort(margins);
        return Math.nextUp(margins[passed - 1]);
    }

    /** Calibrates the stage that comes next. */
    public Calibration fit(StagePredictions predictions) {
        int undecided = (int) IntStream.range(0, truth.length)
                .filter(i -> calibratedLogOdds[i] == Float.NEGATIVE_INFINITY)
                .count();
        int[] samples = Ranking.smallest(calibratedLogOdds, Math.min(truth.length, Math.max(pool, undecided)));
        float[] margins = new float[samples.length];
        boolean[] right = new boolean[samples.length];
        for (int i = 0; i < samples.length; i++) {
            margins[i] = predictions.margins()[samples[i]];
            right[i] = predictions.labels()[samples[i]] == truth[samples[i]];
        }
        return PlattScaling.of(margins, right);
    }

    /** Lets the samples fall through a stage that has been calibrated. */
    public void passThrough(Stage stage, StagePredictions predictions) {
        int errors = 0;
        for (int i = 0; i < truth.length; i++) {
            calibratedLogOdds[i] = Math.max(
                    calibratedLogOdds[i], stage.calibratedLogOdds(predictions.margins()[i]));
            errors += predictions.labels()[i] == truth[i] ? 0 : 1;
        }
        if (pool == 0) {
            double wanted = rejectRate != null ? POOL_PER_REJECT * rejectRate * truth.length : POOL_PER_ERROR * errors;
            pool = Math.max(LEAST_POOL, (int) wanted);
        }
    }
}
