package io.inksieve.experiment.paper;

import static java.util.stream.Collectors.joining;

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
import io.inksieve.metrics.Json;
import io.inksieve.report.ComparisonPages;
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
    private static final String JSON = "comparison.json";
    private static final String MARKDOWN = "comparison.md";
    private static final String PAGE = "comparison.html";
    private static final String RESULT = "result.json";

    private final Device device;
    private final Workers workers;
    private final Progress progress;
    private @Nullable Loaded loaded;

    /** The content of a config's {@code result.json}. */
    record Result(String fingerprint, Comparison comparison) {}

    /** One config, with the name of its folder and its data. */
    public record Job(String name, Config config, DataSource source) {}

    private record Loaded(DataSource source, DataSet training, String hash) {}

    public Reproduction(Device device, Workers workers, Progress progress) {
        this.device = device;
        this.workers = workers;
        this.progress = progress;
    }

    /** The files that running and publishing these jobs may replace. */
    public static List<Path> outputs(List<Job> jobs, Path out) {
        List<Path> files = new ArrayList<>(List.of(out.resolve(JSON), out.resolve(MARKDOWN), out.resolve(PAGE)));
        for (Job job : jobs) {
            files.add(out.resolve(job.name()).resolve(RESULT));
            files.addAll(Experiment.outputs(out.resolve(job.name()), seeds(job.config())));
        }
        return files;
    }

    public List<Comparison> run(List<Job> jobs, Path out) {
        AtomicFile.requireWritable(out);
        List<FeatureBlock> shared = jobs.stream()
                .flatMap(job -> StandardisedFeatures.layout(job.config()).blocks().stream())
                .toList();
        List<Comparison> comparisons = new ArrayList<>();
        try (FeatureCache cache = new FeatureCache(shared)) {
            jobs.forEach(job ->
                    comparisons.add(run(job.name(), job.config(), load(job.source()), out.resolve(job.name()), cache)));
        }
        return comparisons;
    }

    /** Writes {@code comparison.json}, {@code .md} and {@code .html}. */
    public ComparisonPages publish(String title, List<Job> jobs, List<Comparison> comparisons, Path out) {
        String origin = "Ours is from inksieve " + Resources.version() + " on "
                + jobs.stream().map(job -> job.source().name()).distinct().collect(joining(" and ")) + ", on "
                + device.identity() + ".";
        ComparisonPages pages = new ComparisonPages(title, origin, comparisons);
        AtomicFile.write(out.resolve(JSON), Json.pretty(pages.rows()));
        AtomicFile.write(out.resolve(MARKDOWN), pages.markdown());
        AtomicFile.write(out.resolve(PAGE), pages.html());
        return pages;
    }

    /** Configs in a row that have the same data get the same object, by which features are shared. */
    private Loaded load(DataSource source) {
        if (loaded == null || !loaded.source().equals(source)) {
            DataSet training = source.training();
            loaded = new Loaded(source, training, Provenance.hash(training));
        }
        return loaded;
    }

    private Comparison run(String name, Config config, Loaded data, Path folder, FeatureCache cache) {
        List<Long> seeds = seeds(config);
        Checkpoint.Run run = new Checkpoint.Run(
                ConfigWriter.yaml(config),
                seeds.stream().map(String::valueOf).toList(),
                data.hash(),
                device.identity());
        String fingerprint = fingerprint(run, data.source());
        Path file = folder.resolve(RESULT);
        Optional<Result> earlier = Json.read(file, Result.class);

        if (earlier.isPresent() && fingerprint.equals(earlier.get().fingerprint())) {
            progress.notice(name + ": done earlier");
            return earlier.get().comparison();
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
        Comparison comparison = compare(name, results, data, context);
        AtomicFile.write(file, Json.pretty(new Result(fingerprint, comparison)));
        checkpoint.discard();
        return comparison;
    }

    /** Curves and maps are the first seed's. */
    private static Comparison compare(String name, List<TrainingResult> results, Loaded data, TrainingContext context) {
        Published published = results.get(0).config().published();
        List<List<Optional<Measurement>>> runs = new ArrayList<>();
        List<Comparison.Chart> charts = new ArrayList<>();
        List<Comparison.Picture> maps = new ArrayList<>();
        for (TrainingResult trained : results) {
            try (MeasureEvaluator evaluator = new MeasureEvaluator(trained, data.source(), data.training(), context)) {
                if (runs.isEmpty()) {
                    charts.addAll(evaluator.charts());
                    maps.addAll(evaluator.maps());
                }
                runs.add(evaluator.measurements());
            }
        }
        List<Comparison.Row> rows = IntStream.range(0, published.figures().size())
                .mapToObj(i -> Measurement.row(
                        published.figures().get(i),
                        runs.stream().flatMap(run -> run.get(i).stream()).toList(),
                        published.otherData()))
                .toList();
        return new Comparison(name, List.copyOf(published.departures().values()), rows, charts, maps);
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
