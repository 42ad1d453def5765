package io.inksieve.experiment.paper;

import io.inksieve.config.Config;
import io.inksieve.config.Published;
import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.device.Device;
import io.inksieve.experiment.Experiment;
import io.inksieve.experiment.ModelBackup;
import io.inksieve.experiment.Provenance;
import io.inksieve.experiment.ResumePolicy;
import io.inksieve.feature.FeatureBlock;
import io.inksieve.metrics.Comparison;
import io.inksieve.metrics.MisreadSheet;
import io.inksieve.system.AtomicFile;
import io.inksieve.system.Progress;
import io.inksieve.system.Resources;
import io.inksieve.system.Sha256;
import io.inksieve.system.Workers;
import io.inksieve.train.Checkpoint;
import io.inksieve.train.PhaseTimer;
import io.inksieve.train.TrainingContext;
import io.inksieve.train.TrainingResult;
import io.inksieve.train.cascade.CascadeTrainer;
import io.inksieve.train.data.FeatureCache;
import io.inksieve.train.data.StandardisedFeatures;
import io.inksieve.yaml.ConfigWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a paper's configs, each into a folder of its own. A config whose results are already there, from
 * the same settings, data, device and release, is not run again, and one that was cut short resumes.
 */
public final class Reproduction {
    private final Device device;
    private final Workers workers;
    private final Progress progress;
    private @Nullable Loaded loaded;

    /**
     * One config, with the name of its folder and its data.
     *
     * @param options those of the command that changed the config
     * @param table the only one that is asked for, if not all are
     */
    public record Job(
            String name,
            Config config,
            DataSource source,
            List<String> options,
            @Nullable String table) {}

    private record Loaded(DataSource source, DataSet training, String hash) {}

    public Reproduction(Device device, Workers workers, Progress progress) {
        this.device = device;
        this.workers = workers;
        this.progress = progress;
    }

    /** The files that running and publishing these jobs may replace. */
    public static List<Path> outputs(List<Job> jobs, ResultFolder out) {
        List<Path> files = new ArrayList<>(out.comparisonFiles());
        for (Job job : jobs) {
            files.add(out.resultFile(job.name()));
            files.addAll(Experiment.outputs(out.path().resolve(job.name()), seeds(job.config())));
        }
        return files;
    }

    public List<ResultFolder.Result> run(List<Job> jobs, ResultFolder out) {
        AtomicFile.requireWritable(out.path());
        List<FeatureBlock> shared = jobs.stream()
                .flatMap(job -> StandardisedFeatures.layout(job.config()).blocks().stream())
                .toList();
        List<ResultFolder.Result> results = new ArrayList<>();
        try (FeatureCache cache = new FeatureCache(shared)) {
            jobs.forEach(job -> results.add(run(job, load(job.source()), out, cache)));
        }
        return results;
    }

    /** Configs in a row that have the same data get the same object, by which features are shared. */
    private Loaded load(DataSource source) {
        if (loaded == null || !loaded.source().equals(source)) {
            DataSet training = source.training();
            loaded = new Loaded(source, training, Provenance.hash(training));
        }
        return loaded;
    }

    private ResultFolder.Result run(Job job, Loaded data, ResultFolder out, FeatureCache cache) {
        String name = job.name();
        Config config = job.config();
        Path folder = out.path().resolve(name);
        List<Long> seeds = seeds(config);
        Checkpoint.Run run = new Checkpoint.Run(
                ConfigWriter.yaml(config),
                seeds.stream().map(String::valueOf).toList(),
                data.hash(),
                device.identity());
        String fingerprint = fingerprint(run, data.source());
        Optional<ResultFolder.Result> earlier =
                out.read(name).filter(result -> result.origin() != null && fingerprint.equals(result.fingerprint()));
        if (earlier.isPresent()) {
            progress.notice(name + ": done earlier");
            return store(job, fingerprint, earlier.get().comparison(), out);
        }
        progress.notice(name + ":");
        if (config.maxError() != null) {
            progress.notice("max-error is not certified here; 'train' does that");
        }
        Checkpoint checkpoint = ResumePolicy.openIfOurs(folder.resolve(Experiment.CHECKPOINT), run, progress);
        TrainingContext context = new TrainingContext(device, workers, progress, new PhaseTimer(), checkpoint);
        List<TrainingResult> results = new CascadeTrainer(context)
                .train(config, seeds, data.training(), data.source().location(), cache);
        for (TrainingResult trained : results) {
            ModelBackup.replace(
                    Experiment.folder(folder, trained, seeds).resolve(Experiment.MODEL),
                    Provenance.model(trained, data.training(), run.data(), device.identity()),
                    progress);
        }
        ResultFolder.Result result = store(job, fingerprint, compare(name, results, data, context), out);
        checkpoint.discard();
        return result;
    }

    private ResultFolder.Result store(Job job, String fingerprint, Comparison comparison, ResultFolder out) {
        String origin =
                "inksieve " + Resources.version() + " on " + job.source().name() + ", on " + device.identity()
                        + (job.options().isEmpty() ? "" : ", with " + String.join(" ", job.options()));
        String table = job.table();
        ResultFolder.Result result =
                new ResultFolder.Result(fingerprint, comparison, origin, table == null ? null : List.of(table));
        out.write(job.name(), result);
        return result;
    }

    /** Curves, maps and sheets are the first seed's. */
    private static Comparison compare(String name, List<TrainingResult> results, Loaded data, TrainingContext context) {
        Published published = results.get(0).config().published();
        List<List<Optional<Measurement>>> runs = new ArrayList<>();
        List<Comparison.Chart> charts = new ArrayList<>();
        List<Comparison.Picture> maps = new ArrayList<>();
        List<MisreadSheet> sheets = new ArrayList<>();
        SeedTests tests = new SeedTests();
        for (TrainingResult trained : results) {
            try (MeasureEvaluator evaluator = new MeasureEvaluator(trained, data.source(), data.training(), context)) {
                if (runs.isEmpty()) {
                    charts.addAll(evaluator.charts());
                    maps.addAll(evaluator.maps());
                    sheets.addAll(evaluator.sheets());
                }
                runs.add(evaluator.measurements());
                tests.add(evaluator.accuracies());
            }
        }
        List<Comparison.Row> rows = IntStream.range(0, published.figures().size())
                .mapToObj(i -> Measurement.row(
                        published.figures().get(i),
                        tests.of(published.figures().get(i).measure())
                                .map(List::of)
                                .orElseGet(() -> runs.stream()
                                        .flatMap(run -> run.get(i).stream())
                                        .toList()),
                        published.otherData()))
                .toList();
        return new Comparison(name, List.copyOf(published.departures().values()), rows, charts, maps, sheets);
    }

    private static String fingerprint(Checkpoint.Run run, DataSource source) {
        String all =
                Resources.version() + run + source.test().map(Provenance::hash).orElse("");
        return Sha256.hex(all.getBytes(StandardCharsets.UTF_8));
    }

    private static List<Long> seeds(Config config) {
        return LongStream.range(0, config.published().runs())
                .mapToObj(run -> config.seed() + run)
                .toList();
    }
}
