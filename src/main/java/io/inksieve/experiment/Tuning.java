package io.inksieve.experiment;

import static io.inksieve.report.markup.Formats.count;

import io.inksieve.cascade.Model;
import io.inksieve.config.CnnConfig;
import io.inksieve.config.Config;
import io.inksieve.config.MlpConfig;
import io.inksieve.config.TuneConfig;
import io.inksieve.data.ClassFilter;
import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.data.FingerprintIndex;
import io.inksieve.data.GroupedSplit;
import io.inksieve.device.Device;
import io.inksieve.image.Fingerprints;
import io.inksieve.math.RandomStream;
import io.inksieve.metrics.RunMetrics;
import io.inksieve.system.AtomicFile;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Progress;
import io.inksieve.system.Workers;
import io.inksieve.train.Checkpoint;
import io.inksieve.train.PhaseTimer;
import io.inksieve.train.Split;
import io.inksieve.train.TrainingContext;
import io.inksieve.train.tune.CascadeTuner;
import io.inksieve.yaml.ConfigReader;
import io.inksieve.yaml.ConfigWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The protocol of {@code tune}: adapt a model, write it, and only then compare it with the starting one on unseen images. */
public final class Tuning {
    private final TuneConfig config;
    private final TrainingContext context;

    public Tuning(TuneConfig config, Device device, Workers workers, Progress progress) {
        this.config = config;
        context = new TrainingContext(device, workers, progress, new PhaseTimer(), Checkpoint.NONE);
    }

    /** The default settings for one kind of model, changed by some {@code key=value}. */
    public static <T extends Record> T config(Class<T> type, List<String> overrides) {
        return ConfigReader.parse(type, "tune", "seed: 1", overrides);
    }

    /** Writes a run's files into {@code out}. {@code name} is what to call the starting model in a message. */
    public RunMetrics run(Model start, String name, DataSource given, Path out) {
        AtomicFile.requireWritable(out);
        Optional<Config> recipe = Provenance.config(start);
        DataSource source = recipe.filter(first -> !first.data().merge().isEmpty())
                .<DataSource>map(
                        first -> new ClassFilter(given, List.of(), first.data().merge(), null, false))
                .orElse(given);
        DataSet all = context.timer().time("load", source::training);
        DataSet data = all.select(config.data().sample(all.size(), config.seed()));
        // Only whether there is one is asked before the model is written.
        Optional<DataSet> test = RandomRows.ofImages(context.timer().time("test", source::test));
        GroupedSplit parts = split(data, test.isPresent());
        Split split = new Split(parts.fit(), parts.heldOut(0), parts.heldOut(1));
        RandomRows rows = new RandomRows(data.metadata());
        RunFolder folder = new RunFolder(out, context);
        RunFolder.Bound bound = RunFolder.Bound.of(config.maxError(), config.maxErrorConfidence());
        if (bound != null) {
            ThresholdFitter.requirePossible(split, rows, bound.maxError(), bound.confidence(), source.location());
        } else if (config.maxReject() != null && split.validation().length == 0) {
            throw new BadInputException(source.location() + ": " + data.size()
                    + " images leave none for validation, which max-reject needs; "
                    + rows.remedy("raise data.validation"));
        }
        announce(parts);
        rows.announceTuning(split.validation().length, bound != null || config.maxReject() != null, context.progress());
        CascadeTuner.Result tuned = new CascadeTuner(config, context)
                .tune(
                        start.cascade(),
                        name,
                        recipe.map(Tuning::smoothing).orElse(0f),
                        data.select(split.fit()),
                        data.select(split.validation()));
        Model model = model(start, recipe, tuned, data, split);
        folder.save(model, bound, data.select(split.calibration()), source.location());
        test.ifPresent(images -> warnOfOverlap(model, images, source.location()));
        return folder.measure(
                new RunFolder.Training(config.seed(), data, split, tuned.losses(), List.of()),
                test,
                source,
                start.cascade());
    }

    private void warnOfOverlap(Model model, DataSet test, String name) {
        FingerprintIndex seen = new FingerprintIndex(model.trainedOn().images());
        Fingerprints fingerprints = Fingerprints.of(test.images());
        long copies = IntStream.range(0, test.size())
                .filter(image -> seen.hasCopyOf(fingerprints, image))
                .count();
        if (copies > 0) {
            context.progress()
                    .notice(name + ": " + count(copies) + " of the " + count(test.size())
                            + " test images look like copies of images that the model learnt from, which flatters it");
        }
    }

    private GroupedSplit split(DataSet data, boolean hasTest) {
        double share = config.data()
                .validationOf(data.size(), !hasTest || config.maxReject() != null || config.maxError() != null);
        return GroupedSplit.of(
                data,
                RandomStream.of(config.seed(), "split"),
                share,
                config.maxError() == null ? 0 : config.data().calibration());
    }

    private void announce(GroupedSplit split) {
        int heldOut = split.heldOut(0).length + split.heldOut(1).length;
        context.progress()
                .notice("learning from " + count(split.fit().length) + " images"
                        + (heldOut > 0
                                ? ", and holding out " + count(heldOut) + (split.byWriter() ? " by other writers" : "")
                                : ""));
    }

    private static float smoothing(Config recipe) {
        return (float) recipe.experts().values().stream()
                .mapToDouble(expert -> expert instanceof CnnConfig cnn
                        ? cnn.labelSmoothing()
                        : expert instanceof MlpConfig mlp ? mlp.labelSmoothing() : 0)
                .max()
                .orElse(0);
    }

    /** The config stays that of the first training, and each tuning adds a line to the provenance. */
    private Model model(Model start, Optional<Config> recipe, CascadeTuner.Result tuned, DataSet data, Split split) {
        DataSet seen = data.select(IntStream.concat(IntStream.of(split.fit()), IntStream.of(split.validation()))
                .toArray());
        List<Model.Property> provenance = Provenance.tuned(
                start.provenance(),
                split.fit().length + " images fitted and " + split.validation().length + " for validation, on "
                        + context.device().identity() + "; seed " + config.seed() + ", " + config.epochs()
                        + " epochs, rate " + config.rate() + ", rehearsal " + config.rehearsal(),
                Provenance.hash(data));
        List<String> classes = tuned.cascade().classes();
        List<String> added = classes.subList(start.cascade().classes().size(), classes.size());
        // A config that keeps some classes would have 'evaluate' pass over the new ones.
        String text = recipe.filter(
                        first -> !added.isEmpty() && !first.data().classes().isEmpty())
                .map(first -> ConfigWriter.yaml(first.withData(first.data().alsoKeeping(added))))
                .orElse(start.config());
        return new Model(
                tuned.cascade(), text, provenance, Provenance.withSeen(start.trainedOn(), seen), tuned.validation());
    }
}
