package io.inksieve.config;

import io.inksieve.setting.Setting;
import org.jspecify.annotations.Nullable;

/** How {@code tune} adapts a number model. */
public record NumberTuneConfig(
        @Setting(doc = "Decides the split, the composed strips, distortions and shuffles.", or = "1")
        long seed,

        @Setting(doc = "How much of the data is used, and for what.", or = "{}")
        TuneConfig.Shares data,

        @Setting(
                doc =
                        "Distorted fields to learn from. Without it, 200 for each labelled field, but at least 8,000 and at most 90,000.",
                min = 32,
                max = 300_000)
        @Nullable
        Integer strips,

        @Setting(
                doc =
                        "If the model has fewer networks than this, copies of them are added before tuning. Each network takes a core.",
                or = "2",
                min = 1,
                max = 8)
        int networks,

        @Setting(doc = "Adam's peak learning rate.", or = "0.001", min = 0, max = 1)
        float rate,

        @Setting(
                doc =
                        "Share of the strips that is composed from generated digits, so that the model does not forget what it knew.",
                or = "0.3",
                min = 0,
                max = 0.9)
        double rehearsal,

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

    public NumberTuneConfig {
        data.check(maxReject, maxError);
    }

    public int stripsFor(int fields) {
        return strips != null ? strips : (int) Math.max(8000, Math.min(90_000, 200L * fields));
    }
}
