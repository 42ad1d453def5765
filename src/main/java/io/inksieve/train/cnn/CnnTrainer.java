package io.inksieve.train.cnn;

import static java.util.Objects.requireNonNullElse;

import io.inksieve.codec.Decoder;
import io.inksieve.codec.Encoder;
import io.inksieve.config.CnnConfig;
import io.inksieve.device.CnnArchitecture;
import io.inksieve.device.CnnInput;
import io.inksieve.device.CnnJob;
import io.inksieve.device.CnnState;
import io.inksieve.device.Device;
import io.inksieve.image.GlyphVariant;
import io.inksieve.math.RandomStream;
import io.inksieve.system.Progress;
import io.inksieve.train.Checkpoint;
import io.inksieve.train.ExpertJob;
import io.inksieve.train.ExpertTrainer;
import io.inksieve.train.TrainedExpert;
import io.inksieve.train.TrainingContext;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Hands CNNs to the device, and keeps each one's state in the checkpoint after every epoch. */
public final class CnnTrainer implements ExpertTrainer<CnnConfig> {
    @Override
    public Class<CnnConfig> configType() {
        return CnnConfig.class;
    }

    @Override
    public Optional<String> notice(CnnConfig config, Device device) {
        return device.prepareCnns();
    }

    @Override
    public List<TrainedExpert> train(List<ExpertJob<CnnConfig>> jobs, TrainingContext context) {
        Checkpoint checkpoint = context.checkpoint();
        List<CnnJob> networks =
                jobs.stream().map(job -> network(job, checkpoint)).toList();
        String name = "level " + jobs.get(0).depth() + ": " + jobs.size() + (jobs.size() == 1 ? " CNN" : " CNNs") + ", "
                + networks.get(0).images().length + " images";
        long steps =
                networks.stream().mapToLong(each -> each.stepSchedule().steps()).sum();
        try (Progress.Task task = context.progress().start(name, steps)) {
            networks.forEach(each -> task.advance(
                    (long) each.start().epochs() * each.stepSchedule().stepsPerEpoch()));
            ObjIntConsumer<CnnState> save =
                    (state, i) -> checkpoint.save(jobs.get(i).checkpointKey(), out -> write(state, out));
            List<CnnState> trained =
                    context.timer().time("cnns", () -> context.device().trainCnns(networks, save, task));
            return IntStream.range(0, jobs.size())
                    .mapToObj(i -> jobs.get(i)
                            .result(
                                    BatchNormFolding.fold(networks.get(i), trained.get(i)),
                                    null,
                                    trained.get(i).losses()))
                    .toList();
        }
    }

    private static CnnJob network(ExpertJob<CnnConfig> job, Checkpoint checkpoint) {
        CnnConfig config = job.config();
        int[] images = job.data().imageIndices();
        CnnArchitecture architecture =
                CnnArchitecture.of(config.layers(), job.data().classes());
        RandomStream random = job.random("cnn");
        GlyphVariant glyph = job.data().glyph(job.view());
        return new CnnJob(
                job.name(),
                architecture,
                job.data().images(),
                images,
                new CnnInput.Glyphs(
                        glyph.normalisationOr(job.experiment().normalisation()),
                        requireNonNullElse(
                                config.distortion(),
                                glyph.distortionOr(job.experiment().distortion()))),
                config.stepSchedule(images.length),
                config.labelSmoothing(),
                config.averaging(),
                random,
                checkpoint
                        .load(job.checkpointKey(), CnnTrainer::read)
                        .orElseGet(() -> CnnState.initial(architecture, random.fork(0))));
    }

    private static void write(CnnState state, Encoder out) {
        out.reals(state.losses())
                .list(state.tensors(), out::reals)
                .list(state.sums(), out::reals)
                .integer(state.summed());
    }

    private static CnnState read(Decoder in) {
        return new CnnState(in.reals(), in.list(in::reals), in.list(in::reals), in.integer());
    }
}
