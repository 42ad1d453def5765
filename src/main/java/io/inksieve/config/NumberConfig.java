package io.inksieve.config;

import io.inksieve.image.scan.Strip;
import io.inksieve.setting.InvalidSettingException;
import io.inksieve.setting.Setting;
import java.util.List;
import java.util.Map;

/** The training of a model that reads whole numbers. A config is of this kind if it has the key {@code strings}. */
public record NumberConfig(
        @Setting(doc = "Decides the split, the composed strips, first weights and shuffles.", or = "1")
        long seed,

        @Setting(doc = "What the training strips are composed from.")
        Strings strings,

        @Setting(doc = "The network.") CtcConfig network,

        @Setting(
                doc = "A field is accepted from this calibrated probability of being right.",
                or = "0.95",
                min = 0.01,
                max = 0.999_999)
        double minConfidence,

        @Setting(doc = "On a GPU, let cuBLAS round products to TF32 for tensor cores.", or = "true")
        boolean tf32) {

    public static final String KEY = "strings";

    public record Strings(
            @Setting(
                    doc =
                            "Data sets of single handwritten characters, each with a weight for how often it is used. `--data` replaces these, and leaves out `print`, `outliers` and `fields`.",
                    min = 0.001,
                    max = 1000)
            Map<String, Double> characters,

            @Setting(doc = "Data sets of single printed characters.", or = "[]")
            List<String> print,

            @Setting(
                    doc =
                            "Share of a set's 1s, 7s and 9s that is added again with the European upstroke, crossbar or tail.",
                    or = "{}",
                    min = 0,
                    max = 1)
            Map<String, Double> restyled,

            @Setting(
                    doc =
                            "Data sets of letters, each with the classes to compose words from. The model learns to reject a field that has one.",
                    or = "{}")
            Map<String, List<String>> outliers,

            @Setting(
                    doc =
                            "Data sets of whole fields, as paths under `INKSIEVE_DATA`, whose labels have every mark that is written.",
                    or = "[]")
            List<String> fields,

            @Setting(doc = "Share of the strips that are distorted copies of `fields`.", or = "0.05", min = 0, max = 1)
            double fieldShare,

            @Setting(
                    doc = "Share of the characters and fields that is held out, to fit confidences on.",
                    or = "0.05",
                    min = 0.01,
                    max = 0.5)
            double validation,

            @Setting(doc = "Strips to compose. Each takes 32 x `width` bytes.", or = "100000", min = 2, max = 2_000_000)
            int count,

            @Setting(
                    doc = "The width of a training strip, in pixels. The model reads any width.",
                    or = "160",
                    min = 48,
                    max = 1024)
            int width) {

        public Strings {
            if (characters.isEmpty()) {
                throw new InvalidSettingException("name at least one data set", "characters");
            }
            if ((long) count * width * Strip.HEIGHT > 2_000_000_000L) {
                throw new InvalidSettingException("so many strips of this width are over the limit of 2 GB", "count");
            }
            for (String name : restyled.keySet()) {
                if (!characters.containsKey(name)) {
                    throw InvalidSettingException.unknown("data set", name, characters.keySet(), "restyled", name);
                }
            }
        }
    }

    public NumberConfig {
        for (int i = 0, height = Strip.HEIGHT, width = strings.width();
                i < network.layers().size();
                i++) {
            CtcConfig.StripLayer layer = network.layers().get(i);
            height = layer.rows(height);
            width = (width - 1) / layer.stride().get(1) + 1;
            if (height < 1 || width < strings.width() / 8) {
                throw new InvalidSettingException(
                        height < 1 ? "the kernel is higher than its input" : "frames may be at most 8 pixels apart",
                        "network",
                        "layers",
                        Integer.toString(i));
            }
        }
    }

    public NumberConfig withSeed(long other) {
        return new NumberConfig(other, strings, network, minConfidence, tf32);
    }
}
