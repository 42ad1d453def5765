package io.inksieve.math;

import static io.inksieve.math.PixelKernels.SIDE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.inksieve.feature.Standardiser;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The plain loops are checked against definitions by the tests of glyphs and features; here the best must equal them. */
class PixelKernelsTest {
    private static final int TRIALS = 300;

    private final PixelKernels best = PixelKernels.best();
    private final PixelKernels plain = PixelKernels.plain();
    private final Random random = new Random(1);

    @Test
    void resamplingAgreesOnAnySizeInsideAndFarOutsideTheImage() {
        for (int trial = 0; trial < TRIALS; trial++) {
            // Pairs of trials swap width and height, so scratch space of the same length is used again.
            int width = 1 + (trial / 2 * 7 + trial % 2 * 5) % 41;
            int height = 1 + (trial / 2 * 7 + (1 - trial % 2) * 5) % 41;
            int[] ink = new int[(width + 2) * (height + 2)];
            for (int i = 0; i < width * height; i++) {
                ink[(i / width + 1) * (width + 2) + i % width + 1] = level();
            }
            Mesh mesh = new Mesh();
            for (int node = 0; node < mesh.x().length; node++) {
                mesh.x()[node] = coordinate(width);
                mesh.y()[node] = coordinate(height);
            }
            int gain = random.nextInt(140, 372);
            byte[][] grey = new byte[2][SIDE * SIDE];
            int[][] bits = new int[2][SIDE];
            plain.resample(ink, width, height, mesh, gain, grey[0], bits[0]);
            best.resample(ink, width, height, mesh, gain, grey[1], bits[1]);
            assertArrayEquals(grey[0], grey[1]);
            assertArrayEquals(bits[0], bits[1]);
        }
    }

    @Test
    void gradientsAgreeToTheBit() {
        byte[] grey = new byte[SIDE * SIDE];
        float[] filters = new float[PixelKernels.PADDED_POOLS * SIDE];
        float[][] pooled = new float[2][PixelKernels.DIRECTIONS * filters.length];
        for (int trial = 0; trial < TRIALS; trial++) {
            for (int i = 0; i < grey.length; i++) {
                grey[i] = (byte) level();
            }
            for (int i = 0; i < PixelKernels.POOLS * SIDE; i++) {
                filters[i] = random.nextFloat();
            }
            plain.poolGradient(grey, filters, pooled[0]);
            best.poolGradient(grey, filters, pooled[1]);
            assertArrayEquals(pooled[0], pooled[1]);
        }
    }

    @Test
    void quantisedRootsAreTheStandardisersLevelsAtAnyLength() {
        for (int length = 0; length < TRIALS; length++) {
            float[] values = new float[length];
            Standardiser standardiser = new Standardiser(new float[length], new float[length]);
            byte[] expected = new byte[length + 2];
            for (int i = 0; i < length; i++) {
                values[i] = random.nextInt(4) * (float) random.nextGaussian();
                standardiser.mean()[i] = random.nextInt(-32, 32) / 32f;
                standardiser.factor()[i] = random.nextInt(8);
                expected[i + 1] = standardiser.level(values[i], i);
            }
            for (PixelKernels kernels : new PixelKernels[] {plain, best}) {
                byte[] levels = new byte[length + 2];
                kernels.quantiseRoots(values, standardiser.mean(), standardiser.factor(), Standardiser.STEP, levels, 1);
                assertArrayEquals(expected, levels);
            }
        }
    }

    /** Paper and full ink are common, so that there are ties and extremes. */
    private int level() {
        return Math.max(0, Math.min(255, random.nextInt(-256, 512)));
    }

    private int coordinate(int extent) {
        return random.nextInt(30) == 0 ? random.nextInt(-1, 2) << 23 : random.nextInt(-2048, (extent + 4) * 1024);
    }
}
