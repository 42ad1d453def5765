package io.inksieve.train;

import io.inksieve.config.ExpertConfig;
import io.inksieve.config.ViewConfig;
import io.inksieve.model.Expert;
import io.inksieve.model.Member;
import io.inksieve.model.Tap;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The place of one expert in a level. */
record Seat(Level level, int index) {
    /** A seat's expert once trained. */
    record Filled(Member member, Trained.Curve losses) {}

    Features features() {
        return level.replica().features();
    }

    String view() {
        return level.layer().seats().get(index).view();
    }

    ExpertConfig recipe() {
        return level.replica().config().expert(level.layer().seats().get(index).expert());
    }

    String name() {
        return level.name() + "/" + view();
    }

    String key() {
        return level.key() + " " + index;
    }

    int[] columns() {
        return level.replica().views().columns(view());
    }

    /** The member whose inner features are this seat's view, if it has such a view. */
    Optional<Member> source() {
        Replica replica = level.replica();
        return replica.config().views().get(view()) instanceof ViewConfig.Inner inner
                ? replica.members(inner.layer()).stream()
                        .filter(Member::readsGlyph)
                        .findFirst()
                : Optional.empty();
    }

    Filled filledBy(Expert expert, float[] losses) {
        return filledBy(expert, null, losses);
    }

    Filled filledBy(Expert expert, @Nullable Tap tap, float[] losses) {
        return new Filled(new Member(view(), columns(), expert, tap), new Trained.Curve(level.name(), view(), losses));
    }
}
