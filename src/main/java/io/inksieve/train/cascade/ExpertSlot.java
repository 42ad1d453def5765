package io.inksieve.train.cascade;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.cascade.InnerView;
import io.inksieve.config.ExpertConfig;
import io.inksieve.config.ViewConfig;
import io.inksieve.expert.Expert;
import io.inksieve.train.TrainingResult;
import io.inksieve.train.data.StandardisedFeatures;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The place of one expert in a level. */
public record ExpertSlot(Level level, int index) {
    /** A seat's expert once trained. */
    public record Filled(EnsembleMember member, TrainingResult.Curve losses) {}

    public StandardisedFeatures features() {
        return level.seedRun().features();
    }

    public String view() {
        return level.layer().expertRefs().get(index).view();
    }

    public ExpertConfig expertConfig() {
        return level.seedRun()
                .config()
                .expert(level.layer().expertRefs().get(index).expert());
    }

    public String name() {
        return level.name() + "/" + view();
    }

    public String key() {
        return level.key() + " " + index;
    }

    public int[] columns() {
        return level.seedRun().views().columns(view());
    }

    /** The member whose inner features are this seat's view, if it has such a view. */
    public Optional<EnsembleMember> source() {
        SeedRun seedRun = level.seedRun();
        return seedRun.config().views().get(view()) instanceof ViewConfig.Inner inner
                ? seedRun.members(inner.layer()).stream()
                        .filter(EnsembleMember::readsGlyph)
                        .findFirst()
                : Optional.empty();
    }

    public Filled filledBy(Expert expert, float[] losses) {
        return filledBy(expert, null, losses);
    }

    public Filled filledBy(Expert expert, @Nullable InnerView innerView, float[] losses) {
        return new Filled(
                new EnsembleMember(view(), columns(), expert, innerView),
                new TrainingResult.Curve(level.name(), view(), losses));
    }
}
