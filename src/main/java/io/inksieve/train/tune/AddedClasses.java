package io.inksieve.train.tune;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.Stage;
import io.inksieve.decision.Combiner;
import io.inksieve.expert.Expert;
import io.inksieve.expert.cnn.Cnn;
import io.inksieve.expert.cnn.CnnLayer;
import io.inksieve.expert.cnn.Convolution;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.system.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Gives a cascade's networks and gates an output for each new class. The outlier class stays last. */
final class AddedClasses {
    private final int known;
    private final int added;
    private final int outputs;

    private AddedClasses(Cascade cascade, int added) {
        known = cascade.classes().size();
        outputs = cascade.outputs();
        this.added = added;
    }

    /** The cascade with those of {@code classes} that it lacks. {@code name} is what to call it in a message. */
    static Cascade to(Cascade cascade, List<String> classes, String name) {
        List<String> fresh = classes.stream()
                .filter(each -> !cascade.classes().contains(each))
                .toList();
        if (fresh.isEmpty()) {
            return cascade;
        }
        Function<String, BadInputException> refusal =
                part -> new BadInputException(name + ": cannot learn the new class '" + fresh.get(0) + "', because its "
                        + part + " cannot be given more outputs; train a new model instead");
        AddedClasses widening = new AddedClasses(cascade, fresh.size());
        List<Expert> experts = cascade.members().stream()
                .map(member -> widening.expert(member.expert(), refusal))
                .toList();
        Stage fallback = cascade.fallback();
        return new Cascade(
                Stream.concat(cascade.classes().stream(), fresh.stream()).toList(),
                cascade.outlierClass(),
                cascade.normalisation(),
                cascade.features(),
                cascade.standardiser(),
                cascade.membersWith(experts),
                cascade.stages().stream()
                        .map(stage -> widening.stage(stage, refusal))
                        .toList(),
                fallback == null ? null : widening.stage(fallback, refusal),
                cascade.thresholdPolicy());
    }

    private Expert expert(Expert expert, Function<String, BadInputException> refusal) {
        if (expert instanceof Mlp mlp) {
            return new Mlp(
                    mlp.activation(),
                    mlp.inputs(),
                    mlp.hidden(),
                    outputs + added,
                    widened(mlp.weights(), (mlp.inputs() + 1) * mlp.hidden()));
        } else if (expert instanceof Cnn cnn) {
            List<CnnLayer> layers = new ArrayList<>(cnn.layers());
            Convolution last = (Convolution) layers.remove(layers.size() - 1);
            Convolution.Shape shape = last.shape();
            layers.add(new Convolution(
                    new Convolution.Shape(
                            shape.size(), shape.stride(), shape.border(), shape.inputs(), outputs + added, false),
                    widened(last.weights(), 0)));
            return new Cnn(layers);
        }
        throw refusal.apply(expert.type().tag() + " expert");
    }

    private Stage stage(Stage stage, Function<String, BadInputException> refusal) {
        Combiner combiner = stage.combiner() instanceof Combiner.Gates gates
                ? new Combiner.Gates(widened(gates.weights(), 0), gates.joint())
                : stage.combiner();
        if (!combiner.fits(stage.members().size(), outputs + added)) {
            throw refusal.apply(combiner.kind() + " combiner");
        }
        return new Stage(stage.name(), stage.members(), combiner, stage.rule(), stage.calibration(), stage.floor());
    }

    /** From {@code first} on, the weights are rows of one for each class. A new class gets the row's mean, so it wins nowhere yet. */
    private float[] widened(float[] weights, int first) {
        int rows = (weights.length - first) / outputs;
        float[] wider = Arrays.copyOf(weights, weights.length + rows * added);
        for (int row = 0; row < rows; row++) {
            int from = first + row * outputs;
            int to = from + row * added;
            float sum = 0;
            for (int c = 0; c < outputs; c++) {
                sum += weights[from + c];
                wider[to + c + (c < known ? 0 : added)] = weights[from + c];
            }
            Arrays.fill(wider, to + known, to + known + added, sum / outputs);
        }
        return wider;
    }
}
