package io.inksieve.cli;

import io.inksieve.cascade.Model;
import io.inksieve.config.NumberTuneConfig;
import io.inksieve.config.TuneConfig;
import io.inksieve.data.DataSource;
import io.inksieve.data.catalog.NumberSources;
import io.inksieve.device.Device;
import io.inksieve.experiment.Experiment;
import io.inksieve.experiment.NumberTuning;
import io.inksieve.experiment.OverwriteGuard;
import io.inksieve.experiment.Tuning;
import io.inksieve.metrics.RunMetrics;
import io.inksieve.number.NumberModel;
import io.inksieve.report.TuningSummary;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Workers;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "tune",
        description = "Adapt a trained model to your own labelled images, and compare it with what it was.",
        footer = {
            "",
            "Examples:",
            "  inksieve tune my-digits --out runs/mine",
            "  inksieve tune --number my-cheques --out runs/cheques",
            "  inksieve tune --model model.inksieve march april --max-error 1%% --out runs/mine"
        })
final class TuneCommand extends BaseCommand {
    @Mixin
    private ModelOption modelOption = new ModelOption();

    @Option(names = "--number", description = "The images are whole numbers. A number model needs no such flag.")
    private boolean number;

    @Parameters(
            paramLabel = "DATA",
            arity = "1..*",
            description = "Data sets, by path or name. Fifty images are a start.")
    private List<Path> data = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "Where the results go.")
    private Path out = Path.of("");

    @Option(
            names = "--max-error",
            paramLabel = "P",
            converter = FractionConverter.class,
            description = "Hold images out, and prove on them that the error rate among accepted digits is under P.")
    private @Nullable Double maxError;

    @Option(
            names = "--max-reject",
            paramLabel = "P",
            converter = FractionConverter.class,
            description = "Or reject at most P of them. With neither, the model's threshold is kept.")
    private @Nullable Double maxReject;

    @Mixin
    private DeviceOption choice = new DeviceOption();

    @Option(names = "--seed", paramLabel = "N", description = "The seed; 1 by default.")
    private @Nullable Long seed;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Change one setting, such as epochs=40.")
    private List<String> overrides = new ArrayList<>();

    @Mixin
    private ThreadOption threads = new ThreadOption();

    @Override
    public Integer call() {
        OverwriteGuard guard = modelOption.guard();
        data.forEach(guard::data);
        guard.check(Experiment.outputs(out));
        try (Workers workers = new Workers(threads.count())) {
            RunMetrics run = number || modelOption.isForNumbers() ? tuneNumbers(workers) : tuneCharacters(workers);
            out().print("\n" + TuningSummary.of(Objects.requireNonNull(run.before()), run.metrics(), run.measuredOn()));
        }
        return 0;
    }

    private RunMetrics tuneCharacters(Workers workers) {
        TuneConfig config = config(TuneConfig.class);
        Model start = modelOption.load();
        DataSource source = finder().at(data);
        try (Device device = choice.open(threads.count(), config.tf32(), progress())) {
            return new Tuning(config, device, workers, progress()).run(start, modelOption.name(), source, out);
        }
    }

    private RunMetrics tuneNumbers(Workers workers) {
        NumberTuneConfig config = config(NumberTuneConfig.class);
        NumberModel start = modelOption.loadForNumbers();
        List<NumberSources> sources =
                data.stream().map(path -> finder().numbers(path, 0)).toList();
        try (Device device = choice.open(threads.count(), config.tf32(), progress())) {
            return new NumberTuning(config, device, workers, progress()).run(start, sources, out);
        }
    }

    private <T extends Record> T config(Class<T> type) {
        if (maxError != null && maxReject != null) {
            throw new BadInputException("give only one of --max-error and --max-reject");
        }
        List<String> all = new ArrayList<>(overrides);
        Optional.ofNullable(seed).ifPresent(value -> all.add("seed=" + value));
        Optional.ofNullable(maxError)
                .ifPresent(value ->
                        all.add("max-error=" + BigDecimal.valueOf(value).toPlainString()));
        Optional.ofNullable(maxReject)
                .ifPresent(value ->
                        all.add("max-reject=" + BigDecimal.valueOf(value).toPlainString()));
        return Tuning.config(type, all);
    }
}
