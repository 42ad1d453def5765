package io.inksieve.onnx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.onnxruntime.OrtException;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.cascade.TrainingRecord;
import io.inksieve.expert.Calibration;
import io.inksieve.expert.ctc.CtcNetwork;
import io.inksieve.expert.ctc.CtcNetworks;
import io.inksieve.image.Images;
import io.inksieve.number.NumberModel;
import io.inksieve.number.Symbols;
import io.inksieve.store.NumberModelFile;
import io.inksieve.testing.Run;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NumberExportTest {
    private static final List<String> SYMBOLS = Symbols.of(List.of("0", "1"));
    private static final NumberModel MODEL = NumberModel.uncalibrated(
                    SYMBOLS,
                    List.of(CtcNetworks.random(9, 1), CtcNetworks.random(9, 2)),
                    "",
                    List.of(),
                    TrainingRecord.EMPTY)
            .with(new Calibration(0.5f, -1), List.of());

    /** The widths leave each remainder of the frames, and of Winograd's tiles. */
    @Test
    void everyNetworkAgreesWithOnnxRuntimeAtAnyWidth() {
        int least = MODEL.networks().get(0).leastWidth();
        try (Session session = new Session(NumberExport.of(MODEL, ""), 1)) {
            for (int width : new int[] {least, least + 1, 24, 25, 26, 27, 28, 29, 30, 31, 160, 1001}) {
                Images strips = CtcNetworks.noise(2, width);

                Map<String, Object> outputs = session.run(ByteBuffer.wrap(strips.pixels()), 2, strips.height(), width);

                for (int i = 0; i < 2; i++) {
                    assertAgree(
                            (float[][][]) Objects.requireNonNull(outputs.get(NumberExport.output(i))),
                            MODEL.networks().get(i),
                            strips);
                }
            }
        }
    }

    private static void assertAgree(float[][][] actual, CtcNetwork network, Images strips) {
        int classes = network.classes();
        for (int strip = 0; strip < strips.count(); strip++) {
            float[] expected = network.logProbabilities(strips, strip);
            assertThat(actual[strip].length).isEqualTo(expected.length / classes);
            for (int t = 0; t < actual[strip].length; t++) {
                assertThat(actual[strip][t])
                        .containsExactly(Arrays.copyOfRange(expected, t * classes, (t + 1) * classes), within(1e-4f));
            }
        }
    }

    @Test
    void theCommandExportsAStoredModelWithItsSymbolsAndThreshold(@TempDir Path folder)
            throws IOException, OrtException {
        Path model = folder.resolve("numbers.inksieve");
        Path onnx = folder.resolve("numbers.onnx");
        NumberModelFile.write(
                model,
                MODEL.with(new ThresholdPolicy.Fitted(2.5f, MODEL.threshold().operatingTarget())));

        assertThat(Run.of("export", "--model", model, "--onnx", onnx).status()).isZero();

        try (Session session = new Session(Files.readAllBytes(onnx), 1)) {
            assertThat(session.metadata())
                    .containsEntry("symbols", "[\"0\",\"1\",\"-\",\".\",\",\",\"/\",\"<crossed>\",\"<outlier>\"]")
                    .containsEntry("threshold", "2.5")
                    .containsEntry("calibration_slope", "0.5")
                    .containsEntry("calibration_intercept", "-1.0")
                    .containsEntry("least_width", "11");
        }
    }
}
