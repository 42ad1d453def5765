package io.inksieve.train.data;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.cascade.InnerView;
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
import io.inksieve.device.FeatureMatrix;
import io.inksieve.device.FeatureTable;
import io.inksieve.expert.Expert;
import io.inksieve.expert.GlyphExpert;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.feature.ClassMoments;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.feature.Standardiser;
import io.inksieve.math.RandomStream;
import io.inksieve.system.Progress;
import io.inksieve.system.Workers;
import io.inksieve.train.Split;
import java.util.Arrays;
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

    /** The most inner features that are held at once for scoring. */
    private static final int INNER_WORDS = 1 << 24;

    public static FeatureLayout layout(Config config) {
        ViewGraph graph = config.viewGraph();
        return FeatureLayout.ofBlocks(config.viewsInUse().stream()
                .flatMap(view -> graph.blocks(view).stream())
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

    /** Runs on the device every member that it can score, and the others on {@code workers}. */
    public DeviceScores score(List<EnsembleMember> members, int[] rows, Workers workers) {
        DeviceScores scores = table.score(members, rows);
        for (int e = 0; e < members.size(); e++) {
            EnsembleMember member = members.get(e);
            InnerView view = member.innerView();
            if (view != null) {
                scoreOnInnerView(member.expert(), view, rows, workers, scores, e);
            } else if (!table.scores(member)) {
                scores.write(e, HostFeatures.score(member, this, rows, workers));
            }
        }
        return scores;
    }

    private void scoreOnInnerView(
            Expert expert, InnerView view, int[] rows, Workers workers, DeviceScores scores, int slot) {
        int slice = Math.max(1, INNER_WORDS / expert.inputs());
        float[] onHost = new float[expert instanceof Mlp ? 0 : rows.length * classes()];
        for (int first = 0; first < rows.length; first += slice) {
            int[] part = Arrays.copyOfRange(rows, first, first + Math.min(slice, rows.length - first));
            FeatureMatrix raw = innerFeatures(view.source(), part, workers);
            if (expert instanceof Mlp network) {
                scores.score(slot, first, raw, view.standardiser(), network);
            } else {
                float[] own = raw.scores(expert, view.standardiser(), workers);
                System.arraycopy(own, 0, onHost, first * classes(), own.length);
            }
        }
        if (!(expert instanceof Mlp)) {
            scores.write(slot, onHost);
        }
    }

    /** The unscaled inner features of the rows, from a member that reads the glyph. Training and scoring both ask here. */
    public FeatureMatrix innerFeatures(EnsembleMember source, int[] rows, Workers workers) {
        GlyphExpert expert = (GlyphExpert) source.expert();
        HostFeatures.requireIndexable(rows.length, expert.innerWidth());
        return table.innerFeatures(source, rows)
                .map(values -> new FeatureMatrix(values, expert.innerWidth(), labels(rows), classes()))
                .orElseGet(() -> HostFeatures.inner(expert, source.glyph(), this, rows, workers));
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
