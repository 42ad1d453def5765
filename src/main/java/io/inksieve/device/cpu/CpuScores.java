package io.inksieve.device.cpu;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.decision.Combiner;
import io.inksieve.decision.Rule;
import io.inksieve.decision.ScoreMatrix;
import io.inksieve.decision.StagePredictions;
import io.inksieve.device.DeviceScores;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.expert.Expert;
import io.inksieve.expert.mlp.ForwardPass;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.feature.Standardiser;
import io.inksieve.system.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Scores in the heap: for each expert, a row of confidences per sample. */
final class CpuScores implements DeviceScores {
    private static final int CHUNK = 128;

    private final Workers workers;
    private final int classes;
    private final int[] labels;
    private final float[][] values;

    /** One member's, for one thread. */
    private interface Scorer {
        void score(int first, int count);
    }

    CpuScores(Workers workers, CpuTable table, List<EnsembleMember> members, int[] rows, int classes) {
        this.workers = workers;
        this.classes = classes;
        labels = Arrays.stream(rows).map(table::label).toArray();
        values = new float[members.size()][Math.multiplyExact(rows.length, classes)];

        workers.forEach(
                chunks(),
                () -> IntStream.range(0, members.size())
                        .filter(e -> table.scores(members.get(e)))
                        .mapToObj(e -> scorer(table, members.get(e), rows, values[e]))
                        .toList(),
                (scorers, chunk) -> {
                    for (Scorer scorer : scorers) {
                        scorer.score(chunk * CHUNK, Math.min(CHUNK, rows.length - chunk * CHUNK));
                    }
                });
    }

    private CpuScores(CpuScores whole, int experts) {
        workers = whole.workers;
        classes = whole.classes;
        labels = whole.labels;
        values = Arrays.copyOf(whole.values, experts);
    }

    @Override
    public DeviceScores first(int experts) {
        return new CpuScores(this, experts);
    }

    private Scorer scorer(CpuTable table, EnsembleMember member, int[] rows, float[] scores) {
        Gather gather = new Gather(table, member.columns());
        Expert expert = member.expert();
        if (expert instanceof Mlp mlp) {
            ForwardPass pass = mlp.pass(CHUNK);
            return (first, count) -> {
                gather.into(pass.inputs(), pass.layout().inputRows(), rows, first, count);
                pass.run(count);
                pass.copyOutputs(count, scores, first * classes);
            };
        }
        float[] views = new float[CHUNK * expert.inputs()];
        return (first, count) -> {
            gather.into(views, expert.inputs(), rows, first, count);
            System.arraycopy(expert.score(views, count), 0, scores, first * classes, count * classes);
        };
    }

    @Override
    public void score(int expert, int first, FeatureMatrix rows, Standardiser standardiser, Mlp network) {
        float[] scores = rows.scores(network, standardiser, workers);
        System.arraycopy(scores, 0, values[expert], first * classes, scores.length);
    }

    int experts() {
        return values.length;
    }

    int classes() {
        return classes;
    }

    int label(int sample) {
        return labels[sample];
    }

    @Override
    public StagePredictions decide(Combiner combiner, Rule rule) {
        return new ScoreMatrix(List.of(values), classes).decide(combiner, rule, workers);
    }

    @Override
    public void write(int expert, float[] scores) {
        values[expert] = scores;
    }

    @Override
    public float[] read(int expert) {
        return values[expert];
    }

    private int chunks() {
        return (labels.length + CHUNK - 1) / CHUNK;
    }

    @Override
    public void close() {}
}
