package io.inksieve.train;

import io.inksieve.config.Config;
import io.inksieve.config.ViewGraph;
import io.inksieve.data.DataSet;
import io.inksieve.data.Generated;
import io.inksieve.device.GlyphPlan;
import io.inksieve.device.Samples;
import io.inksieve.device.Scores;
import io.inksieve.device.Table;
import io.inksieve.feature.ClassMoments;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.feature.Scaling;
import io.inksieve.math.RandomStream;
import io.inksieve.model.Ballot;
import io.inksieve.model.Combiner;
import io.inksieve.model.Member;
import io.inksieve.model.Rule;
import io.inksieve.model.Verdicts;
import io.inksieve.system.Progress;
import io.inksieve.system.Workers;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One seed's standardised features, on the device. The rows are the validation images, then the images to fit, then
 * their distorted copies.
 *
 * @param moments of the undistorted images to fit
 */
public record Features(
        DataSet data, GlyphPlan plan, FeatureLayout layout, Table table, ClassMoments moments, Scaling scaling) {

    public static FeatureLayout layout(Config config) {
        ViewGraph graph = config.viewGraph();
        return FeatureLayout.of(config.viewsInUse().stream()
                .flatMap(view -> graph.extractors(view).stream())
                .toList());
    }

    public static GlyphPlan plan(Config config, Split split) {
        return new GlyphPlan(
                IntStream.concat(IntStream.of(split.validation()), IntStream.of(split.fit()))
                        .toArray(),
                split.validation().length,
                config.copies(),
                config.normalisation(),
                config.distortion(),
                RandomStream.of(config.seed(), "distortion"));
    }

    public static Features extract(
            DataSet data, Samples samples, GlyphPlan plan, FeatureLayout layout, Progress progress) {
        try (Progress.Task task = progress.start("features", plan.rows())) {
            Table table = samples.extract(plan, layout, task);
            ClassMoments moments = table.moments(plan.held(), plan.sources().length - plan.held());
            Scaling scaling = moments.scaling(layout);
            table.standardise(scaling);
            return new Features(data, plan, layout, table, moments, scaling);
        }
    }

    /** Runs plain MLPs on the device, and any other expert on {@code workers}. */
    public Scores score(List<Member> members, int[] rows, Workers workers) {
        Scores scores = table.score(members, rows);
        for (int e = 0; e < members.size(); e++) {
            if (!members.get(e).isPlainMlp()) {
                scores.write(e, HostViews.score(members.get(e), this, rows, workers));
            }
        }
        return scores;
    }

    /** A plain MLP's choice for each validation row. */
    int[] validationVotes(Member member) {
        try (Scores scores = table.score(List.of(member), validationRows())) {
            return scores.judge(new Combiner.Sum(), new Rule.Confidence(0)).labels();
        }
    }

    long validationErrors(Member member) {
        return errors(validationVotes(member));
    }

    /** Among choices for the validation rows. */
    long errors(int[] votes) {
        return IntStream.range(0, plan.held())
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
        return IntStream.range(0, plan.held()).toArray();
    }

    public int[] validationLabels() {
        return labels(validationRows());
    }

    public int[] labels(int[] rows) {
        return IntStream.of(rows).map(this::label).toArray();
    }

    /** The verdicts on the validation rows, which come first, as recognition gives them: no blank or outlier passes. */
    public Verdicts asRecognised(Verdicts verdicts) {
        Verdicts held = verdicts.range(0, plan.held());
        int outlier = data.classes().indexOf(Generated.OUTLIER);
        for (int row = 0; row < held.size(); row++) {
            if (held.labels()[row] == outlier || data.images().isBlank(plan.source(row))) {
                held.margins()[row] = Ballot.NEVER;
            }
        }
        return held;
    }

    /** The images to fit, without their copies. */
    public int[] plainRows() {
        return IntStream.range(plan.held(), plan.sources().length).toArray();
    }

    public int[] trainingRows() {
        return IntStream.range(plan.held(), plan.rows()).toArray();
    }
}
