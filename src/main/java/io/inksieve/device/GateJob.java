package io.inksieve.device;

import io.inksieve.decision.Combiner;
import io.inksieve.hyperparameter.GeneticAlgorithmConfig;
import io.inksieve.math.RandomStream;

/**
 * The gates of one stage, to be evolved.
 *
 * @param first where the samples to measure fitness on start among the scores
 * @param count how many there are
 * @param prior for a product, the exponents that an earlier stage gave the first experts; otherwise empty
 */
public record GateJob(DeviceScores scores, int first, int count, Kind kind, float[] prior, RandomStream random) {

    public enum Kind {
        /** A gate for each expert, with a gene for each class. Fitness is the squared error. */
        EACH,
        /** One gate, with a gene for each expert and class. Fitness is the squared error. */
        JOINT,
        /** A weighted product. The first gene scales the prior, and each further expert has one. Fitness is the log-loss. */
        PRODUCT
    }

    /** The thesis's gates. */
    public GateJob(DeviceScores scores, int first, int count, boolean joint, RandomStream random) {
        this(scores, first, count, joint ? Kind.JOINT : Kind.EACH, new float[0], random);
    }

    public int genes(int experts, int classes) {
        return kind == Kind.PRODUCT ? 1 + experts - prior.length : experts * classes;
    }

    /** What a chromosome stands for. */
    public Combiner combiner(float[] chromosome) {
        if (kind != Kind.PRODUCT) {
            return new Combiner.Gates(chromosome, kind == Kind.JOINT);
        }
        float[] exponents = new float[prior.length + chromosome.length - 1];
        for (int e = 0; e < exponents.length; e++) {
            exponents[e] = e < prior.length ? chromosome[0] * prior[e] : chromosome[1 + e - prior.length];
        }
        return new Combiner.Product(exponents);
    }

    /** How many samples fitness is measured on. */
    public int samples(GeneticAlgorithmConfig evolution) {
        return Math.min(count, evolution.samples());
    }

    /** Where the i-th of those is among the scores. An even stride would meet copies of the same few images. */
    public int position(int i) {
        return first + random.fork(-1).permuted(i, count);
    }
}
