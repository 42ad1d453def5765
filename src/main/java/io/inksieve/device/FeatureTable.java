package io.inksieve.device;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.expert.mlp.Verifiers;
import io.inksieve.feature.ClassMoments;
import io.inksieve.feature.Standardiser;
import java.util.List;
import java.util.Optional;

/** A row of features and a label for each sample, on a device. */
public interface FeatureTable extends AutoCloseable {
    /** The moments of a run of rows. Call it before {@link #standardise}. */
    ClassMoments moments(int first, int count);

    /** From now on, networks read scaled features. Call it once, before training or scoring. */
    void standardise(Standardiser standardiser);

    /** An MLP or verifiers that read columns of the table. Every device scores these. */
    static boolean isMlpsOnColumns(EnsembleMember member) {
        return member.innerView() == null && (member.expert() instanceof Mlp || member.expert() instanceof Verifiers);
    }

    /** Whether {@link #score} runs this member. */
    boolean scores(EnsembleMember member);

    /** Runs the members that it {@link #scores} on the given rows. The caller fills in the others' scores. */
    DeviceScores score(List<EnsembleMember> members, int[] rows);

    /**
     * The inner features that a member makes of the rows' glyphs, a row each, if the device runs such a member. They
     * are not standardised.
     */
    Optional<float[]> innerFeatures(EnsembleMember source, int[] rows);

    /** Copies a run of rows to the host, for checks. Call it before {@link #standardise}. */
    float[] read(int first, int count);

    @Override
    void close();
}
