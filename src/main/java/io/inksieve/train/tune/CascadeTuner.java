package io.inksieve.train.tune;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.Stage;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.cascade.ThresholdSweep;
import io.inksieve.config.TuneConfig;
import io.inksieve.data.DataSet;
import io.inksieve.decision.StagePredictions;
import io.inksieve.metrics.LearningCurve;
import io.inksieve.metrics.StageAnswers;
import io.inksieve.system.BadInputException;
import io.inksieve.train.TrainingContext;
import io.inksieve.train.calibration.StageCalibrator;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Adapts a trained cascade to a user's images. It is never given test data. */
public final class CascadeTuner {

    private final TuneConfig config;
    private final TrainingContext context;

    /** A tuned cascade, with its counts on the validation images at each threshold, if there were any. */
    public record Result(Cascade cascade, List<OperatingTarget.Evidence> validation, List<LearningCurve> losses) {}

    public CascadeTuner(TuneConfig config, TrainingContext context) {
        this.config = config;
        this.context = context;
    }

    /**
     * Learns from {@code fit}, and sets confidences and thresholds on {@code validation}.
     *
     * @param name what to call the starting model in a message
     * @param smoothing of the labels in its first training
     */
    public Result tune(Cascade start, String name, float smoothing, DataSet fit, DataSet validation) {
        Cascade widened = AddedClasses.to(start, fit.classes(), name);
        announce(start, widened, name);
        DataSet unfamiliar = Rehearsal.unfamiliar(start, fit, config.seed(), context.workers());
        TuningSet set = context.timer()
                .time("load", () -> TuningSet.of(start, widened, fit, unfamiliar, config, context.workers()));
        NetworkTuner networks = new NetworkTuner(widened, set, config, smoothing, context);
        // The starting weights know nothing of a new class or another script, and would only blur it.
        float keep = Objects.requireNonNullElse(config.keep(), unfamiliar.size() == 0 ? usualKeep(fit.size()) : 0f);
        Cascade tuned = WeightInterpolation.between(widened, networks.tune(), 1 - keep);
        return context.timer().time("thresholds", () -> withThresholds(tuned, validation, networks.losses()));
    }

    /** The more images, the more the tuned weights are trusted. */
    private static float usualKeep(int images) {
        return (float) (0.2 + 0.25 * Math.min(1, Math.sqrt(500.0 / images)));
    }

    private void announce(Cascade start, Cascade widened, String name) {
        List<String> kept = start.members().stream()
                .filter(member -> !NetworkTuner.tunes(start, member))
                .map(member -> member.expert().type().tag() + " on " + member.view())
                .toList();
        if (kept.size() == start.members().size()) {
            throw new BadInputException(name + ": none of its experts can be tuned (" + String.join(", ", kept)
                    + "); train its config with --data instead");
        } else if (!kept.isEmpty()) {
            context.progress()
                    .notice("these experts cannot be tuned, and stay as they are: " + String.join(", ", kept));
        }
        List<String> added = widened.classes()
                .subList(start.classes().size(), widened.classes().size());
        if (!added.isEmpty()) {
            context.progress()
                    .notice("adding the " + (added.size() == 1 ? "class " : "classes ") + String.join(" ", added));
        }
    }

    private Result withThresholds(Cascade tuned, DataSet validation, List<LearningCurve> losses) {
        StageAnswers answers = StageAnswers.of(tuned, validation, "", context.workers());
        int[] truth = answers.truth();
        List<StagePredictions> predictions = answers.predictions();
        List<Stage> stages = new ArrayList<>(tuned.stages());
        if (truth.length >= TuneConfig.LEAST_TO_CALIBRATE) {
            StageCalibrator calibrator = new StageCalibrator(truth, config.maxReject());
            for (int s = 0; s < stages.size(); s++) {
                Stage old = stages.get(s);
                stages.set(
                        s,
                        new Stage(
                                old.name(),
                                old.members(),
                                old.combiner(),
                                old.rule(),
                                calibrator.fit(predictions.get(s)),
                                old.floor()));
                calibrator.passThrough(stages.get(s), predictions.get(s));
            }
        }
        ThresholdSweep sweep = new ThresholdSweep(stages, predictions, truth);
        Double maxReject = config.maxReject();
        ThresholdPolicy policy = tuned.thresholdPolicy();
        if (maxReject != null && truth.length > 0) {
            policy = sweep.rejectingAtMost(maxReject);
        } else if (policy instanceof ThresholdPolicy.Fitted fitted) {
            policy =
                    new ThresholdPolicy.Fitted(fitted.logOdds(), new OperatingTarget.Given(sweep.at(fitted.logOdds())));
        }
        return new Result(
                tuned.withStages(stages, tuned.fallback()).with(policy),
                truth.length == 0 ? List.of() : sweep.onGrid(),
                losses);
    }
}
