package io.inksieve.train;

import io.inksieve.config.CascadeConfig;
import io.inksieve.config.SvmConfig;
import io.inksieve.math.Ranking;
import io.inksieve.model.Combiner;
import io.inksieve.model.Member;
import io.inksieve.model.Rule;
import io.inksieve.model.Verdicts;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A stage with its experts and combiner, and as yet no threshold.
 *
 * @param verdicts on the validation rows, followed by those on the level's own rows if
 *     {@linkplain Level#rowsToScore anything learns from them}
 */
record TrainedLevel(
        Level level,
        List<Member> members,
        Combiner combiner,
        Rule rule,
        Verdicts verdicts,
        List<Trained.Curve> losses,
        List<Trained.Curve> fitness) {

    /** Puts every wrong verdict before every right one: no margin is this large. */
    private static final float WRONG = -1000;

    Verdicts onValidation() {
        return level.replica().features().asRecognised(verdicts);
    }

    /** After a trial, the same level with its misread samples duplicated. */
    Level repeated() {
        int[] rows = level.rows();
        int copies = level.replica().config().cascade().duplicateDifficult();
        IntStream extra = IntStream.range(0, rows.length)
                .filter(i -> !isRight(i))
                .flatMap(i -> IntStream.range(0, copies).map(copy -> rows[i]));
        return new Level(
                level.replica(),
                level.layer(),
                level.depth(),
                IntStream.concat(IntStream.of(rows), extra).toArray(),
                true,
                level.before());
    }

    /** The next level of the layer, if there is to be one. If the layer ends early, {@code notice} is told why. */
    Optional<Level> successor(Consumer<String> notice) {
        if (level.depth() == level.layer().levels()) {
            return Optional.empty();
        }
        String ending = "layer " + level.layer().name() + " ends at level " + level.depth() + ": ";
        Features features = level.replica().features();
        Tally before = level.before();
        Tally tally = Tally.after(before, onValidation());
        if (level.replica().config().cascade().untilNoGain()
                && before != null
                && features.errors(tally.labels()) >= features.errors(before.labels())) {
            notice.accept(ending + "it gained nothing on validation data");
            return Optional.empty();
        }
        int[] rows =
                IntStream.of(passedOn()).map(i -> level.rows()[i]).distinct().toArray();
        if (rows.length == 0) {
            notice.accept(ending + "no samples are left to pass on");
            return Optional.empty();
        }
        if (hasSvm() && IntStream.of(rows).map(features::label).distinct().count() < 2) {
            notice.accept(ending + "the samples left are of one class, from which an svm learns nothing");
            return Optional.empty();
        }
        return Optional.of(Level.of(level.replica(), level.layer(), level.depth() + 1, rows, tally));
    }

    /** Positions among the level's rows: the rejected, or the wrong and the least sure. */
    private int[] passedOn() {
        CascadeConfig cascade = level.replica().config().cascade();
        int held = level.replica().features().plan().held();
        float[] ease = Arrays.copyOfRange(verdicts.margins(), held, verdicts.size());
        if (cascade.passOnRejected()) {
            return IntStream.range(0, ease.length).filter(i -> ease[i] < 0).toArray();
        }
        for (int i = 0; i < ease.length; i++) {
            ease[i] = isRight(i) ? ease[i] : WRONG - ease[i];
        }
        return Ranking.smallest(ease, (int) Math.round(cascade.passOn() * ease.length));
    }

    private boolean hasSvm() {
        return level.seats().stream().anyMatch(seat -> seat.recipe() instanceof SvmConfig);
    }

    private boolean isRight(int position) {
        Features features = level.replica().features();
        return verdicts.labels()[features.plan().held() + position] == features.label(level.rows()[position]);
    }
}
