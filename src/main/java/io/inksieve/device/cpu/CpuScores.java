package io.inksieve.device.cpu;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.decision.Combiner;
import io.inksieve.decision.Rule;
import io.inksieve.decision.ScoreMatrix;
import io.inksieve.decision.StagePredictions;
import io.inksieve.device.DeviceScores;
import io.inksieve.expert.mlp.ForwardPass;
import io.inksieve.expert.mlp.Mlp;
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

    private record Scorer(int expert, Gather gather, ForwardPass pass) {}

    CpuScores(Workers workers, CpuTable table, List<EnsembleMember> members, int[] rows, int classes) {
        this.workers = workers;
        this.classes = classes;
        labels = Arrays.stream(rows).map(table::label).toArray();
        values = new float[members.size()][Math.multiplyExact(rows.length, classes)];

        workers.forEach(
                chunks(),
                () -> IntStream.range(0, members.size())
                        .filter(e -> members.get(e).isPlainMlp())
                        .mapToObj(e -> new Scorer(
                                e,
                                new Gather(table, members.get(e).columns()),
                                ((Mlp) members.get(e).expert()).pass(CHUNK)))
                        .toList(),
                (scorers, chunk) -> {
                    int first = chunk * CHUNK;
                    int count = Math.min(CHUNK, rows.length - first);
                    for (Scorer scorer : scorers) {
                        ForwardPass pass = scorer.pass();
                        scorer.gather().into(pass.inputs(), pass.layout().inputRows(), rows, first, count);
                        pass.run(count);
                        pass.copyOutputs(count, values[scorer.expert()], first * classes);
                    }
                });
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
