package io.inksieve.device;

import io.inksieve.expert.mlp.Mlp;
import io.inksieve.feature.Projection;
import io.inksieve.hyperparameter.MlpHyperparameters;
import io.inksieve.hyperparameter.StepSchedule;
import io.inksieve.math.RandomStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Networks that train together. None affects another, so each comes out as it would alone, up to cuBLAS's rounding. */
public record MlpGroup(MlpHyperparameters hyperparameters, List<Network> networks) {
    public MlpGroup {
        networks = List.copyOf(networks);
        if (networks.stream().anyMatch(network -> network.rows().length != hyperparameters.samples())) {
            throw new IllegalArgumentException("the networks of a group need equally many samples");
        }
        if (networks.stream().anyMatch(network -> network.hidden(hyperparameters) > hyperparameters.hidden())) {
            throw new IllegalArgumentException("a network is wider than its group");
        }
        for (Network network : networks) {
            Mlp start = network.start();
            if (start != null
                    && (start.inputs() != network.inputs()
                            || start.hidden() != hyperparameters.hidden()
                            || network.narrowed() != null
                            || start.classes() != hyperparameters.classes())) {
                throw new IllegalArgumentException("the weights that " + network.name() + " starts from do not fit it");
            }
        }
    }

    /** Networks with equal sources read the same rows in the same order. Rows are compared by identity. */
    public record Source(FeatureTable table, int[] rows, RandomStream order) {}

    /**
     * One network to train.
     *
     * @param columns of the table, its inputs
     * @param rows of the table, its samples
     * @param weights draws its first weights
     * @param order forked by epoch, it shuffles the rows
     * @param projection what the columns go through first, if anything
     * @param targets the output that stands for each class, if not the class itself
     * @param narrowed its hidden units, if it has fewer than its group
     * @param start the weights to go on from, in place of random ones
     */
    public record Network(
            String name,
            FeatureTable table,
            int[] columns,
            int[] rows,
            RandomStream weights,
            RandomStream order,
            @Nullable Projection projection,
            int @Nullable [] targets,
            @Nullable Integer narrowed,
            @Nullable Mlp start) {

        /** A network that reads its columns as they are, and has an output for every class. */
        public Network(
                String name, FeatureTable table, int[] columns, int[] rows, RandomStream weights, RandomStream order) {
            this(name, table, columns, rows, weights, order, null, null, null);
        }

        /** A network that starts from random weights. */
        public Network(
                String name,
                FeatureTable table,
                int[] columns,
                int[] rows,
                RandomStream weights,
                RandomStream order,
                @Nullable Projection projection,
                int @Nullable [] targets,
                @Nullable Integer narrowed) {
            this(name, table, columns, rows, weights, order, projection, targets, narrowed, null);
        }

        /** The same network, going on from {@code trained}, which has its inputs and its group's other sizes. */
        public Network from(Mlp trained) {
            return new Network(name, table, columns, rows, weights, order, projection, targets, narrowed, trained);
        }

        /** How many inputs the network has while it trains. */
        public int inputs() {
            return projection == null ? columns.length : projection.outputs();
        }

        public int hidden(MlpHyperparameters hyperparameters) {
            return narrowed == null ? hyperparameters.hidden() : narrowed;
        }

        /** The network with these compact weights, as one that reads the columns. */
        public Mlp finished(MlpHyperparameters hyperparameters, float[] trained) {
            float[] all = projection == null ? trained : projection.foldInto(trained, hidden(hyperparameters));
            return new Mlp(
                    hyperparameters.activation(),
                    columns.length,
                    hidden(hyperparameters),
                    hyperparameters.classes(),
                    all);
        }

        public Source source() {
            return new Source(table, rows, order);
        }

        /** Stops the run if an epoch's loss is no longer a number. */
        public float checked(float loss, int epoch) {
            return StepSchedule.checked(loss, name, epoch);
        }
    }
}
