package io.inksieve.device;

import io.inksieve.data.DataSet;
import io.inksieve.expert.cnn.Axis;
import io.inksieve.hyperparameter.Optimiser;
import io.inksieve.hyperparameter.Schedule;
import io.inksieve.hyperparameter.StepSchedule;
import io.inksieve.image.Images;
import io.inksieve.math.RandomStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Strips of bars, whose symbol is the height at which they lie; networks and jobs for them; and CTC by its definition. */
public final class CtcFixture {
    public static final int CLASSES = 4;
    public static final int HEIGHT = 8;
    private static final int PITCH = 8;

    private CtcFixture() {}

    public record Bars(DataSet data, int[][] transcripts) {
        public static Bars draw(int count, int width, int seed) {
            Random random = new Random(seed);
            byte[] pixels = new byte[count * HEIGHT * width];
            int[][] transcripts = new int[count][];
            for (int i = 0; i < count; i++) {
                transcripts[i] = random.ints(random.nextInt(width / PITCH + 1), 0, CLASSES - 1)
                        .toArray();
                for (int k = 0; k < transcripts[i].length; k++) {
                    int at = (i * HEIGHT + 1 + 2 * transcripts[i][k]) * width + k * PITCH + random.nextInt(3);
                    Arrays.fill(pixels, at, at + 4, (byte) (155 + random.nextInt(100)));
                }
            }
            return new Bars(unlabelled(new Images(width, HEIGHT, pixels)), transcripts);
        }

        public CnnJob job(CnnArchitecture architecture, int batch, int epochs, float rate) {
            RandomStream random = new RandomStream(5);
            return new CnnJob(
                            "bars",
                            architecture,
                            data,
                            IntStream.range(0, data.size()).toArray(),
                            new CnnInput.Pixels(),
                            new StepSchedule(
                                    data.size(), batch, epochs, new Optimiser.Adam(rate), Schedule.COSINE, 0.1f),
                            0,
                            0,
                            random,
                            CnnState.initial(architecture, random.fork(0)))
                    .withTranscripts(transcripts);
        }
    }

    /** Strided, pooled, dilated and rectangular, with two rows left for the frames, each of which is 2 pixels wide. */
    public static CnnArchitecture architecture(int width) {
        return CnnArchitecture.on(HEIGHT, width)
                .convolution(new Axis(3, 1, 1, 1), new Axis(5, 2, 1, 2), 7)
                .pool(2, 1)
                .convolution(new Axis(3, 1, 1, 0), new Axis(3, 1, 2, 2), 18)
                .frames(CLASSES);
    }

    /**
     * One step for each transcript, of a network whose kernels are its logits: it has no hidden layer, and its image is
     * the identity matrix. The kernels lie by class and frame.
     */
    static List<CnnJob> onLogits(int frames, int[][] transcripts) {
        byte[] pixels = new byte[transcripts.length * frames * frames];
        for (int row = 0; row < transcripts.length * frames; row++) {
            pixels[row * frames + row % frames] = (byte) 255;
        }
        DataSet data = unlabelled(new Images(frames, frames, pixels));
        CnnArchitecture architecture = CnnArchitecture.on(frames, frames).frames(CLASSES);
        StepSchedule oneStep = new StepSchedule(1, 1, 1, new Optimiser.Adam(0.01f), Schedule.CONSTANT, 0);
        return IntStream.range(0, transcripts.length)
                .mapToObj(i -> {
                    RandomStream random = new RandomStream(i);
                    CnnState start = CnnState.blank(architecture, new float[0], 0);
                    for (int k = 0; k < frames * CLASSES; k++) {
                        start.tensors().get(0)[k] = 4 * random.symmetric(k, 0);
                    }
                    return new CnnJob(
                            Arrays.toString(transcripts[i]),
                            architecture,
                            data,
                            new int[] {i},
                            new CnnInput.Pixels(),
                            oneStep,
                            0,
                            0,
                            random,
                            start,
                            transcripts);
                })
                .toList();
    }

    /** The probability of a transcript, as the sum over every alignment that gives it. Logits lie by class and frame. */
    static double probability(double[] logits, int[] transcript) {
        int frames = logits.length / CLASSES;
        double matching = 0;
        double all = 0;
        int[] alignment = new int[frames];
        for (int code = 0; code < Math.pow(CLASSES, frames); code++) {
            double sum = 0;
            for (int t = 0, rest = code; t < frames; t++, rest /= CLASSES) {
                alignment[t] = rest % CLASSES;
                sum += logits[alignment[t] * frames + t];
            }
            all += Math.exp(sum);
            matching += Arrays.equals(collapsed(alignment), transcript) ? Math.exp(sum) : 0;
        }
        return matching / all;
    }

    /** Merges repeats and drops blanks. */
    public static int[] collapsed(int[] alignment) {
        return IntStream.range(0, alignment.length)
                .filter(t -> alignment[t] != CLASSES - 1 && (t == 0 || alignment[t] != alignment[t - 1]))
                .map(t -> alignment[t])
                .toArray();
    }

    private static DataSet unlabelled(Images images) {
        return new DataSet(images, new int[images.count()], List.of("a", "b", "c"));
    }
}
