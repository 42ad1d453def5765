package io.inksieve.train.data;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.config.Config;
import io.inksieve.config.ViewGraph;
import io.inksieve.data.DataSet;
import io.inksieve.data.synthetic.SyntheticSamples;
import io.inksieve.decision.Combiner;
import io.inksieve.decision.Rule;
import io.inksieve.decision.RuleEvaluator;
import io.inksieve.decision.StagePredictions;
import io.inksieve.device.AugmentationPlan;
import io.inksieve.device.DeviceImages;
import io.inksieve.device.DeviceScores;
import io.inksieve.device.FeatureTable;
import io.inksieve.feature.ClassMoments;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.feature.Standardiser;
import io.inksieve.math.RandomStream;
import io.inksieve.system.Progress;
import io.inksieve.system.Workers;
import io.inksieve.train.Split;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One seed's standardised features, on the device. The rows are the validation images, then the images to fit, then
 * their distorted copies.
 *
 * @param moments of the undistorted images to fit
 */
public record StandardisedFeatures(
        DataSet data,
        AugmentationPlan plan,
        FeatureLayout layout,
        FeatureTable table,
        ClassMoments moments,
        Standardiser standardiser) {

    public static FeatureLayout layout(Config config) {
        ViewGraph graph = config.viewGraph();
        return FeatureLayout.of(config.viewsInUse().stream()
                .flatMap(view -> graph.featureSets(view).stream())
                .toList());
    }

    public static AugmentationPlan plan(Config config, Split split) {
        return new AugmentationPlan(
                IntStream.concat(IntStream.of(split.validation()), IntStream.of(split.fit()))
                        .toArray(),
                split.validation().length,
                config.copies(),
                config.normalisation(),
                config.distortion(),
                RandomStream.of(config.seed(), "distortion"));
    }

    public static StandardisedFeatures extract(
            DataSet data, DeviceImages samples, AugmentationPlan plan, FeatureLayout layout, Progress progress) {
        try (Progress.Task task = progress.start("features", plan.rows())) {
            FeatureTable table = samples.extract(plan, layout, task);
            ClassMoments moments =
                    table.moments(plan.validationCount(), plan.sources().length - plan.validationCount());
            Standardiser standardiser = moments.standardiser(layout);
            table.standardise(standardiser);
            return new StandardisedFeatures(data, plan, layout, table, moments, standardiser);
        }
    }

    /** Runs plain MLPs on the device, and any other expert on {@code workers}. */
    public DeviceScores score(List<EnsembleMember> members, int[] rows, Workers workers) {
        DeviceScores scores = table.score(members, rows);
        for (int e = 0; e < members.size(); e++) {
            if (!members.get(e).isPlainMlp()) {
                scores.write(e, HostFeatures.score(members.get(e), this, rows, workers));
            }
        }
        return scores;
    }

    /** A plain MLP's choice for each validation row. */
    int[] validationVotes(EnsembleMember member) {
        try (DeviceScores scores = table.score(List.of(member), validationRows())) {
            return scores.decide(new Combiner.Sum(), new Rule.Confidence(0)).labels();
        }
    }

    public long validationErrors(EnsembleMember member) {
        return errors(validationVotes(member));
    }

    /** Among choices for the validation rows. */
    public long errors(int[] votes) {
        return IntStream.range(0, plan.validationCount())
                .filter(row -> votes[row] != label(row))
                .count();
    }

    public int classes() {
        return data.classes().size();
    }

    public int label(int row) {
        return data.labels()[plan.source(row)];
    }

    public int[] validationRows() {
        return IntStream.range(0, plan.validationCount()).toArray();
    }

    public int[] validationLabels() {
        return labels(validationRows());
    }

    public int[] labels(int[] rows) {
        return IntStream.of(rows).map(this::label).toArray();
    }

    /** The predictions on the validation rows, which come first, as recognition gives them: no blank or outlier passes. */
    public StagePredictions asRecognised(StagePredictions predictions) {
        StagePredictions validation = predictions.range(0, plan.validationCount());
        int outlier = data.classes().indexOf(SyntheticSamples.OUTLIER);
        for (int row = 0; row < validation.size(); row++) {
            if (validation.labels()[row] == outlier || data.images().isBlank(plan.source(row))) {
                validation.margins()[row] = RuleEvaluator.NEVER;
            }
        }
        return validation;
    }

    /** The images to fit, without their copies. */
    public int[] plainRows() {
        return IntStream.range(plan.validationCount(), plan.sources().length).toArray();
    }

    public int[] trainingRows() {
        return IntStream.range(plan.validationCount(), plan.rows()).toArray();
    }
}
