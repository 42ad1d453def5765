package io.inksieve.experiment;

import io.inksieve.cascade.Model;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.cascade.TrainingRecord;
import io.inksieve.config.NumberConfig;
import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.data.NumberFields;
import io.inksieve.data.catalog.DataSources;
import io.inksieve.data.catalog.NumberSources;
import io.inksieve.data.strings.CharacterBank;
import io.inksieve.data.strings.FieldImage;
import io.inksieve.data.strings.StripComposer;
import io.inksieve.device.Device;
import io.inksieve.math.RandomStream;
import io.inksieve.metrics.RunMetrics;
import io.inksieve.number.NumberModel;
import io.inksieve.number.Symbols;
import io.inksieve.system.AtomicFile;
import io.inksieve.system.Environment;
import io.inksieve.system.Progress;
import io.inksieve.system.Resources;
import io.inksieve.system.Sha256;
import io.inksieve.system.Workers;
import io.inksieve.train.Checkpoint;
import io.inksieve.train.PhaseTimer;
import io.inksieve.train.TrainingContext;
import io.inksieve.train.number.CharacterSets;
import io.inksieve.train.number.CtcTrainer;
import io.inksieve.yaml.ConfigReader;
import io.inksieve.yaml.ConfigWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The protocol of {@code train numbers}: compose strips, train, write the model, and only then compose fields from the test parts. */
public final class NumberExperiment {
    /** Composed to fit confidences on, and again to measure. */
    private static final int HELD_OUT_FIELDS = 1500;

    private static final int WIDEST_FIELD = 256;

    private final NumberConfig config;
    private final TrainingContext context;

    public NumberExperiment(NumberConfig config, Device device, Workers workers, Progress progress) {
        this.config = config;
        context = new TrainingContext(device, workers, progress, new PhaseTimer(), Checkpoint.NONE);
    }

    /** Whether the config file or the stock config of this name is for a number model. */
    public static boolean describes(String config) {
        return ConfigReader.hasKey(config, NumberConfig.KEY);
    }

    /** {@code given} sets of single characters, if there are any, stand in for the config's data. */
    public RunMetrics run(List<DataSource> given, Path out, boolean resume) {
        AtomicFile.requireWritable(out);
        Progress progress = context.progress();
        context.device().prepareCnns().ifPresent(progress::notice);
        Environment environment = Environment.current();
        CharacterSets sets = context.timer()
                .time(
                        "load",
                        () -> new CharacterSets(
                                config.strings(),
                                config.seed(),
                                given,
                                name -> DataSources.named(name, environment, progress)));
        List<NumberFields> real = given.isEmpty()
                ? config.strings().fields().stream()
                        .map(name -> NumberSources.at(environment.data().resolve(name))
                                .training())
                        .toList()
                : List.of();
        List<String> symbols = Symbols.of(sets.classes());
        real.forEach(fields -> fields.requireSpeltBy(symbols));
        String hash = Sha256.hex(Stream.concat(
                        sets.fitted().stream().map(Provenance::hash),
                        real.stream().map(NumberFields::hash))
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.US_ASCII));
        String yaml = ConfigWriter.yaml(config);
        Checkpoint checkpoint = ResumePolicy.open(
                out.resolve(Experiment.CHECKPOINT),
                new Checkpoint.Run(
                        yaml,
                        List.of(Long.toString(config.seed())),
                        hash,
                        context.device().identity()),
                NumberConfig.class,
                resume,
                progress);
        CtcTrainer.Trained trained = new CtcTrainer(
                        context.timer().time("strips", () -> strips(sets, real, symbols)),
                        symbols,
                        config.seed(),
                        context.withCheckpoint(checkpoint))
                .train(config.network());

        TrainingRecord seen = TrainingRecord.EMPTY;
        for (NumberFields fields : real) {
            seen = fields.addedTo(seen);
        }
        NumberModel model =
                NumberModel.uncalibrated(symbols, trained.networks(), yaml, provenance(sets, real, hash), seen);
        NumberRunFolder folder = new NumberRunFolder(out, context);
        CharacterBank heldOut = sets.toValidate(context.workers()).orElseGet(() -> {
            progress.notice("too few characters to hold any out, so confidences are fitted on those that were learnt");
            return sets.toFit(context.workers());
        });
        folder.save(context.timer().time("thresholds", () -> withThreshold(model, fields(heldOut, "validation"))));
        checkpoint.discard();
        Optional<CharacterBank> test = sets.toTest(context.workers());
        progress.notice("reading composed fields, which are easier than real ones; 'evaluate --number' measures those");
        return folder.measure(
                fields(test.orElse(heldOut), "test"), test.isPresent() ? "test" : "validation", config.seed(), null);
    }

    private StripComposer.Strips strips(CharacterSets sets, List<NumberFields> real, List<String> symbols) {
        NumberConfig.Strings strings = config.strings();
        List<FieldImage> written = real.stream()
                .flatMap(fields -> fields.fields().stream())
                .map(field -> new FieldImage(
                        field.strip().image(),
                        IntStream.of(Symbols.spell(symbols, field.text()).orElseThrow())
                                .mapToObj(symbols::get)
                                .toList()))
                .toList();
        try (Progress.Task task = context.progress().start("composing strips", strings.count())) {
            return new StripComposer(sets.toFit(context.workers()), written, strings.fieldShare())
                    .strips(
                            strings.count(),
                            strings.width(),
                            RandomStream.of(config.seed(), "strips"),
                            context.workers(),
                            task);
        }
    }

    private NumberFields fields(CharacterBank bank, String part) {
        return new StripComposer(bank, List.of(), 0)
                .fields(HELD_OUT_FIELDS, WIDEST_FIELD, RandomStream.of(config.seed(), part + " fields"));
    }

    private NumberModel withThreshold(NumberModel model, NumberFields validation) {
        float logOdds = (float) StrictMath.log(config.minConfidence() / (1 - config.minConfidence()));
        // Counts on composed fields would tell a proof on real ones the wrong place to start.
        return model.with(
                        NumberCertification.calibrated(model, validation, context.workers())
                                .calibration(),
                        List.of())
                .with(ThresholdPolicy.Fitted.given(logOdds));
    }

    private List<Model.Property> provenance(CharacterSets sets, List<NumberFields> real, String hash) {
        return List.of(
                new Model.Property("trained by", "inksieve " + Resources.version()),
                new Model.Property("device", context.device().identity()),
                new Model.Property("seed", Long.toString(config.seed())),
                new Model.Property(
                        "training data",
                        config.strings().count() + " strips, from "
                                + sets.fitted().stream().mapToInt(DataSet::size).sum() + " characters and "
                                + real.stream().mapToInt(NumberFields::size).sum() + " fields"),
                new Model.Property("training data sha-256", hash));
    }
}
