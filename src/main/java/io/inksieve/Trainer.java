package io.inksieve;

import io.inksieve.cascade.Model;
import io.inksieve.config.Config;
import io.inksieve.config.TuneConfig;
import io.inksieve.data.DataSource;
import io.inksieve.data.catalog.DataSources;
import io.inksieve.data.format.Documents;
import io.inksieve.device.Device;
import io.inksieve.device.DeviceOptions;
import io.inksieve.experiment.Devices;
import io.inksieve.experiment.Experiment;
import io.inksieve.experiment.OverwriteGuard;
import io.inksieve.experiment.Tuning;
import io.inksieve.metrics.RunMetrics;
import io.inksieve.report.TuningSummary;
import io.inksieve.store.BuiltInModel;
import io.inksieve.store.ModelFile;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Environment;
import io.inksieve.system.Progress;
import io.inksieve.system.SetupException;
import io.inksieve.system.Workers;
import io.inksieve.yaml.ConfigReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Trains a model from a config, as the command {@code inksieve train} does. It needs the full jar and its libraries; the
 * runtime jar only reads.
 *
 * <pre>{@code
 * Recognizer recognizer = Trainer.of("fast")
 *         .data(Path.of("my-digits"))
 *         .set("max-error", "0.5%")
 *         .train(Path.of("runs/mine"));
 * }</pre>
 *
 * <p>A trainer is immutable and thread-safe: each method but {@link #train} returns a changed copy. No argument may be
 * null.
 */
public final class Trainer {
    private final Start start;
    private final List<String> overrides;
    private final @Nullable Path data;
    private final String choice;

    private sealed interface Start {}

    private record FromConfig(String name) implements Start {}

    /** Null stands for the built-in model. */
    private record FromModel(@Nullable Path file) implements Start {}

    private Trainer(Start start, List<String> overrides, @Nullable Path data, String choice) {
        this.start = start;
        this.overrides = overrides;
        this.data = data;
        this.choice = choice;
    }

    /** Starts from the YAML file at this path or, if there is none, from the stock config of this name. */
    public static Trainer of(String config) {
        return new Trainer(new FromConfig(Objects.requireNonNull(config)), List.of(), null, Devices.AUTO);
    }

    /**
     * Starts from the built-in model, and adapts it to the {@link #data} as {@code inksieve tune} does. {@link #set} then
     * takes the keys of that command.
     */
    public static Trainer tuning() {
        return new Trainer(new FromModel(null), List.of(), null, Devices.AUTO);
    }

    /** Like {@link #tuning()}, from the model in this file. */
    public static Trainer tuning(Path model) {
        return new Trainer(new FromModel(Objects.requireNonNull(model)), List.of(), null, Devices.AUTO);
    }

    /** Changes one key of the config, as {@code --set} does. Nested keys have dots between them, and the value is YAML. */
    public Trainer set(String key, String value) {
        List<String> more = new ArrayList<>(overrides);
        more.add(Objects.requireNonNull(key) + "=" + Objects.requireNonNull(value));
        return new Trainer(start, List.copyOf(more), data, choice);
    }

    /** Takes the data set at {@code path} in place of the config's. */
    public Trainer data(Path path) {
        return new Trainer(start, overrides, Objects.requireNonNull(path), choice);
    }

    /**
     * Chooses where to train. By default that is a usable GPU, or else the CPU.
     *
     * @param device "auto", "cuda" or "cpu"
     * @throws IllegalArgumentException for any other
     */
    public Trainer device(String device) {
        return new Trainer(start, overrides, data, Devices.choice(device));
    }

    /**
     * Trains on all cores, and writes {@code model.inksieve}, {@code metrics.json} and {@code report.html} into the
     * folder {@code out}, where an earlier model is kept under another name. Notices go to the {@link System.Logger} named {@code io.inksieve}.
     *
     * @return a recogniser for the model as it was saved
     * @throws IOException with a message of one line, if the config, the data, the folder or the device will not do, or
     *     if training diverges
     */
    public Recognizer train(Path out) throws IOException {
        Progress progress =
                Progress.noticing(line -> System.getLogger("io.inksieve").log(System.Logger.Level.INFO, line));
        try {
            if (start instanceof FromConfig config) {
                train(config.name(), out, progress);
            } else {
                tune(((FromModel) start).file(), out, progress);
            }
        } catch (BadInputException | SetupException fault) {
            throw new IOException(fault.getMessage(), fault.getCause());
        }
        return Recognizer.load(out.resolve(Experiment.MODEL));
    }

    private void train(String config, Path out, Progress progress) {
        Config resolved = ConfigReader.read(Config.class, config, overrides);
        DataSource source = data != null
                ? DataSources.at(data)
                : DataSources.mixed(resolved.data().set(), Environment.current(), progress);
        if (data != null) {
            Documents.announce(data, progress);
        }
        OverwriteGuard guard = data != null
                ? new OverwriteGuard().data(data)
                : new OverwriteGuard().dataSets(resolved.data().set());
        guard.config(config).check(Experiment.outputs(out, List.of(resolved.seed())));
        try (Workers workers = new Workers(Workers.allCores());
                Device device = Devices.open(choice, new DeviceOptions(workers.threads(), resolved.tf32(), progress))) {
            new Experiment(device, workers, progress)
                    .run(resolved, List.of(resolved.seed()), resolved.data().view(source), out, false);
        }
    }

    private void tune(@Nullable Path model, Path out, Progress progress) {
        if (data == null) {
            throw new BadInputException("tuning needs labelled images; name them with data()");
        }
        TuneConfig config = Tuning.config(TuneConfig.class, overrides);
        new OverwriteGuard().model(model).data(data).check(Experiment.outputs(out));
        Model first = model == null ? BuiltInModel.digits() : ModelFile.read(model);
        DataSource source = DataSources.at(data);
        Documents.announce(data, progress);
        try (Workers workers = new Workers(Workers.allCores());
                Device device = Devices.open(choice, new DeviceOptions(workers.threads(), config.tf32(), progress))) {
            RunMetrics run = new Tuning(config, device, workers, progress)
                    .run(first, model == null ? BuiltInModel.NAME : model.toString(), source, out);
            progress.notice(TuningSummary.verdict(Objects.requireNonNull(run.before()), run.metrics()));
        }
    }
}
