package io.inksieve.train.cascade;

import io.inksieve.config.ExpertConfig;
import io.inksieve.device.Device;
import io.inksieve.train.ExpertJob;
import io.inksieve.train.ExpertTrainer;
import io.inksieve.train.TrainedExpert;
import io.inksieve.train.TrainingContext;
import io.inksieve.train.cnn.CnnTrainer;
import io.inksieve.train.hmm.HmmTrainer;
import io.inksieve.train.mlp.MlpTrainer;
import io.inksieve.train.som.SomTrainer;
import io.inksieve.train.svm.SvmTrainer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The trainer of each kind of expert. They run in this order. */
public record ExpertTrainers(List<ExpertTrainer<?>> all) {
    public static final ExpertTrainers BUILT_IN = new ExpertTrainers(
            List.of(new MlpTrainer(), new CnnTrainer(), new SvmTrainer(), new HmmTrainer(), new SomTrainer()));

    public ExpertTrainers {
        all = List.copyOf(all);
    }

    /** These trainers and one more. */
    public ExpertTrainers with(ExpertTrainer<?> trainer) {
        return new ExpertTrainers(
                Stream.concat(all.stream(), Stream.of(trainer)).toList());
    }

    ExpertTrainer<?> of(ExpertConfig config) {
        return all.stream()
                .filter(trainer -> trainer.configType().isInstance(config))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("no trainer is listed for the kind " + config.kindName()));
    }

    Optional<String> notice(ExpertConfig config, Device device) {
        return notice(of(config), config, device);
    }

    private static <C extends ExpertConfig> Optional<String> notice(
            ExpertTrainer<C> trainer, ExpertConfig config, Device device) {
        return trainer.notice(trainer.configType().cast(config), device);
    }

    /** An expert for each job, in their order, from one call to each trainer. */
    List<TrainedExpert> train(List<ExpertJob<?>> jobs, TrainingContext context) {
        TrainedExpert[] trained = new TrainedExpert[jobs.size()];
        for (ExpertTrainer<?> trainer : all) {
            int[] own = IntStream.range(0, jobs.size())
                    .filter(i -> of(jobs.get(i).config()).equals(trainer))
                    .toArray();
            if (own.length > 0) {
                List<TrainedExpert> results = train(trainer, jobs, own, context);
                IntStream.range(0, own.length).forEach(i -> trained[own[i]] = results.get(i));
            }
        }
        return List.of(trained);
    }

    private static <C extends ExpertConfig> List<TrainedExpert> train(
            ExpertTrainer<C> trainer, List<ExpertJob<?>> jobs, int[] own, TrainingContext context) {
        return trainer.train(
                IntStream.of(own)
                        .mapToObj(i -> jobs.get(i).as(trainer.configType()))
                        .toList(),
                context);
    }
}
