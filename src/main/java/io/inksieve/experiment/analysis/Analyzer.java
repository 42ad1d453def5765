package io.inksieve.experiment.analysis;

import io.inksieve.cascade.Cascade;
import io.inksieve.config.CascadeConfig;
import io.inksieve.config.Config;
import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.device.Device;
import io.inksieve.metrics.ExpertAnalysis;
import io.inksieve.metrics.Json;
import io.inksieve.report.AnalysisPage;
import io.inksieve.system.AtomicFile;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Progress;
import io.inksieve.system.Workers;
import io.inksieve.train.Checkpoint;
import io.inksieve.train.PhaseTimer;
import io.inksieve.train.Split;
import io.inksieve.train.TrainingContext;
import io.inksieve.train.cascade.CascadeTrainer;
import io.inksieve.yaml.ConfigWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Trains a config's first-level experts, and compares them on validation data. It never asks for the test part. */
public final class Analyzer {
    public static final String SELECTED = "selected.yaml";

    private static final String JSON = "analysis.json";
    private static final String PAGE = "analysis.html";
    /** As many as a layer takes, since all of them may be chosen. */
    private static final int MOST_EXPERTS = CascadeConfig.MAX_EXPERTS;

    private final TrainingContext context;

    public Analyzer(Device device, Workers workers, Progress progress) {
        context = new TrainingContext(device, workers, progress, new PhaseTimer(), Checkpoint.NONE);
    }

    /** Refuses what can be refused without data or a device; {@code name} is what to call the config. */
    public static void requireComparable(Config config, String name) {
        int experts = Candidate.of(config).size();
        if (experts < 2 || experts > MOST_EXPERTS) {
            throw new BadInputException(
                    name + ": analyze compares from 2 to " + MOST_EXPERTS + " experts, and the layers have " + experts);
        }
        if (config.data().validation() == 0) {
            throw new BadInputException(name + ": analyze needs validation data; add --set data.validation=0.2");
        }
    }

    /** Writes the analysis of a {@linkplain #requireComparable comparable} config into {@code out}. */
    public ExpertAnalysis run(Config config, DataSource source, Path out) {
        requireWritable(out);
        if (config.cascade().layers().values().stream()
                .anyMatch(layer -> !layer.laterLevels().isEmpty())) {
            context.progress()
                    .notice("the experts under later-levels are not compared, and will not be in " + SELECTED);
        }
        List<Candidate> candidates = Candidate.of(config);
        ExpertScores expertScores = expertScores(DerivedConfig.firstLevels(config), candidates, source);
        EnsemblePruning selection = EnsemblePruning.of(expertScores);
        ExpertAnalysis analysis = AnalysisBuilder.of(candidates, expertScores, selection, config.seed());
        List<Candidate> chosen = selection.kept().stream().map(candidates::get).toList();
        String selected = "# The experts that inksieve analyze chose on validation data, as one stage.\n"
                + ConfigWriter.yaml(DerivedConfig.selecting(config, chosen));
        AtomicFile.write(out.resolve(SELECTED), selected);
        AtomicFile.write(out.resolve(JSON), Json.pretty(analysis));
        AtomicFile.write(out.resolve(PAGE), AnalysisPage.of(analysis, source.name(), selected));
        context.progress().notice("wrote " + out.resolve(PAGE) + ", " + JSON + " and " + SELECTED);
        return analysis;
    }

    /** The files that an analysis replaces. */
    public static List<Path> outputs(Path out) {
        return List.of(out.resolve(SELECTED), out.resolve(JSON), out.resolve(PAGE));
    }

    private static void requireWritable(Path out) {
        AtomicFile.requireWritable(out);
        for (Path file : outputs(out)) {
            if (Files.isDirectory(file)) {
                throw new BadInputException(file + ": cannot write there: it is a folder");
            }
        }
    }

    private ExpertScores expertScores(Config config, List<Candidate> candidates, DataSource source) {
        DataSet data = source.training();
        Split split = Split.of(data, config);
        if (split.validation().length == 0) {
            throw new BadInputException(source.location() + ": " + split.fit().length
                    + " images leave none for validation, which analyze needs; raise data.validation");
        }
        Cascade cascade = new CascadeTrainer(context)
                .train(config, List.of(config.seed()), data, source.location())
                .get(0)
                .cascade();
        // Each layer has one level, so stages and layers go in step.
        List<String> layers = List.copyOf(config.cascade().layers().keySet());
        List<Integer> members = candidates.stream()
                .map(each -> cascade.stages()
                        .get(layers.indexOf(each.layer()))
                        .members()
                        .get(each.place()))
                .toList();
        DataSet validation = data.select(split.validation());
        int[] truth = validation.labelsAmong(cascade.classes(), source.location());
        return ExpertScores.of(cascade, members, validation.images(), truth, context.workers());
    }
}
