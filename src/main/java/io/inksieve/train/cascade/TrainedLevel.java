package io.inksieve.train.cascade;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.config.CascadeConfig;
import io.inksieve.config.ExpertConfig;
import io.inksieve.config.LayerConfig;
import io.inksieve.decision.Combiner;
import io.inksieve.decision.Rule;
import io.inksieve.decision.StagePredictions;
import io.inksieve.math.Ranking;
import io.inksieve.metrics.LearningCurve;
import io.inksieve.train.data.Oversampling;
import io.inksieve.train.data.StandardisedFeatures;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A stage with its experts and combiner, and as yet no threshold.
 *
 * @param predictions on the validation rows, followed by those on the level's own rows if
 *     {@linkplain Level#rowsToScore anything learns from them}
 */
record TrainedLevel(
        Level level,
        List<EnsembleMember> members,
        Combiner combiner,
        Rule rule,
        StagePredictions predictions,
        List<LearningCurve> losses,
        List<LearningCurve> fitness) {

    /** Puts every wrong prediction before every right one: no margin is this large. */
    private static final float WRONG = -1000;

    StagePredictions onValidation() {
        return level.seedRun().features().asRecognised(predictions);
    }

    /** After a trial, the same level with its misread samples duplicated. */
    Level repeated() {
        int[] rows = level.rows();
        int copies = level.seedRun().config().cascade().duplicateDifficult();
        IntStream extra = IntStream.range(0, rows.length)
                .filter(i -> !isRight(i))
                .flatMap(i -> IntStream.range(0, copies).map(copy -> rows[i]));
        return new Level(
                level.seedRun(),
                level.layer(),
                level.depth(),
                IntStream.concat(IntStream.of(rows), extra).toArray(),
                true,
                level.before());
    }

    /** The next level of the layer, if there is to be one. If the layer ends early, {@code notice} is told why. */
    Optional<Level> successor(ExpertTrainers trainers, Consumer<String> notice) {
        if (level.depth() == level.layer().levels()) {
            return Optional.empty();
        }
        String ending = "layer " + level.layer().name() + " ends at level " + level.depth() + ": ";
        StandardisedFeatures features = level.seedRun().features();
        LayerPredictions before = level.before();
        LayerPredictions layerPredictions = LayerPredictions.after(before, onValidation());
        if (level.seedRun().config().cascade().untilNoGain()
                && before != null
                && features.errors(layerPredictions.labels()) >= features.errors(before.labels())) {
            notice.accept(ending + "it gained nothing on validation data");
            return Optional.empty();
        }
        int[] rows = Oversampling.distinct(
                IntStream.of(passedOn()).map(i -> level.rows()[i]).toArray());
        if (rows.length == 0) {
            notice.accept(ending + "no samples are left to pass on");
            return Optional.empty();
        }
        int classes = Oversampling.distinct(features.labels(rows)).length;
        for (LayerConfig.ExpertRef ref : level.layer().expertRefs(level.depth() + 1)) {
            ExpertConfig expert = level.seedRun().config().expert(ref.expert());
            if (classes < trainers.of(expert).minimumClasses()) {
                notice.accept(ending + "the samples left are of " + (classes == 1 ? "one class" : classes + " classes")
                        + ", from which an " + expert.kindName() + " learns nothing");
                return Optional.empty();
            }
        }
        return Optional.of(Level.of(level.seedRun(), level.layer(), level.depth() + 1, rows, layerPredictions));
    }

    /** Positions among the level's rows: the rejected, or the wrong and the least sure. */
    private int[] passedOn() {
        CascadeConfig cascade = level.seedRun().config().cascade();
        int validationCount = level.seedRun().features().plan().validationCount();
        float[] margins = Arrays.copyOfRange(predictions.margins(), validationCount, predictions.size());
        if (cascade.passOnRejected()) {
            return IntStream.range(0, margins.length)
                    .filter(i -> margins[i] < 0)
                    .toArray();
        }
        for (int i = 0; i < margins.length; i++) {
            margins[i] = isRight(i) ? margins[i] : WRONG - margins[i];
        }
        return Ranking.smallest(margins, (int) Math.round(cascade.passOn() * margins.length));
    }

    private boolean isRight(int position) {
        StandardisedFeatures features = level.seedRun().features();
        return predictions.labels()[features.plan().validationCount() + position]
                == features.label(level.rows()[position]);
    }
}
