package io.inksieve.diagnostics;

import static io.inksieve.diagnostics.ParityChecks.ROUNDING;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.data.DataSet;
import io.inksieve.device.AugmentationPlan;
import io.inksieve.device.CnnArchitecture;
import io.inksieve.device.CnnInput;
import io.inksieve.device.CnnJob;
import io.inksieve.device.CnnState;
import io.inksieve.device.Device;
import io.inksieve.device.DeviceImages;
import io.inksieve.device.DeviceScores;
import io.inksieve.device.FeatureTable;
import io.inksieve.expert.cnn.Axis;
import io.inksieve.expert.cnn.Cnn;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.hyperparameter.CnnLayerConfig;
import io.inksieve.hyperparameter.Optimiser;
import io.inksieve.hyperparameter.Schedule;
import io.inksieve.hyperparameter.StepSchedule;
import io.inksieve.image.Distortion;
import io.inksieve.image.Glyph;
import io.inksieve.image.GlyphNormaliser;
import io.inksieve.image.Normalisation;
import io.inksieve.math.RandomStream;
import io.inksieve.train.cnn.BatchNormFolding;
import java.util.List;
import java.util.stream.IntStream;

/** The part of {@link DeviceParityCheck} for CNNs: two train together for four steps, and one of them is then run. Another learns transcripts. */
final class CnnParity {
    private static final Distortion DISTORTION = new Distortion(12, 0.15f, 0.2f, 1.5f, 2, 0.3f);

    /** A ReLU whose input rounds to the other side of zero changes a gradient by more than rounding does. */
    private static final double AFTER_TRAINING = 2e-3;

    /** Every kind of layer, with sizes that divide nothing. The first has enough positions to be summed in parts. */
    private static final List<CnnLayerConfig> LAYERS = List.of(
            new CnnLayerConfig.Conv(5, 5, 3, true),
            new CnnLayerConfig.Conv(35, 3, 1, true),
            new CnnLayerConfig.Pool(),
            new CnnLayerConfig.Dropout(0.2f),
            new CnnLayerConfig.Dense(7));

    private final ParityChecks checks;
    private final DataSet data;
    private final int[] images = IntStream.range(0, 23).toArray();

    CnnParity(ParityChecks checks, DataSet data) {
        this.checks = checks;
        this.data = data;
    }

    void compare(Device reference, Device candidate) {
        CnnArchitecture architecture = CnnArchitecture.of(LAYERS, data.classes().size());
        List<CnnJob> jobs = List.of(job(architecture, 1), job(architecture, 2));
        List<CnnState> expected = reference.trainCnns(jobs, (state, job) -> {}, steps -> {});
        List<CnnState> actual = candidate.trainCnns(jobs, (state, job) -> {}, steps -> {});
        checks.addOutputs(
                "cnn: losses",
                "cnn_batch cnn_statistics cnn_loss",
                expected.stream().map(CnnState::losses).toList(),
                actual.stream().map(CnnState::losses).toList(),
                AFTER_TRAINING);
        checks.add(
                "cnn: weights and moments",
                "cnn_source_gradient cnn_product_gradient cnn_update",
                expected.stream().flatMap(state -> state.tensors().stream()).toList(),
                actual.stream().flatMap(state -> state.tensors().stream()).toList(),
                AFTER_TRAINING);
        run(BatchNormFolding.fold(jobs.get(0), expected.get(0)), candidate);
        transcribe(reference, candidate);
    }

    /** Transcripts of no symbols to four, with repeats. Some do not fit the five frames. */
    private void transcribe(Device reference, Device candidate) {
        Axis axis = new Axis(5, 3, 1, 2);
        CnnArchitecture architecture = CnnArchitecture.on(Glyph.SIDE, Glyph.SIDE)
                .convolution(axis, axis, 5)
                .pool(2, 2)
                .frames(3);
        int[][] transcripts = IntStream.range(0, data.size())
                .mapToObj(image ->
                        IntStream.range(0, image % 5).map(i -> (image >> i) & 1).toArray())
                .toArray(int[][]::new);
        List<CnnJob> jobs = List.of(job(architecture, 3).withTranscripts(transcripts));
        CnnState expected =
                reference.trainCnns(jobs, (state, job) -> {}, steps -> {}).get(0);
        CnnState actual =
                candidate.trainCnns(jobs, (state, job) -> {}, steps -> {}).get(0);
        checks.addOutputs(
                "ctc: losses", "cnn_ctc", List.of(expected.losses()), List.of(actual.losses()), AFTER_TRAINING);
        checks.add(
                "ctc: weights and moments",
                "cnn_ctc cnn_bias_gradient",
                expected.tensors(),
                actual.tensors(),
                AFTER_TRAINING);
    }

    /** Adam moves a weight by about the rate, whatever its gradient, so a wrong sign shows at this one. */
    private CnnJob job(CnnArchitecture architecture, int seed) {
        RandomStream random = RandomStream.of(seed, "cnn");
        return new CnnJob(
                "check",
                architecture,
                data,
                images,
                new CnnInput.Glyphs(Normalisation.MOMENT, DISTORTION),
                new StepSchedule(images.length, 12, 2, new Optimiser.Adam(0.002f), Schedule.CONSTANT, 0.5f),
                0.1f,
                0,
                random,
                CnnState.initial(architecture, random.fork(0)));
    }

    /** Against the inference that reads images. */
    private void run(Cnn cnn, Device candidate) {
        AugmentationPlan plan =
                new AugmentationPlan(images, 0, 1, Normalisation.MOMENT, DISTORTION, RandomStream.of(1, "glyphs"));
        int[] rows = plan.random().sample(plan.rows() - 1, plan.rows());
        float[] shades = new float[rows.length * Glyph.AREA];
        GlyphNormaliser normaliser = new GlyphNormaliser(plan.normalisation());
        Glyph glyph = new Glyph();
        for (int i = 0; i < rows.length; i++) {
            plan.make(data.images(), rows[i], normaliser, glyph);
            glyph.copyShades(shades, i * Glyph.AREA);
        }
        EnsembleMember member = new EnsembleMember(EnsembleMember.GLYPH, new int[0], cnn);
        try (DeviceImages uploaded = candidate.upload(data);
                FeatureTable table = uploaded.extract(plan, FeatureLayout.of(List.of()), done -> {})) {
            if (table.scores(member)) {
                try (DeviceScores scores = table.score(List.of(member), rows)) {
                    checks.addOutputs(
                            "cnn: scores",
                            "cnn_glyphs cnn_patches cnn_activate cnn_scores",
                            List.of(cnn.score(shades, rows.length)),
                            List.of(scores.read(0)),
                            ROUNDING);
                }
            }
            table.innerFeatures(member, rows)
                    .ifPresent(inner -> checks.add(
                            "cnn: inner view",
                            "cnn_activate",
                            List.of(cnn.inner(shades, rows.length)),
                            List.of(inner),
                            ROUNDING));
        }
    }
}
