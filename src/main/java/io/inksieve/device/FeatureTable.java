package io.inksieve.device;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.feature.ClassMoments;
import io.inksieve.feature.Standardiser;
import java.util.List;

/** A row of features and a label for each sample, on a device. */
public interface FeatureTable extends AutoCloseable {
    /** The moments of a run of rows. Call it before {@link #standardise}. */
    ClassMoments moments(int first, int count);

    /** From now on, networks read scaled features. Call it once, before training or scoring. */
    void standardise(Standardiser standardiser);

    /** Runs the members that are {@linkplain EnsembleMember#isPlainMlp plain MLPs} on the given rows. The caller {@linkplain DeviceScores#write writes} the others' scores. */
    DeviceScores score(List<EnsembleMember> members, int[] rows);

    /** Copies a run of rows to the host, for checks. Call it before {@link #standardise}. */
    float[] read(int first, int count);

    @Override
    void close();
}
