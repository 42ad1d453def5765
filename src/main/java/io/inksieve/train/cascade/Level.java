package io.inksieve.train.cascade;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.config.CascadeConfig;
import io.inksieve.config.CombinerConfig;
import io.inksieve.config.ExpertConfig;
import io.inksieve.config.MlpConfig;
import io.inksieve.device.DeviceScores;
import io.inksieve.device.GateJob;
import io.inksieve.math.RandomStream;
import io.inksieve.system.Workers;
import io.inksieve.train.ExpertJob;
import io.inksieve.train.data.Oversampling;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One stage waiting to be trained.
 *
 * @param depth its place in its layer, from 1
 * @param rows its training samples, with any duplicates
 * @param isRepeat whether this is the second training, after a {@linkplain #isTrial trial}
 * @param before what the layer's earlier levels made of the validation data
 */
record Level(
        SeedRun seedRun,
        CascadeConfig.Layer layer,
        int depth,
        int[] rows,
        boolean isRepeat,
        @Nullable LayerPredictions before) {
    String name() {
        return layer.name() + "." + depth;
    }

    /** The configs of its own experts. */
    List<ExpertConfig> expertConfigs() {
        return layer.expertRefs(depth).stream()
                .map(ref -> seedRun.config().expert(ref.expert()))
                .toList();
    }

    /** A job for each of its own experts. */
    List<ExpertJob<?>> jobs(Workers workers) {
        List<ExpertConfig> configs = expertConfigs();
        return IntStream.range(0, configs.size())
                .<ExpertJob<?>>mapToObj(i ->
                        job(layer.expertRefs(depth).get(i).view(), Integer.toString(i), configs.get(i), i, workers))
                .toList();
    }

    /** The job of an MLP that combines its experts. */
    ExpertJob<MlpConfig> combinerJob(MlpConfig config, Workers workers) {
        return job("combiner", "combiner", config, layer.experts(), workers);
    }

    private <C extends ExpertConfig> ExpertJob<C> job(String view, String part, C config, int index, Workers workers) {
        return new ExpertJob<>(
                name(),
                depth,
                view,
                key() + " " + part,
                config,
                seedRun.config(),
                new LevelData(seedRun, rows, workers),
                purpose -> random(purpose).fork(index));
    }

    boolean accumulates() {
        return seedRun.config().cascade().accumulate() && layer.takesAnyCount();
    }

    /** How its own experts are merged while it trains. If stages accumulate, that only picks the samples to pass on. */
    CombinerConfig combiner() {
        return accumulates() ? new CombinerConfig.Sum() : stageCombiner();
    }

    /** The layer's, except that a product gate with no validation images to evolve on keeps equal weights. */
    CombinerConfig stageCombiner() {
        return layer.combiner() instanceof CombinerConfig.ProductGate
                        && seedRun.features().plan().validationCount() == 0
                ? new CombinerConfig.Product(List.of(), false)
                : layer.combiner();
    }

    /** On the validation rows, which are the first of the {@code scores}. */
    GateJob productGate(DeviceScores scores, float[] prior) {
        return new GateJob(
                scores, 0, seedRun.features().plan().validationCount(), GateJob.Kind.PRODUCT, prior, random("gates"));
    }

    /** The experts that it takes from earlier layers. */
    List<EnsembleMember> reused() {
        return layer.reuse().stream()
                .flatMap(source -> seedRun.members(source).stream())
                .toList();
    }

    /** Unique in a run, and the same in every release: checkpoints go by it. */
    String key() {
        return seedRun.config().seed() + " " + name() + (isRepeat ? " again" : "");
    }

    RandomStream random(String purpose) {
        return RandomStream.of(seedRun.config().seed(), purpose + " " + name());
    }

    /** The validation rows and then, if a combiner, a rule or a next level will learn from them, the training rows. */
    int[] rowsToScore() {
        boolean learnt = isTrial()
                || depth < layer.levels()
                || layer.meanDistance()
                || layer.combiner() instanceof CombinerConfig.Gates
                || layer.combiner() instanceof CombinerConfig.Network;
        return IntStream.concat(
                        IntStream.of(seedRun.features().validationRows()),
                        learnt ? IntStream.of(rows) : IntStream.empty())
                .toArray();
    }

    static Level of(
            SeedRun seedRun, CascadeConfig.Layer layer, int depth, int[] samples, @Nullable LayerPredictions before) {
        int[] rows =
                seedRun.config().cascade().balance() ? Oversampling.balanced(samples, seedRun.features()) : samples;
        return new Level(seedRun, layer, depth, rows, false, before);
    }

    /** Whether it is to be trained once more, with its difficult samples duplicated. */
    boolean isTrial() {
        return !isRepeat && seedRun.config().cascade().duplicateDifficult() > 0;
    }
}
