package io.inksieve.cascade;

import io.inksieve.expert.Expert;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.feature.Standardiser;
import io.inksieve.image.Normalisation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A whole trained recogniser, from pixels to a decision. Immutable.
 *
 * @param outlierClass whether experts score one more class after the named ones, for all that is no single character.
 *     A stage that chooses it accepts nothing.
 * @param members every expert, once; stages refer to them by index
 * @param fallback gives the best guess for a sample that no stage accepts; without one, the last stage does
 */
public record Cascade(
        List<String> classes,
        boolean outlierClass,
        Normalisation normalisation,
        FeatureLayout features,
        Standardiser standardiser,
        List<EnsembleMember> members,
        List<Stage> stages,
        @Nullable Stage fallback,
        ThresholdPolicy thresholdPolicy) {

    public Cascade {
        classes = List.copyOf(classes);
        members = List.copyOf(members);
        stages = List.copyOf(stages);
        int width = features.width();
        int outputs = classes.size() + (outlierClass ? 1 : 0);
        require(!classes.isEmpty(), "there is no class");
        require(!stages.isEmpty(), "there is no stage");
        require(standardiser.fits(width), "the scaling does not fit");
        for (EnsembleMember member : members) {
            require(member.expert().classes() == outputs, "an expert has the wrong number of classes");
            require(Arrays.stream(member.columns()).allMatch(c -> c >= 0 && c < width), "a view is out of range");
            InnerView innerView = member.innerView();
            require(innerView == null || members.contains(innerView.source()), "an inner view lacks its source");
        }
        for (Stage stage : stages) {
            requireFit(stage, members.size(), outputs);
        }
        if (fallback != null) {
            requireFit(fallback, members.size(), outputs);
        }
    }

    /** How many classes each expert scores. */
    public int outputs() {
        return classes.size() + (outlierClass ? 1 : 0);
    }

    /** The stage whose label stands when nothing may be rejected. */
    public Stage effectiveFallback() {
        return fallback != null ? fallback : stages.get(stages.size() - 1);
    }

    public Cascade with(ThresholdPolicy other) {
        return new Cascade(
                classes, outlierClass, normalisation, features, standardiser, members, stages, fallback, other);
    }

    public Cascade withStages(List<Stage> others, @Nullable Stage otherFallback) {
        return new Cascade(
                classes,
                outlierClass,
                normalisation,
                features,
                standardiser,
                members,
                others,
                otherFallback,
                thresholdPolicy);
    }

    /** The same cascade, with another expert in the place of each member's. */
    public Cascade withExperts(List<Expert> experts) {
        return new Cascade(
                classes,
                outlierClass,
                normalisation,
                features,
                standardiser,
                membersWith(experts),
                stages,
                fallback,
                thresholdPolicy);
    }

    /** The members with other experts, each inner view reading the new one of its source. */
    public List<EnsembleMember> membersWith(List<Expert> experts) {
        List<EnsembleMember> others = new ArrayList<>();
        for (EnsembleMember member : members) {
            InnerView inner = member.innerView();
            others.add(new EnsembleMember(
                    member.view(),
                    member.columns(),
                    experts.get(others.size()),
                    inner == null
                            ? null
                            : new InnerView(others.get(members.indexOf(inner.source())), inner.standardiser()),
                    member.glyph()));
        }
        return others;
    }

    private static void requireFit(Stage stage, int members, int classes) {
        int experts = stage.members().size();
        require(stage.members().stream().allMatch(m -> m >= 0 && m < members), "a stage lacks an expert");
        require(stage.combiner().fits(experts, classes), "a combiner has the wrong number of weights");
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
