package io.inksieve.cli;

import io.inksieve.cascade.Model;
import io.inksieve.config.TuneConfig;
import io.inksieve.data.DataSource;
import io.inksieve.device.Device;
import io.inksieve.experiment.Experiment;
import io.inksieve.experiment.OverwriteGuard;
import io.inksieve.experiment.Tuning;
import io.inksieve.metrics.RunMetrics;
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
            "  inksieve tune --model model.inksieve march april --max-error 1%% --out runs/mine"
        })
final class TuneCommand extends BaseCommand {
    @Mixin
    private ModelOption modelOption = new ModelOption();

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
        TuneConfig config = config();
        OverwriteGuard guard = modelOption.guard();
        data.forEach(guard::data);
        guard.check(Experiment.outputs(out, List.of(config.seed())));
        Model start = modelOption.load();
        DataSource source = finder().at(data);
        try (Workers workers = new Workers(threads.count());
                Device device = choice.open(threads.count(), config.tf32(), progress())) {
            RunMetrics run =
                    new Tuning(config, device, workers, progress()).run(start, modelOption.name(), source, out);
            out().print("\n" + TuningSummary.of(Objects.requireNonNull(run.before()), run.metrics(), run.measuredOn()));
        }
        return 0;
    }

    private TuneConfig config() {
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
        return Tuning.config(all);
    }
}
