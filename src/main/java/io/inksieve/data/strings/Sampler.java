package io.inksieve.data.strings;

import io.inksieve.math.RandomStream;
import java.util.List;

/** The random choices for one strip, in the order in which they are asked for. */
final class Sampler {
    private final RandomStream random;
    private final int strip;
    private int draws;

    Sampler(RandomStream random, int strip) {
        this.random = random;
        this.strip = strip;
    }

    float between(double least, double most) {
        return (float) (least + (most - least) * random.uniform(strip, draws++));
    }

    /** Between the two, and more often near {@code usual}. */
    float near(double usual, double rare) {
        return (float) (usual + (rare - usual) * between(0, 1) * between(0, 1));
    }

    /** Between minus and plus {@code most}, and more often near 0. */
    float jitter(double most) {
        float first = between(0, most);
        return first - between(0, most);
    }

    boolean chance(double probability) {
        return between(0, 1) < probability;
    }

    int below(int bound) {
        return random.below(bound, strip, draws++);
    }

    <T> T among(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    /** Like a sine of period 1, in arithmetic that every platform rounds alike. */
    static float wave(float turns) {
        float phase = turns - (float) Math.floor(turns) - 0.5f;
        return 16 * phase * (0.5f - Math.abs(phase));
    }
}
