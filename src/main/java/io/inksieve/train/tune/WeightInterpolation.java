package io.inksieve.train.tune;

import io.inksieve.cascade.Cascade;
import io.inksieve.expert.Expert;
import io.inksieve.expert.cnn.Cnn;
import io.inksieve.expert.cnn.CnnLayer;
import io.inksieve.expert.cnn.Convolution;
import io.inksieve.expert.mlp.Mlp;
import java.util.stream.IntStream;

/**
 * Mixes a tuned network's weights with those that it started from. The two lie in one basin of the
 * loss, so the mixture keeps most of what each can read.
 */
final class WeightInterpolation {
    private WeightInterpolation() {}

    /** {@code start + share * (tuned - start)}, for each network of two cascades of one shape. */
    static Cascade between(Cascade start, Cascade tuned, float share) {
        return tuned.withExperts(IntStream.range(0, tuned.members().size())
                .mapToObj(i -> between(
                        start.members().get(i).expert(), tuned.members().get(i).expert(), share))
                .toList());
    }

    private static Expert between(Expert start, Expert tuned, float share) {
        if (start instanceof Mlp from && tuned instanceof Mlp to) {
            return new Mlp(
                    to.activation(),
                    to.inputs(),
                    to.hidden(),
                    to.classes(),
                    between(from.weights(), to.weights(), share));
        } else if (start instanceof Cnn from && tuned instanceof Cnn to) {
            return new Cnn(IntStream.range(0, to.layers().size())
                    .mapToObj(i -> between(from.layers().get(i), to.layers().get(i), share))
                    .toList());
        }
        return tuned;
    }

    private static CnnLayer between(CnnLayer start, CnnLayer tuned, float share) {
        return start instanceof Convolution from && tuned instanceof Convolution to
                ? new Convolution(to.shape(), between(from.weights(), to.weights(), share))
                : tuned;
    }

    private static float[] between(float[] start, float[] tuned, float share) {
        float[] mixed = new float[start.length];
        for (int i = 0; i < mixed.length; i++) {
            mixed[i] = start[i] + share * (tuned[i] - start[i]);
        }
        return mixed;
    }
}
