package io.inksieve.train.cnn;

import static java.util.Objects.requireNonNullElse;

import io.inksieve.config.CnnConfig;
import io.inksieve.device.CnnArchitecture;
import io.inksieve.device.CnnInput;
import io.inksieve.device.CnnJob;
import io.inksieve.device.CnnState;
import io.inksieve.device.Device;
import io.inksieve.image.GlyphVariant;
import io.inksieve.math.RandomStream;
import io.inksieve.train.ExpertJob;
import io.inksieve.train.ExpertTrainer;
import io.inksieve.train.TrainedExpert;
import io.inksieve.train.TrainingContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Makes a job for the device of each CNN in a cascade. */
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
        List<CnnJob> networks = jobs.stream().map(CnnTrainer::network).toList();
        String name = "level " + jobs.get(0).depth() + ": " + jobs.size() + (jobs.size() == 1 ? " CNN" : " CNNs") + ", "
                + networks.get(0).images().length + " images";
        List<CnnState> trained = CnnRun.train(name, networks, i -> jobs.get(i).checkpointKey(), context);
        return IntStream.range(0, jobs.size())
                .mapToObj(i -> jobs.get(i)
                        .result(
                                BatchNormFolding.fold(networks.get(i), trained.get(i)),
                                null,
                                trained.get(i).losses()))
                .toList();
    }

    private static CnnJob network(ExpertJob<CnnConfig> job) {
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
                CnnState.initial(architecture, random.fork(0)));
    }
}
