package io.inksieve.experiment.paper;

import io.inksieve.cascade.Prediction;
import io.inksieve.cascade.Stage;
import io.inksieve.config.Measure;
import io.inksieve.decision.Combiner;
import io.inksieve.metrics.Evaluation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How far a stage's best class leads its second on each image, and whether the best is right.
 *
 * <p>A product is taken as Niu's equation 21 has it. Scaled to add up to 1, as it is in recognition, it would rank the
 * classes alike but pass far more images at the same threshold.
 */
final class Leads {
    private final double[] leads;
    private final boolean[] right;

    Leads(double[] leads, boolean[] right) {
        this.leads = leads;
        this.right = right;
    }

    static Leads of(StageEvaluation images, int stage) {
        Evaluation scaled = images.gaps(stage);
        Stage own = images.whole().cascade().stages().get(stage);
        boolean[] right = new boolean[scaled.size()];
        for (int i = 0; i < right.length; i++) {
            right[i] = scaled.isRight(i);
        }
        double[] leads = own.combiner() instanceof Combiner.Product product
                ? ofProduct(
                        own.members().stream().map(images::scores).toList(),
                        Parameters.relativeWeights(product),
                        scaled.cascade().outputs())
                : scaled.predictions().stream()
                        .mapToDouble(Prediction::confidence)
                        .toArray();
        return new Leads(leads, right);
    }

    /** {@code scores} has, for each expert, a row of {@code classes} confidences an image. */
    static double[] ofProduct(List<float[]> scores, double[] weights, int classes) {
        double[] leads = new double[scores.get(0).length / classes];
        double[] products = new double[classes];
        for (int image = 0; image < leads.length; image++) {
            for (int c = 0; c < classes; c++) {
                double log = 0;
                for (int e = 0; e < weights.length; e++) {
                    log += weights[e] * Combiner.Product.log(scores.get(e)[image * classes + c]);
                }
                products[c] = Math.exp(log);
            }
            Arrays.sort(products);
            leads[image] = products[classes - 1] - (classes > 1 ? products[classes - 2] : 0);
        }
        return leads;
    }

    int size() {
        return leads.length;
    }

    double mean() {
        return DoubleStream.of(leads).average().orElseThrow();
    }

    /** The least threshold at which at most this share of all the images is accepted and wrong. */
    double thresholdFor(double error) {
        double[] wrong = IntStream.range(0, size())
                .filter(i -> !right[i])
                .mapToDouble(i -> leads[i])
                .sorted()
                .toArray();
        // The small term keeps a product such as 0.29 * 100 from falling just short of its whole number.
        int toReject = wrong.length - (int) (error * size() + 1e-9);
        return toReject <= 0 ? 0 : Math.nextUp(wrong[toReject - 1]);
    }

    Measurement at(double threshold, Measure.Rate rate, boolean percent) {
        long recognised = accepted(threshold, true);
        long wrong = accepted(threshold, false);
        return switch (rate) {
            case RECOGNISED -> Measurement.count(recognised, size(), percent);
            case REJECTED -> Measurement.count(size() - recognised - wrong, size(), percent);
            case WRONG -> Measurement.count(wrong, size(), percent);
            case RELIABILITY -> Measurement.count(size() - wrong, size(), percent);
            case THRESHOLD -> new Measurement(threshold, "", 0);
        };
    }

    private long accepted(double threshold, boolean rightly) {
        return IntStream.range(0, size())
                .filter(i -> leads[i] >= threshold && right[i] == rightly)
                .count();
    }
}
