package io.inksieve.config;

import io.inksieve.expert.cnn.CnnLayer;
import io.inksieve.hyperparameter.CnnLayerConfig;
import io.inksieve.hyperparameter.Optimiser;
import io.inksieve.hyperparameter.Schedule;
import io.inksieve.hyperparameter.StepSchedule;
import io.inksieve.image.Distortion;
import io.inksieve.setting.InvalidSettingException;
import io.inksieve.setting.Setting;
import io.inksieve.setting.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Tag(name = "cnn", doc = "A convolutional network on the view `glyph`, trained with Adam and a cosine schedule.")
public record CnnConfig(
        @Setting(doc = "The layers, first to last. A softmax layer is added after them.")
        List<CnnLayerConfig> layers,

        @Setting(doc = "Passes over the images, each with fresh distortions.", or = "10", min = 1, max = 10_000)
        int epochs,

        @Setting(doc = "Images in a step.", or = "64", min = 2, max = 4096)
        int batch,

        @Setting(doc = "Only `adam`.", or = "adam") Optimiser optimiser,

        @Setting(
                doc = "Each step multiplies the kernels by `1 - weight-decay * learning rate`.",
                or = "0.05",
                min = 0,
                max = 1)
        float weightDecay,

        @Setting(doc = "Share of each target that is spread over all classes.", or = "0", min = 0, max = 0.5)
        float labelSmoothing,

        @Setting(
                doc =
                        "The saved weights are their mean over the last steps of training; this is the share of those steps.",
                or = "0",
                min = 0,
                max = 1)
        float averaging,

        @Setting(doc = "Overrides the distortion of the config and of the view.") @Nullable
        Distortion distortion)
        implements ExpertConfig {

    public CnnConfig {
        if (!(optimiser instanceof Optimiser.Adam)) {
            throw new InvalidSettingException("a cnn trains with adam", "optimiser");
        }
        CnnLayer.Maps maps = CnnLayer.Maps.GLYPH;
        for (int i = 0; i < layers.size(); i++) {
            try {
                maps = layers.get(i).output(maps);
            } catch (IllegalArgumentException misfit) {
                throw new InvalidSettingException(String.valueOf(misfit.getMessage()), "layers", Integer.toString(i));
            }
        }
    }

    public StepSchedule stepSchedule(int images) {
        return new StepSchedule(images, batch, epochs, optimiser, Schedule.COSINE, weightDecay);
    }

    @Override
    public boolean readsGlyph() {
        return true;
    }
}
