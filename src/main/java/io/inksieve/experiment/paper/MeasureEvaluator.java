package io.inksieve.experiment.paper;

import io.inksieve.cascade.Cascade;
import io.inksieve.config.Measure;
import io.inksieve.config.Published;
import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.metrics.Comparison;
import io.inksieve.metrics.MisreadSheet;
import io.inksieve.metrics.SomMap;
import io.inksieve.system.BadInputException;
import io.inksieve.train.TrainingContext;
import io.inksieve.train.TrainingResult;
import io.inksieve.train.cascade.BenchmarkSetup;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds our figure for each one that a config lists as published. */
final class MeasureEvaluator implements AutoCloseable {
    private final TrainingResult trained;
    private final DataSource source;
    private final DataSet training;
    private final TrainingContext context;
    private final Map<Measure.Part, StageEvaluation> evaluations = new EnumMap<>(Measure.Part.class);
    private final Rejections rejections = new Rejections(this::stageEvaluation);
    private final Speeds speeds = new Speeds();
    private @Nullable BenchmarkSetup setUp;

    MeasureEvaluator(TrainingResult trained, DataSource source, DataSet training, TrainingContext context) {
        this.trained = trained;
        this.source = source;
        this.training = training;
        this.context = context;
    }

    /** For each published figure, in order. */
    List<Optional<Measurement>> measurements() {
        return trained.config().published().figures().stream()
                .map(figure -> find(figure.measure()))
                .toList();
    }

    List<Comparison.Chart> charts() {
        return trained.config().published().charts().stream()
                .flatMap(wanted -> chart(wanted).stream())
                .toList();
    }

    List<Comparison.Picture> maps() {
        Cascade cascade = trained.cascade();
        List<Comparison.Picture> maps = new ArrayList<>();
        for (Published.Chart wanted : trained.config().published().charts()) {
            cascade.stages().stream()
                    .filter(stage -> wanted.kind() == Published.Kind.MAP
                            && wanted.stages().contains(stage.name()))
                    .flatMap(stage -> SomMap.of(cascade, stage).stream())
                    .forEach(map -> maps.add(new Comparison.Picture(wanted.table(), map)));
        }
        return maps;
    }

    List<MisreadSheet> sheets() {
        return trained.config().published().charts().stream()
                .filter(wanted -> wanted.kind() == Published.Kind.MISREAD)
                .flatMap(wanted ->
                        wanted.stages().stream().flatMap(stage -> misreadings().sheet(wanted.table(), stage).stream()))
                .toList();
    }

    /** On the test images, of each stage that a test over the seeds compares. */
    Map<String, Double> accuracies() {
        Map<String, Double> accuracies = new HashMap<>();
        SeedTests.stages(trained.config().published().figures())
                .forEach(stage -> misreadings().accuracy(stage).ifPresent(share -> accuracies.put(stage, share)));
        return accuracies;
    }

    private Misreadings misreadings() {
        return new Misreadings(stageEvaluation(Measure.Part.TEST));
    }

    private Optional<Measurement> find(Measure measure) {
        if (measure instanceof Measure.Count count) {
            return stageEvaluation(count.part()).count(count);
        } else if (measure instanceof Measure.PassedOn passed) {
            return stageEvaluation(Measure.Part.TEST).passedOn(passed);
        } else if (measure instanceof Measure.Verification verification) {
            return stageEvaluation(verification.part()).verification(verification);
        } else if (measure instanceof Measure.ErrorsAt point) {
            return stageEvaluation(Measure.Part.TEST).errorsAt(point);
        } else if (measure instanceof Measure.Oracle oracle) {
            return stageEvaluation(Measure.Part.TEST).oracle(oracle);
        } else if (measure instanceof Measure.Rejection rejection) {
            return rejections.of(rejection);
        } else if (measure instanceof Measure.Misread misread) {
            return misreadings().among(misread);
        } else if (measure instanceof Measure.KruskalWallis) {
            // One seed has no figure of its own: see SeedTests.
            return Optional.empty();
        } else if (measure instanceof Measure.Parameter parameter) {
            return new Parameters(trained.config(), trained.cascade()).of(parameter);
        } else if (measure instanceof Measure.OneExpert expert) {
            return stageEvaluation(Measure.Part.TEST).expert(expert);
        } else if (measure instanceof Measure.Speed speed) {
            return speeds.of(speed, stageEvaluation(Measure.Part.TEST));
        } else if (measure instanceof Measure.Size size) {
            return new Costs(stageEvaluation(Measure.Part.TEST), context.workers()).size(size);
        } else if (measure instanceof Measure.ReadingTime time) {
            return new Costs(stageEvaluation(Measure.Part.TEST), context.workers()).readingTime(time);
        } else if (measure instanceof Measure.TrainingTime time) {
            return new Timings(setUp(), context.device()).training(time);
        }
        return Optional.of(new Timings(setUp(), context.device()).scatter((Measure.ScatterTime) measure));
    }

    private List<Comparison.Chart> chart(Published.Chart wanted) {
        return switch (wanted.kind()) {
            case DIVERGENCE -> List.of(Charts.divergence(wanted, setUp()));
            case FALLBACK, TRADE_OFF -> List.of(Charts.fallback(wanted, stageEvaluation(Measure.Part.TEST)));
            case MARGINS -> List.of(Charts.margins(wanted, stageEvaluation(Measure.Part.TEST)));
            case LEARNING -> new VerifierCurves(setUp(), context.device(), context.workers()).charts(wanted);
            case MAP, MISREAD -> List.of();
        };
    }

    private StageEvaluation stageEvaluation(Measure.Part part) {
        return evaluations.computeIfAbsent(part, key -> {
            DataSet images = switch (part) {
                case TEST ->
                    source.test()
                            .orElseThrow(() ->
                                    new BadInputException(source.location() + ": there is no test part to compare on"));
                case VALIDATION -> training.select(trained.split().validation());
                case TRAINING -> training.select(trained.split().fit());
            };
            return new StageEvaluation(trained.cascade(), images, source.location(), context.workers());
        });
    }

    private BenchmarkSetup setUp() {
        if (setUp == null) {
            setUp = BenchmarkSetup.of(trained.config(), training, context.device());
        }
        return setUp;
    }

    @Override
    public void close() {
        if (setUp != null) {
            setUp.close();
        }
    }
}
