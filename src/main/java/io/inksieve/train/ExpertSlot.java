package io.inksieve.train;

import io.inksieve.config.ExpertConfig;
import io.inksieve.config.ViewConfig;
import io.inksieve.model.EnsembleMember;
import io.inksieve.model.Expert;
import io.inksieve.model.InnerView;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The place of one expert in a level. */
record ExpertSlot(Level level, int index) {
    /** A seat's expert once trained. */
    record Filled(EnsembleMember member, TrainingResult.Curve losses) {}

    StandardisedFeatures features() {
        return level.seedRun().features();
    }

    String view() {
        return level.layer().expertRefs().get(index).view();
    }

    ExpertConfig expertConfig() {
        return level.seedRun()
                .config()
                .expert(level.layer().expertRefs().get(index).expert());
    }

    String name() {
        return level.name() + "/" + view();
    }

    String key() {
        return level.key() + " " + index;
    }

    int[] columns() {
        return level.seedRun().views().columns(view());
    }

    /** The member whose inner features are this seat's view, if it has such a view. */
    Optional<EnsembleMember> source() {
        SeedRun seedRun = level.seedRun();
        return seedRun.config().views().get(view()) instanceof ViewConfig.Inner inner
                ? seedRun.members(inner.layer()).stream()
                        .filter(EnsembleMember::readsGlyph)
                        .findFirst()
                : Optional.empty();
    }

    Filled filledBy(Expert expert, float[] losses) {
        return filledBy(expert, null, losses);
    }

    Filled filledBy(Expert expert, @Nullable InnerView innerView, float[] losses) {
        return new Filled(
                new EnsembleMember(view(), columns(), expert, innerView),
                new TrainingResult.Curve(level.name(), view(), losses));
    }
}
