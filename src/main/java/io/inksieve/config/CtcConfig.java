package io.inksieve.config;

import io.inksieve.hyperparameter.Optimiser;
import io.inksieve.hyperparameter.Schedule;
import io.inksieve.hyperparameter.StepSchedule;
import io.inksieve.setting.InvalidSettingException;
import io.inksieve.setting.Setting;
import java.util.List;

/** A convolutional network over a strip, trained with Adam on connectionist temporal classification (CTC). */
public record CtcConfig(
        @Setting(
                doc =
                        "Convolutions, each with batch normalisation and ReLU. A layer that scores each frame is added after them.")
        List<StripLayer> layers,

        @Setting(
                doc = "How many such networks to train. They train together, and a field is sure only if they agree.",
                or = "1",
                min = 1,
                max = 8)
        int copies,

        @Setting(doc = "Passes over the strips.", or = "3", min = 1, max = 10_000)
        int epochs,

        @Setting(doc = "Strips in a step.", or = "32", min = 2, max = 1024)
        int batch,

        @Setting(doc = "Adam's peak learning rate.", or = "0.003", min = 0, max = 1)
        float rate,

        @Setting(
                doc = "Each step multiplies the kernels by `1 - weight-decay * learning rate`.",
                or = "0.05",
                min = 0,
                max = 1)
        float weightDecay,

        @Setting(
                doc =
                        "The saved weights are their mean over the last steps of training; this is the share of those steps.",
                or = "0.05",
                min = 0,
                max = 1)
        float averaging) {

    public record StripLayer(
            @Setting(
                    doc = "Output channels. They are padded to a multiple of 16, so other numbers waste time.",
                    min = 2,
                    max = 1024)
            int maps,

            @Setting(
                    doc = "Height and width of the kernel. An odd side is padded with zeros; the width must be odd.",
                    or = "[3, 3]",
                    min = 1,
                    max = 15)
            List<Integer> size,

            @Setting(doc = "Steps between kernels, down and across.", or = "[1, 1]", min = 1, max = 4)
            List<Integer> stride,

            @Setting(
                    doc = "Spacing of the kernel's columns: 1 for adjacent ones, 2 for every second.",
                    or = "1",
                    min = 1,
                    max = 8)
            int dilation) {

        public StripLayer {
            if (size.size() != 2 || size.get(1) % 2 == 0) {
                throw new InvalidSettingException("give a height and an odd width", "size");
            } else if (stride.size() != 2) {
                throw new InvalidSettingException("give a step down and one across", "stride");
            }
        }

        public int rowPadding() {
            return size.get(0) % 2 == 0 ? 0 : size.get(0) / 2;
        }

        int rows(int height) {
            return Math.floorDiv(height + 2 * rowPadding() - size.get(0), stride.get(0)) + 1;
        }
    }

    public StepSchedule stepSchedule(int strips) {
        return new StepSchedule(strips, batch, epochs, new Optimiser.Adam(rate), Schedule.COSINE, weightDecay);
    }
}
