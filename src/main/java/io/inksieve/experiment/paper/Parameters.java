package io.inksieve.experiment.paper;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.Stage;
import io.inksieve.config.CascadeConfig;
import io.inksieve.config.CnnConfig;
import io.inksieve.config.Config;
import io.inksieve.config.LayerConfig;
import io.inksieve.config.Measure;
import io.inksieve.decision.Combiner;
import io.inksieve.expert.Expert;
import io.inksieve.expert.svm.Svm;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The parameters of a trained model's stages. Empty results mean no such stage, expert or parameter. */
record Parameters(Config config, Cascade cascade) {
    Optional<Measurement> of(Measure.Parameter measure) {
        return cascade.stages().stream()
                .filter(stage -> stage.name().equals(measure.stage())
                        && measure.expert() < stage.members().size())
                .findFirst()
                .flatMap(stage -> value(stage, measure.expert(), measure.of()))
                .map(value -> new Measurement(value, "", 0));
    }

    private Optional<Double> value(Stage stage, int place, Measure.Choice choice) {
        Expert expert = cascade.members().get(stage.members().get(place)).expert();
        return switch (choice) {
            case COST -> expert instanceof Svm svm ? Optional.of(cost(svm)) : Optional.empty();
            case LOG2_GAMMA ->
                expert instanceof Svm svm ? Optional.of(Math.log(svm.gamma()) / Math.log(2)) : Optional.empty();
            case EPOCHS -> epochs(stage, place);
            case WEIGHT ->
                stage.combiner() instanceof Combiner.Product product
                        ? Optional.of(relativeWeights(product)[place])
                        : Optional.empty();
        };
    }

    /** The weights over the greatest of them. */
    static double[] relativeWeights(Combiner.Product product) {
        float[] weights = product.weights();
        double greatest = IntStream.range(0, weights.length)
                .mapToDouble(e -> weights[e])
                .max()
                .orElseThrow();
        return IntStream.range(0, weights.length)
                .mapToDouble(e -> weights[e] / greatest)
                .toArray();
    }

    /**
     * A model does not store the cost, but the cost caps the coefficients, and any sample inside the margin reaches the
     * cap. If none does, every cost from the greatest coefficient up gives the same machines.
     */
    private static double cost(Svm svm) {
        double greatest = 0;
        for (Svm.Support support : svm.supports()) {
            for (float coefficient : support.coefficients()) {
                greatest = Math.max(greatest, Math.abs(coefficient));
            }
        }
        return greatest;
    }

    private Optional<Double> epochs(Stage stage, int place) {
        for (CascadeConfig.Layer layer : config.cascade().resolved()) {
            for (int depth = 1; depth <= layer.levels(); depth++) {
                List<LayerConfig.ExpertRef> own = layer.expertRefs(depth);
                if (stage.name().equals(layer.name() + "." + depth)
                        && place < own.size()
                        && config.expert(own.get(place).expert()) instanceof CnnConfig cnn) {
                    return Optional.of((double) cnn.epochs());
                }
            }
        }
        return Optional.empty();
    }
}
