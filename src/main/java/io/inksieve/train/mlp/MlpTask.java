package io.inksieve.train.mlp;

import io.inksieve.config.MlpConfig;
import io.inksieve.device.MlpGroup;
import io.inksieve.expert.mlp.Verifier;
import io.inksieve.hyperparameter.MlpHyperparameters;
import io.inksieve.math.RandomStream;
import io.inksieve.train.ExpertJob;
import io.inksieve.train.TrainingData;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One MLP to train. A job has one task, or one for each of its verifiers or of the sizes that it tries.
 *
 * @param part numbers the job's tasks
 * @param classes those that a verifier tells apart; empty for a recogniser, which learns them all
 */
record MlpTask(ExpertJob<?> job, int part, MlpConfig config, String view, int[] rows, List<Integer> classes) {

    /** For each of {@code all} classes of the data, the output that should answer it, or -1. */
    static int[] targets(List<Integer> classes, int all) {
        return IntStream.range(0, all)
                .map(c -> classes.isEmpty() ? c : Verifier.target(classes, c))
                .toArray();
    }

    String checkpointKey() {
        return part == 0 ? job.checkpointKey() : job.checkpointKey() + " " + part;
    }

    MlpHyperparameters hyperparameters() {
        int outputs = classes.isEmpty() ? job.data().classes() : Verifier.outputs(classes);
        return config.hyperparameters(rows.length, outputs, job.data().share(rows.length));
    }

    MlpGroup.Network network() {
        TrainingData data = job.data();
        int[] targets = targets(classes, data.classes());
        RandomStream weights = job.random("weights");
        return new MlpGroup.Network(
                job.stage() + "/" + view + (classes.isEmpty() ? "" : " " + classes),
                data.table(),
                data.columns(view),
                rows,
                part == 0 ? weights : weights.fork(part),
                // One order for all networks of a depth: where they share rows, a row is fetched from memory once.
                RandomStream.of(job.experiment().seed(), "order").fork(job.depth()),
                data.projection(view, rows, targets).orElse(null),
                classes.isEmpty() ? null : targets,
                config.hiddenSearch().isEmpty()
                        ? null
                        : config.sizes(rows.length, data.share(rows.length)).get(part));
    }
}
