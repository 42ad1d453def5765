package io.inksieve.experiment;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.EnsembleMember;
import io.inksieve.cascade.Stage;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.config.Config;
import io.inksieve.data.DataSet;
import io.inksieve.decision.Combiner;
import io.inksieve.decision.Rule;
import io.inksieve.device.Device;
import io.inksieve.expert.Calibration;
import io.inksieve.expert.mlp.Activation;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.feature.FeatureSet;
import io.inksieve.feature.Standardiser;
import io.inksieve.image.Images;
import io.inksieve.math.WarmUp;
import io.inksieve.train.data.StandardisedFeatures;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Has the JIT compile the code that reads the test set, while the host only waits for a GPU. Cold, that code takes longer
 * than all else that the host does in a run. It reads training images with a throwaway model of the config's features.
 */
final class ReadingWarmUp implements AutoCloseable {
    private static final int IMAGES = 256;

    /** Enough for the optimising compiler to reach the code that runs once an image. */
    private static final int ROUNDS = 32;

    /** Widths that between them take every shape of tile in the matrix product. */
    private static final int[] HIDDEN = {10, 30, 50, 100, 150};

    private volatile boolean closed;

    private ReadingWarmUp() {}

    /** Does nothing if the device is the CPU, whose cores have better things to do. */
    static ReadingWarmUp start(Device device, Config config, DataSet data) {
        ReadingWarmUp warmUp = new ReadingWarmUp();
        if (device.isGpu()) {
            WarmUp.start();
            Thread thread = new Thread(() -> warmUp.read(config, data), "inksieve-reading-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
        return warmUp;
    }

    private void read(Config config, DataSet data) {
        CascadePredictor predictor = new CascadePredictor(throwaway(config, data.classes()));
        Images images = data.images()
                .select(IntStream.range(0, Math.min(IMAGES, data.size())).toArray());
        for (int round = 0; round < ROUNDS && !closed; round++) {
            predictor.read(images);
        }
    }

    private static Cascade throwaway(Config config, List<String> classes) {
        FeatureLayout used = StandardisedFeatures.layout(config);
        FeatureLayout layout = used.width() > 0 ? used : FeatureLayout.of(List.of(FeatureSet.GEOMETRY));
        // A column of each block, so that all are extracted.
        int[] columns = layout.blocks().stream().mapToInt(layout::offset).toArray();
        int outputs = classes.size();
        List<EnsembleMember> members = IntStream.of(HIDDEN)
                .mapToObj(hidden -> new EnsembleMember(
                        "",
                        columns,
                        new Mlp(
                                Activation.RELU,
                                columns.length,
                                hidden,
                                outputs,
                                new float[(columns.length + 1) * hidden + (hidden + 1) * outputs])))
                .toList();
        Stage stage = new Stage(
                "",
                IntStream.range(0, members.size()).boxed().toList(),
                new Combiner.Product(new float[members.size()]),
                new Rule.TopTwo(0.5f),
                new Calibration(1, 0),
                Stage.OPEN);
        Standardiser standardiser = new Standardiser(new float[layout.width()], new float[layout.width()]);
        return new Cascade(
                classes,
                false,
                config.normalisation(),
                layout,
                standardiser,
                members,
                List.of(stage),
                null,
                new ThresholdPolicy.Literal());
    }

    @Override
    public void close() {
        closed = true;
    }
}
