package io.inksieve.device;

import io.inksieve.feature.ClassMoments;
import io.inksieve.feature.Scaling;
import io.inksieve.model.Member;
import java.util.List;

/** A row of features and a label for each sample, on a device. */
public interface Table extends AutoCloseable {
    /** The moments of a run of rows. Call it before {@link #standardise}. */
    ClassMoments moments(int first, int count);

    /** From now on, networks read scaled features. Call it once, before training or scoring. */
    void standardise(Scaling scaling);

    /** Runs the members that are {@linkplain Member#isPlainMlp plain MLPs} on the given rows. The caller {@linkplain Scores#write writes} the others' scores. */
    Scores score(List<Member> members, int[] rows);

    /** Copies a run of rows to the host, for checks. Call it before {@link #standardise}. */
    float[] read(int first, int count);

    @Override
    void close();
}
