package io.inksieve.train.mlp;

import io.inksieve.codec.Decoder;
import io.inksieve.codec.Encoder;
import io.inksieve.device.MlpGroup;
import io.inksieve.device.TrainedMlp;
import io.inksieve.expert.mlp.MlpType;
import io.inksieve.system.Progress;
import io.inksieve.train.TrainingContext;
import java.util.List;
import java.util.function.Supplier;

/** Trains a group of MLPs on the run's device, and keeps the result in its checkpoint. */
final class MlpGroupRun {
    private MlpGroupRun() {}

    /** The networks saved under {@code key} if there are any, and otherwise new ones, which are then saved. */
    static List<TrainedMlp> loadOrTrain(String key, TrainingContext context, Supplier<List<TrainedMlp>> train) {
        return context.checkpoint().load(key, MlpGroupRun::read).orElseGet(() -> {
            List<TrainedMlp> fresh = train.get();
            context.timer().run("save", () -> context.checkpoint().save(key, out -> write(fresh, out)));
            return fresh;
        });
    }

    static List<TrainedMlp> train(MlpGroup group, int depth, TrainingContext context) {
        int count = group.networks().size();
        String name = "level " + depth + ": " + count + (count == 1 ? " network, " : " networks, ")
                + group.hyperparameters().samples() + " samples";
        try (Progress.Task task =
                context.progress().start(name, (long) group.hyperparameters().epochs() * count)) {
            return context.timer().time("networks", () -> context.device().train(group, task));
        }
    }

    private static void write(List<TrainedMlp> networks, Encoder out) {
        out.list(networks, network -> {
            MlpType.INSTANCE.writeTagged(network.mlp(), out);
            out.reals(network.losses());
        });
    }

    private static List<TrainedMlp> read(Decoder in) {
        return in.list(() -> new TrainedMlp(MlpType.INSTANCE.readTagged(in), in.reals()));
    }
}
