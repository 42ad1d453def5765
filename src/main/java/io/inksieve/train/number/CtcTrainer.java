package io.inksieve.train.number;

import io.inksieve.config.CtcConfig;
import io.inksieve.data.DataSet;
import io.inksieve.data.strings.StripComposer;
import io.inksieve.device.CnnArchitecture;
import io.inksieve.device.CnnInput;
import io.inksieve.device.CnnJob;
import io.inksieve.device.CnnState;
import io.inksieve.device.MemoryEstimate;
import io.inksieve.expert.cnn.Axis;
import io.inksieve.expert.ctc.CtcNetwork;
import io.inksieve.expert.mlp.MlpLayout;
import io.inksieve.hyperparameter.Optimiser;
import io.inksieve.hyperparameter.Schedule;
import io.inksieve.hyperparameter.StepSchedule;
import io.inksieve.image.Images;
import io.inksieve.image.scan.Strip;
import io.inksieve.math.RandomStream;
import io.inksieve.metrics.LearningCurve;
import io.inksieve.train.TrainingContext;
import io.inksieve.train.cnn.CnnRun;
import io.inksieve.train.cnn.CtcFolding;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Trains number networks on strips, on any device: new ones from a config, or finished ones further. */
public final class CtcTrainer {
    /** Strips on which the statistics of batch normalisation are measured, for a network that goes on. */
    private static final int MEASURED = 64;

    private final StripComposer.Strips strips;
    private final DataSet data;
    private final int[][] transcripts;
    private final int classes;
    private final long seed;
    private final TrainingContext context;

    public record Trained(List<CtcNetwork> networks, List<LearningCurve> losses) {}

    /** {@code symbols} are the networks' classes, but for CTC's blank. */
    public CtcTrainer(StripComposer.Strips strips, List<String> symbols, long seed, TrainingContext context) {
        this.strips = strips;
        this.seed = seed;
        this.context = context;
        classes = symbols.size() + 1;
        data = new DataSet(strips.images(), new int[strips.images().count()], symbols);
        transcripts = strips.transcripts().stream()
                .map(transcript ->
                        transcript.stream().mapToInt(symbols::indexOf).toArray())
                .toArray(int[][]::new);
    }

    public Trained train(CtcConfig config) {
        CnnArchitecture.Builder builder =
                CnnArchitecture.on(Strip.HEIGHT, strips.images().width());
        for (CtcConfig.StripLayer layer : config.layers()) {
            int width = layer.size().get(1);
            builder.convolution(
                    new Axis(layer.size().get(0), layer.stride().get(0), 1, layer.rowPadding()),
                    new Axis(width, layer.stride().get(1), layer.dilation(), width / 2 * layer.dilation()),
                    layer.maps());
        }
        CnnArchitecture architecture = builder.frames(classes);
        return run(IntStream.range(0, config.copies())
                .mapToObj(i -> job(
                        i,
                        architecture,
                        config.stepSchedule(data.size()),
                        config.averaging(),
                        CnnState.initial(architecture, random(i).fork(0))))
                .toList());
    }

    /** One pass over the strips, from the networks' weights. */
    public Trained tune(List<CtcNetwork> networks, int batch, float rate, float averaging) {
        Images measured = strips.images()
                .select(IntStream.range(0, Math.min(MEASURED, data.size())).toArray());
        StepSchedule schedule = new StepSchedule(data.size(), batch, 1, new Optimiser.Adam(rate), Schedule.COSINE, 0);
        return run(IntStream.range(0, networks.size())
                .mapToObj(i -> job(
                        i,
                        CtcFolding.architecture(networks.get(i), measured.width()),
                        schedule,
                        averaging,
                        CtcFolding.unfold(networks.get(i), measured)))
                .toList());
    }

    private RandomStream random(int network) {
        return RandomStream.of(seed, "ctc").fork(network);
    }

    private CnnJob job(
            int network, CnnArchitecture architecture, StepSchedule schedule, float averaging, CnnState start) {
        return new CnnJob(
                        "strips " + (network + 1),
                        architecture,
                        data,
                        IntStream.range(0, data.size()).toArray(),
                        new CnnInput.Pixels(),
                        schedule,
                        0,
                        averaging,
                        random(network),
                        start)
                .withTranscripts(transcripts);
    }

    private Trained run(List<CnnJob> jobs) {
        context.device().reserve(memory(jobs));
        List<CnnState> states = CnnRun.train(
                jobs.size() + (jobs.size() == 1 ? " network, " : " networks, ") + data.size() + " strips",
                jobs,
                i -> jobs.get(i).name(),
                context);
        return new Trained(
                IntStream.range(0, jobs.size())
                        .mapToObj(i -> CtcFolding.fold(jobs.get(i), states.get(i)))
                        .toList(),
                IntStream.range(0, jobs.size())
                        .mapToObj(i -> new LearningCurve(
                                "ctc", jobs.get(i).name(), states.get(i).losses()))
                        .toList());
    }

    /** There is no table of features, and no MLP. */
    private MemoryEstimate memory(List<CnnJob> jobs) {
        CnnJob first = jobs.get(0);
        long longest = Stream.of(transcripts)
                .mapToInt(transcript -> transcript.length)
                .max()
                .orElse(0);
        return new MemoryEstimate(
                strips.images().pixels().length + Integer.BYTES * (longest + 3) * data.size(),
                0,
                1,
                0,
                0,
                0,
                MlpLayout.tight(1, 1, classes),
                1,
                0,
                0,
                0,
                0,
                0,
                List.of(new MemoryEstimate.Cnns(
                        first.architecture(), first.stepSchedule().batch(), jobs.size())));
    }
}
