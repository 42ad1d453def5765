package io.inksieve.device.cuda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.device.AugmentationPlan;
import io.inksieve.device.CnnArchitecture;
import io.inksieve.device.CnnFixture;
import io.inksieve.device.CnnJob;
import io.inksieve.device.Device;
import io.inksieve.device.FeatureTable;
import io.inksieve.emulator.Emulator;
import io.inksieve.emulator.LeakCheck;
import io.inksieve.expert.cnn.Cnn;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.image.Distortion;
import io.inksieve.image.Glyph;
import io.inksieve.image.GlyphNormaliser;
import io.inksieve.image.Normalisation;
import io.inksieve.math.RandomStream;
import io.inksieve.system.Progress;
import io.inksieve.train.cnn.BatchNormFolding;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Trained CNNs on the device, against the inference that reads images. */
@ExtendWith(LeakCheck.class)
class CnnScoringTest {
    static Stream<Named<CnnArchitecture>> architectures() {
        return CnnFixture.architectures()
                .filter(each -> each.getPayload().input().width() == Glyph.SIDE);
    }

    /** There are more rows than one slice holds, and they are in no order. */
    @ParameterizedTest
    @MethodSource("architectures")
    void scoresAndInnerFeaturesAreThoseOfTheCpu(CnnArchitecture architecture) {
        CnnJob job = CnnFixture.job(architecture, 3, 23, 9, 1);
        AugmentationPlan plan = new AugmentationPlan(
                job.images(),
                0,
                45,
                Normalisation.BOX,
                new Distortion(12, 0.15f, 0.2f, 1.5f, 2, 0.3f),
                new RandomStream(1));
        int[] rows = new RandomStream(2).sample(1031, plan.rows());
        float[] shades = new float[rows.length * Glyph.AREA];
        Glyph glyph = new Glyph();
        for (int i = 0; i < rows.length; i++) {
            plan.make(job.data().images(), rows[i], new GlyphNormaliser(plan.normalisation()), glyph);
            glyph.copyShades(shades, i * Glyph.AREA);
        }
        try (Device device = new CudaDevice(false, Progress.SILENT)) {
            Cnn cnn = BatchNormFolding.fold(job, CnnFixture.train(device, job).get(0));
            EnsembleMember member = new EnsembleMember(EnsembleMember.GLYPH, new int[0], cnn);
            FeatureTable table = device.upload(job.data()).extract(plan, FeatureLayout.of(List.of()), done -> {});

            assertClose(table.score(List.of(member), rows).read(0), cnn.score(shades, rows.length));
            assertClose(table.innerFeatures(member, rows).orElseThrow(), cnn.inner(shades, rows.length));
        }
    }

    @Test
    void theEstimateCoversWhatTrainingTakes() {
        CnnArchitecture architecture = CnnFixture.small();
        try (Device device = new CudaDevice(false, Progress.SILENT)) {
            device.upload(CnnFixture.DIGITS);
            long before = Emulator.counters().liveDeviceBytes();
            Emulator.clearCounters();
            CnnFixture.train(
                    device, CnnFixture.job(architecture, 1, 23, 23, 1), CnnFixture.job(architecture, 2, 23, 23, 1));

            assertThat(Emulator.counters().peakDeviceBytes() - before)
                    .isCloseTo(CudaCnnGroup.bytes(architecture, 23, 2), withinPercentage(1));
        }
    }

    private static void assertClose(float[] actual, float[] expected) {
        assertThat(actual.length).isEqualTo(expected.length);
        assertThat(IntStream.range(0, actual.length)
                        .mapToDouble(i -> Math.abs(actual[i] - expected[i]))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-5);
    }
}
