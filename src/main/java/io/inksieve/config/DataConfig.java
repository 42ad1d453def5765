package io.inksieve.config;

import io.inksieve.data.ClassFilter;
import io.inksieve.data.DataSource;
import io.inksieve.setting.InvalidSettingException;
import io.inksieve.setting.Setting;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which data, how its training part is split, and what is generated from it. */
public record DataConfig(
        @Setting(
                doc = "One data set or several to mix: folders under `INKSIEVE_DATA`, or `drawn` and `printed` for"
                        + " the digits that inksieve makes itself. `--data` overrides it.",
                or = "mnist")
        List<String> set,

        @Setting(
                doc = "For a small set in a mixture, by its name: how many times each of its training images is used.",
                or = "{}",
                min = 1,
                max = 100)
        Map<String, Integer> repeat,

        @Setting(doc = "Use only the first so many training images.", min = 1) @Nullable
        Integer limit,

        @Setting(doc = "Test on only the first so many test images.", min = 1) @Nullable
        Integer testLimit,

        @Setting(doc = "Keep only the images of these classes. Empty for all.", or = "[]")
        List<String> classes,

        @Setting(doc = "Lists of classes that each become one class, with the name of the first.", or = "[]")
        List<List<String>> merge,

        @Setting(doc = "Share of each class held out for thresholds and other choices.", or = "0.1", min = 0, max = 0.9)
        double validation,

        @Setting(
                doc = "Share held out to prove `max-error`, and for nothing else. Unused without it.",
                or = "0.15",
                min = 0,
                max = 0.9)
        double calibration,

        @Setting(
                doc = "Images added per training image, each a copy with a finer or broader pen, and for a 1, 7"
                        + " or 9 the European upstroke, crossbar or tail. Some bear the traces of an erased line.",
                or = "0",
                min = 0,
                max = 10)
        double restyled,

        @Setting(
                doc =
                        "Outliers added per training image: symbols, letters, blots, textures, bits of boxes, and digits"
                                + " that are in pairs, cut, struck through or signed. The model learns to reject them. For digits only.",
                or = "0",
                min = 0,
                max = 10)
        double outliers) {

    public DataConfig {
        // A set named twice would put copies of one image on both sides of the split.
        if (set.isEmpty() || set.stream().distinct().count() < set.size()) {
            throw new InvalidSettingException("name at least one data set, and each once", "set");
        }
        List<String> merged = merge.stream().flatMap(List::stream).toList();
        if (merge.stream().anyMatch(group -> group.size() < 2)
                || Set.copyOf(merged).size() < merged.size()) {
            throw new InvalidSettingException(
                    "a merge names two classes or more, and no class is named twice", "merge");
        }
        if (!classes.isEmpty() && !classes.containsAll(merged)) {
            throw new InvalidSettingException("a merged class must be among 'classes'", "merge");
        }
        for (String name : repeat.keySet()) {
            if (!set.contains(name)) {
                throw InvalidSettingException.unknown("data set", name, set, "repeat", name);
            }
        }
    }

    public DataConfig alsoKeeping(List<String> more) {
        return new DataConfig(
                set,
                repeat,
                limit,
                testLimit,
                Stream.concat(classes.stream(), more.stream()).distinct().toList(),
                merge,
                validation,
                calibration,
                restyled,
                outliers);
    }

    public DataConfig withoutRepeat() {
        return new DataConfig(
                set, Map.of(), limit, testLimit, classes, merge, validation, calibration, restyled, outliers);
    }

    /** The source as this config sees it. */
    public DataSource view(DataSource source) {
        return classes.isEmpty() && merge.isEmpty() && testLimit == null
                ? source
                : new ClassFilter(source, classes, merge, testLimit, true);
    }

    /** Other data, for a model that is already trained: it may lack classes, and no limit applies. */
    public DataSource viewOfOther(DataSource source) {
        return classes.isEmpty() && merge.isEmpty() ? source : new ClassFilter(source, classes, merge, null, false);
    }
}
