package io.inksieve.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.Model;
import io.inksieve.cascade.Prediction;
import io.inksieve.codec.Decoder;
import io.inksieve.codec.Encoder;
import io.inksieve.config.Config;
import io.inksieve.config.ExpertConfig;
import io.inksieve.data.DataSet;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.device.Device;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.device.cpu.CpuDevice;
import io.inksieve.expert.Expert;
import io.inksieve.expert.ExpertType;
import io.inksieve.expert.Prototypes;
import io.inksieve.math.Exp;
import io.inksieve.setting.Kinds;
import io.inksieve.setting.Tag;
import io.inksieve.store.ExpertTypes;
import io.inksieve.store.ModelFile;
import io.inksieve.system.Progress;
import io.inksieve.system.Workers;
import io.inksieve.train.cascade.CascadeTrainer;
import io.inksieve.train.cascade.ExpertTrainers;
import io.inksieve.yaml.ConfigReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A kind of expert that only this file knows, the nearest class mean, goes through all that a built-in one does. */
class NewExpertKindTest {
    private static final DataSet DATA = DrawnDigits.draw(300, 1);

    @Tag(name = "nearest-mean", doc = "The class with the nearest mean.")
    record NearestMeanConfig(int samples) implements ExpertConfig {}

    record NearestMean(Prototypes means) implements Expert {
        @Override
        public ExpertType<?> type() {
            return new NearestMeanType();
        }

        @Override
        public int inputs() {
            return means.width();
        }

        @Override
        public int classes() {
            return means.count();
        }

        @Override
        public int size() {
            return inputs() * classes();
        }

        @Override
        public float[] score(float[] views, int count) {
            float[] distances = means.distances(views, 0, count);
            float[] scores = new float[count * classes()];
            for (int i = 0; i < scores.length; i++) {
                scores[i] = -distances[i / classes() * means.pitch() + i % classes()] / 10;
            }
            IntStream.range(0, count).forEach(row -> Exp.softmax(scores, row * classes(), classes()));
            return scores;
        }
    }

    record NearestMeanType() implements ExpertType<NearestMean> {
        @Override
        public String tag() {
            return "nearest-mean";
        }

        @Override
        public Class<NearestMean> expertClass() {
            return NearestMean.class;
        }

        @Override
        public void write(NearestMean expert, Encoder out) {
            out.reals(expert.means().points()).integer(expert.inputs());
        }

        @Override
        public NearestMean read(Decoder in) {
            return new NearestMean(new Prototypes(in.reals(), in.integer()));
        }
    }

    static final class NearestMeanTrainer extends HostTrainer<NearestMeanConfig, NearestMean> {
        int fits;

        NearestMeanTrainer() {
            super(NearestMeanConfig.class, new NearestMeanType(), "means");
        }

        @Override
        public Optional<String> notice(NearestMeanConfig config, Device device) {
            return Optional.of("means are taken on the host");
        }

        @Override
        protected int maxPerClass(NearestMeanConfig config) {
            return config.samples();
        }

        @Override
        protected Fit<NearestMean> fit(
                ExpertJob<NearestMeanConfig> job, FeatureMatrix samples, TrainingContext context) {
            fits++;
            assertThat(samples.count()).isEqualTo(job.config().samples() * samples.classes());
            int width = samples.width();
            float[] means = new float[samples.classes() * width];
            for (int i = 0; i < samples.values().length; i++) {
                means[samples.labels()[i / width] * width + i % width] +=
                        samples.values()[i] / job.config().samples();
            }
            return new Fit<>(new NearestMean(new Prototypes(means, width)), new float[0]);
        }
    }

    @TempDir
    Path folder;

    private final NearestMeanTrainer trainer = new NearestMeanTrainer();
    private final List<String> notices = new ArrayList<>();

    @Test
    void itTrainsBesideAnMlpIsSavedLoadedAndResumed() throws IOException {
        Checkpoint.Run run = new Checkpoint.Run("", List.of("1"), "", "");
        Path first = trainAndSave("first", Checkpoint.start(folder.resolve("checkpoint"), run));
        assertThat(notices).contains("means are taken on the host");

        Cascade loaded = ModelFile.read(first, ExpertTypes.BUILT_IN.with(new NearestMeanType()))
                .cascade();
        assertThat(loaded.members())
                .extracting(member -> member.expert().type().tag())
                .containsExactly("nearest-mean", "mlp");
        DataSet unseen = DrawnDigits.draw(200, 2);
        List<Prediction> read = new CascadePredictor(loaded).read(unseen.images());
        assertThat(IntStream.range(0, 200)
                        .filter(i -> read.get(i).stage() == 0 && read.get(i).label() == unseen.labels()[i]))
                .as("read right by the new kind alone")
                .hasSizeGreaterThan(120);

        Path resumed = trainAndSave("resumed", Checkpoint.resume(folder.resolve("checkpoint")));
        assertThat(trainer.fits).isOne();
        assertThat(Files.readAllBytes(resumed)).isEqualTo(Files.readAllBytes(first));
        assertThatThrownBy(() -> ModelFile.read(first))
                .hasMessageContaining("needs a newer inksieve: this one has no expert 'nearest-mean'");
    }

    /** The runtime must not see training, so the kinds are listed three times. */
    @Test
    void configsTrainersAndTypesListTheSameKinds() {
        List<Class<?>> configs =
                List.of(ExpertConfig.class.getAnnotation(Kinds.class).value());
        assertThat(configs)
                .allSatisfy(config -> assertThat(ExpertTrainers.BUILT_IN.all())
                        .filteredOn(each -> each.configType().isAssignableFrom(config))
                        .hasSize(1));
        assertThat(ExpertTrainers.BUILT_IN.all())
                .allMatch(each -> configs.stream().anyMatch(each.configType()::isAssignableFrom));
        assertThat(ExpertTypes.BUILT_IN.all())
                .extracting(type -> type.tag().replace("hmms", "hmm"))
                .containsExactlyElementsOf(configs.stream()
                        .map(config -> config.getAnnotation(Tag.class).name())
                        .toList());
    }

    private Path trainAndSave(String name, Checkpoint checkpoint) {
        try (Device device = new CpuDevice(1);
                Workers workers = new Workers(1)) {
            TrainingContext context =
                    new TrainingContext(device, workers, Progress.noticing(notices::add), new PhaseTimer(), checkpoint);
            TrainingResult result = new CascadeTrainer(context, ExpertTrainers.BUILT_IN.with(trainer))
                    .train(config(), List.of(1L), DATA, "drawn")
                    .get(0);
            Path file = folder.resolve(name + ".inksieve");
            ModelFile.write(file, new Model(result.cascade(), "", List.of()));
            return file;
        }
    }

    /** YAML knows only the listed kinds, so the new one replaces a placeholder. */
    private static Config config() {
        Config base = ConfigReader.parse(Config.class, "test", """
                experts: {toy: mlp, net: {type: mlp, hidden: 5, epochs: 2}}
                cascade:
                  rule: {type: confidence, threshold: 0.1}
                  layers: {first: {experts: {toy: kirsch}}, second: {experts: {net: kirsch}}}
                """, List.of());
        Map<String, ExpertConfig> experts = Map.of("toy", new NearestMeanConfig(20), "net", base.expert("net"));
        return new Config(
                base.seed(),
                base.data(),
                base.normalisation(),
                base.copies(),
                base.distortion(),
                base.views(),
                experts,
                base.cascade(),
                base.maxReject(),
                base.maxError(),
                base.maxErrorConfidence(),
                base.finalFit(),
                base.tf32(),
                base.published());
    }
}
