package io.inksieve.config;

import io.inksieve.image.Distortion;
import io.inksieve.math.RandomStream;
import io.inksieve.setting.InvalidSettingException;
import io.inksieve.setting.Setting;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How {@code tune} adapts a trained model. */
public record TuneConfig(
        @Setting(doc = "Decides the split, the generated images, distortions and shuffles.", or = "1")
        long seed,

        @Setting(doc = "How much of the data is used, and for what.", or = "{}")
        Shares data,

        @Setting(doc = "Passes over your images, each with fresh distortions.", or = "12", min = 1, max = 1000)
        int epochs,

        @Setting(doc = "Add passes until there are this many steps of 64 images.", or = "400", min = 1, max = 1_000_000)
        int minSteps,

        @Setting(doc = "Adam's peak learning rate.", or = "0.0007", min = 0, max = 1)
        float rate,

        @Setting(
                doc =
                        "Share of each step that is generated digits and outliers, so that the model does not forget what it knew.",
                or = "0.4",
                min = 0,
                max = 0.9)
        double rehearsal,

        @Setting(
                doc =
                        "Share of the starting weights in the result. Without it `0.2 + 0.25 * min(1, sqrt(500 / images))`, or 0 if the model misreads most images of some class.",
                min = 0,
                max = 1)
        @Nullable
        Float keep,

        @Setting(
                doc = "The largest changes in a distorted image.",
                or = "{rotate: 12, scale: 0.14, shear: 0.15, shift: 1.5, elastic: 2, ink: 0.35}")
        Distortion distortion,

        @Setting(
                doc =
                        "Set the threshold to reject this share of the validation data. Without this and `max-error`, the starting model's threshold is kept.",
                min = 0,
                max = 1)
        @Nullable
        Double maxReject,

        @Setting(
                doc =
                        "Set the threshold so that the error rate among accepted readings is proved, on calibration data, to be under this.",
                min = 1e-9,
                max = 0.999)
        @Nullable
        Double maxError,

        @Setting(doc = "How sure the proof of `max-error` must be.", or = "0.95", min = 0.5, max = 0.999_999)
        double maxErrorConfidence,

        @Setting(doc = "On a GPU, let cuBLAS round products to TF32 for tensor cores.", or = "true")
        boolean tf32) {

    public record Shares(
            @Setting(doc = "Use only so many of the training images, drawn at random.", min = 1) @Nullable
            Integer limit,

            @Setting(doc = "Share held out to fit confidences and `max-reject`.", or = "0.1", min = 0, max = 0.5)
            double validation,

            @Setting(doc = "Share held out to prove `max-error`. Unused without it.", or = "0.35", min = 0, max = 0.9)
            double calibration) {

        void check(@Nullable Double maxReject, @Nullable Double maxError) {
            if (maxError != null && validation + calibration > 0.95) {
                throw new InvalidSettingException(
                        "validation and calibration leave too little to learn from", "data", "calibration");
            }
            if (maxReject != null && maxError == null && validation == 0) {
                throw new InvalidSettingException("max-reject needs validation data", "data", "validation");
            }
        }

        /** The images to use: a seeded sample, since files are often sorted by class or by writer. */
        public int[] sample(int size, long seed) {
            return limit == null || limit >= size
                    ? IntStream.range(0, size).toArray()
                    : RandomStream.of(seed, "limit").sample(limit, size);
        }

        /** Images are scarce, so none is held out for validation unless something will be fitted or measured on it. */
        public double validationOf(int size, boolean needed) {
            return needed || validation * size >= LEAST_TO_CALIBRATE ? validation : 0;
        }
    }

    /** Confidences that are fitted on fewer validation images are worse than those that the model had. */
    public static final int LEAST_TO_CALIBRATE = 500;

    public TuneConfig {
        data.check(maxReject, maxError);
    }
}
