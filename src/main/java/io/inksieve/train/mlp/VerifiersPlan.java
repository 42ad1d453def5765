package io.inksieve.train.mlp;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.config.MlpConfig;
import io.inksieve.config.VerifiersConfig;
import io.inksieve.device.TrainedMlp;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.expert.mlp.Verifier;
import io.inksieve.expert.mlp.Verifiers;
import io.inksieve.math.RandomStream;
import io.inksieve.metrics.LearningCurve;
import io.inksieve.system.BadInputException;
import io.inksieve.train.ExpertJob;
import io.inksieve.train.TrainedExpert;
import io.inksieve.train.TrainingContext;
import io.inksieve.train.TrainingData;
import io.inksieve.train.data.Oversampling;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A {@code verifiers} expert: a network for each set of classes that has samples, and last any recogniser. */
record VerifiersPlan(ExpertJob<VerifiersConfig> job, List<MlpTask> tasks) implements MlpPlan {

    static VerifiersPlan of(ExpertJob<VerifiersConfig> job) {
        VerifiersConfig config = job.config();
        TrainingData data = job.data();
        List<MlpTask> tasks = new ArrayList<>();
        for (List<Integer> classes : groups(config, data.images().classes())) {
            int[] targets = MlpTask.targets(classes, data.classes());
            int[][] byOutput =
                    Oversampling.byGroup(data.rows(), Verifier.outputs(classes), row -> targets[data.label(row)]);
            int[] rows = Oversampling.evened(
                    byOutput, config.samples(), RandomStream.of(job.experiment().seed(), "verifier samples"));
            if (rows.length > 0) {
                tasks.add(new MlpTask(job, tasks.size(), mlp(job, config.expert()), job.view(), rows, classes));
            }
        }
        if (tasks.isEmpty()) {
            throw new BadInputException("the verifiers of " + job.name() + " have no samples of their classes");
        }
        VerifiersConfig.Recogniser first = config.recogniser();
        if (first != null) {
            tasks.add(new MlpTask(job, tasks.size(), mlp(job, first.expert()), first.view(), data.rows(), List.of()));
        }
        return new VerifiersPlan(job, tasks);
    }

    private static MlpConfig mlp(ExpertJob<?> job, String name) {
        return (MlpConfig) job.experiment().expert(name);
    }

    private static List<List<Integer>> groups(VerifiersConfig verifiers, List<String> names) {
        return switch (verifiers.kind()) {
            case CLASS_SPECIFIC ->
                IntStream.range(0, names.size()).mapToObj(List::of).toList();
            case PAIRWISE ->
                IntStream.range(0, names.size())
                        .boxed()
                        .flatMap(a -> IntStream.range(a + 1, names.size()).mapToObj(b -> List.of(a, b)))
                        .toList();
            case CLUSTER ->
                verifiers.clusters().stream()
                        .map(cluster ->
                                cluster.stream().map(name -> index(names, name)).toList())
                        .toList();
        };
    }

    private static int index(List<String> names, String name) {
        if (!names.contains(name)) {
            throw new BadInputException("a verifier's cluster names the class '" + name + "', which the data lacks");
        }
        return names.indexOf(name);
    }

    @Override
    public TrainedExpert finish(List<TrainedMlp> trained, TrainingContext context) {
        int last = tasks.size() - 1;
        Mlp recogniser =
                job.config().recogniser() == null ? null : trained.get(last).mlp();
        List<Verifier> verifiers = IntStream.range(0, recogniser == null ? tasks.size() : last)
                .mapToObj(
                        i -> new Verifier(tasks.get(i).classes(), trained.get(i).mlp()))
                .toList();
        int[] columns = Stream.concat(Stream.of(job.view()), job.config().otherViews().stream())
                .flatMapToInt(view -> IntStream.of(job.data().columns(view)))
                .toArray();
        return new TrainedExpert(
                new EnsembleMember(job.view(), columns, new Verifiers(job.data().classes(), verifiers, recogniser)),
                new LearningCurve(
                        job.stage(), tasks.get(last).view(), trained.get(last).losses()));
    }
}
