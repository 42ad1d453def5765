package io.inksieve.testing;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.Prediction;
import io.inksieve.cascade.Stage;
import io.inksieve.data.DataSet;
import io.inksieve.decision.Combiner;
import io.inksieve.decision.ScoreMatrix;
import io.inksieve.decision.StagePredictions;
import io.inksieve.expert.mlp.Verifier;
import io.inksieve.expert.mlp.Verifiers;
import io.inksieve.math.Ranking;
import io.inksieve.system.Workers;
import java.util.List;
import java.util.stream.IntStream;

/** What the single experts and stages of a trained cascade make of labelled images. */
public record Scoring(Cascade cascade, DataSet data) {
    /** One member's confidences, a row for each image. */
    public float[] scores(int member) {
        try (Workers workers = new Workers(1)) {
            return new CascadePredictor(cascade).scores(member, data.images(), workers);
        }
    }

    /** One member's first choice for each image. */
    public int[] votes(int member) {
        return new ScoreMatrix(List.of(scores(member)), cascade.outputs()).votes(0);
    }

    public int memberErrors(int member) {
        return errors(votes(member));
    }

    /** The mean over the images of a member's greatest confidence. */
    public double meanConfidence(int member) {
        float[] scores = scores(member);
        int classes = cascade.outputs();
        return IntStream.range(0, data.size())
                .mapToDouble(i -> scores[i * classes + Ranking.best(scores, i * classes, classes)])
                .average()
                .orElseThrow();
    }

    public Stage stage(String name) {
        return cascade.stages().stream()
                .filter(stage -> stage.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Of one stage alone, with nothing rejected. */
    public int stageErrors(String name) {
        return errors(new CascadePredictor(cascade.withStages(List.of(stage(name)), null))
                .read(data.images()).stream().mapToInt(Prediction::label).toArray());
    }

    /** The labels and margins of a stage's experts and rule under {@code combiner}. */
    public StagePredictions decide(Stage stage, Combiner combiner) {
        try (Workers workers = new Workers(1)) {
            return new ScoreMatrix(stage.members().stream().map(this::scores).toList(), cascade.outputs())
                    .decide(combiner, stage.rule(), workers);
        }
    }

    public int errors(int[] labels) {
        return (int) IntStream.range(0, data.size())
                .filter(i -> labels[i] != data.labels()[i])
                .count();
    }

    /** For each of a member's verifiers, the mean over its outputs of the share of their images that it gets right. */
    public double[] verifierAccuracies(int member) {
        Verifiers expert = (Verifiers) cascade.members().get(member).expert();
        try (Workers workers = new Workers(1)) {
            float[] views = new CascadePredictor(cascade).views(member, data.images(), workers);
            return expert.verifiers().stream()
                    .mapToDouble(each -> balancedAccuracy(each.classes(), expert.outputs(each, views, data.size())))
                    .toArray();
        }
    }

    private double balancedAccuracy(List<Integer> classes, float[] outputs) {
        int width = Verifier.outputs(classes);
        return IntStream.range(0, width)
                .mapToDouble(output -> IntStream.range(0, data.size())
                        .filter(i -> Verifier.target(classes, data.labels()[i]) == output)
                        .map(i -> Ranking.best(outputs, i * width, width) == output ? 1 : 0)
                        .average()
                        .orElseThrow())
                .average()
                .orElseThrow();
    }
}
