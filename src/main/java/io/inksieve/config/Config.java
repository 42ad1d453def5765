package io.inksieve.config;

import io.inksieve.image.Distortion;
import io.inksieve.image.Normalisation;
import io.inksieve.setting.InvalidSettingException;
import io.inksieve.setting.Setting;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One experiment: all that decides its model, apart from the data itself and the device. */
public record Config(
        @Setting(
                doc =
                        "Decides every random choice: the split, distortions, first weights, shuffles and the genetic algorithm.",
                or = "1")
        long seed,

        @Setting(doc = "What to learn from.", or = "{}") DataConfig data,

        @Setting(
                doc = "How images become 32x32 glyphs: `box` binarises and scales the bounding box; `moment`"
                        + " centres, deslants and scales by moments; `none` only centres the image.",
                or = "moment")
        Normalisation normalisation,

        @Setting(doc = "Distorted copies added for each training image.", or = "0", min = 0, max = 1000)
        int copies,

        @Setting(doc = "The largest changes in a distorted copy.", or = "{}")
        Distortion distortion,

        @Setting(doc = "Named feature vectors, made from feature sets and from each other.", or = "{}")
        Map<String, ViewConfig> views,

        @Setting(doc = "Named recipes: the type and settings of an expert. A layer says which views to train each on.")
        Map<String, ExpertConfig> experts,

        @Setting(doc = "The stages.") CascadeConfig cascade,

        @Setting(
                doc = "Set the threshold so that this share of the validation data is rejected. Without it,"
                        + " the rules' thresholds hold as written.",
                min = 0,
                max = 1)
        @Nullable
        Double maxReject,

        @Setting(
                doc = "Set the threshold so that the error rate among accepted digits is proved, on calibration"
                        + " data, to be under this. It overrules `max-reject`.",
                min = 1e-9,
                max = 0.999)
        @Nullable
        Double maxError,

        @Setting(doc = "How sure the proof of `max-error` must be.", or = "0.95", min = 0.5, max = 0.999_999)
        double maxErrorConfidence,

        @Setting(
                doc =
                        "Train all experts a second time, on the validation images too, and keep the first time's combiners and thresholds. It doubles the time.",
                or = "false")
        boolean finalFit,

        @Setting(doc = "On a GPU from Ampere on, let cuBLAS round products to TF32 for tensor cores.", or = "true")
        boolean tf32,

        @Setting(doc = "A paper's figures for this experiment.", or = "{}")
        Published published) {

    public Config {
        new References(views, new ViewGraph(views), experts, cascade).check(published);
        if (maxError != null && data.validation() + data.calibration() > 0.95) {
            throw new InvalidSettingException(
                    "validation and calibration leave too little to train on", "data", "calibration");
        }
        if (finalFit && maxError != null) {
            throw new InvalidSettingException("final-fit leaves no images to prove max-error on", "final-fit");
        }
        if (finalFit && (cascade.untilNoGain() || searchesSizes(experts))) {
            throw new InvalidSettingException(
                    "with final-fit, until-no-gain and hidden-search would choose on images that were trained on",
                    "final-fit");
        }
        Optional<String> chooser = needsValidation(experts, cascade, maxReject);
        if (data.validation() == 0 && chooser.isPresent()) {
            throw new InvalidSettingException(chooser.get() + " needs validation data", "data", "validation");
        }
    }

    /** The setting, if there is one, that makes a choice on validation data. */
    private static Optional<String> needsValidation(
            Map<String, ExpertConfig> experts, CascadeConfig cascade, @Nullable Double maxReject) {
        List<CascadeConfig.Layer> layers = cascade.resolved();
        if (cascade.untilNoGain()) {
            return Optional.of("until-no-gain");
        } else if (maxReject != null) {
            return Optional.of("max-reject");
        } else if (layers.stream().anyMatch(layer -> layer.acceptAtMost() > 0 && layer.acceptAtMost() < 1)) {
            return Optional.of("accept-at-most");
        } else if (layers.stream().anyMatch(layer -> layer.combiner().needsValidation())) {
            return Optional.of("a fuzzy, searched or product-gate combiner");
        }
        return searchesSizes(experts) ? Optional.of("hidden-search") : Optional.empty();
    }

    private static boolean searchesSizes(Map<String, ExpertConfig> experts) {
        return experts.values().stream()
                .anyMatch(each ->
                        each instanceof MlpConfig mlp && !mlp.hiddenSearch().isEmpty());
    }

    public ViewGraph viewGraph() {
        return new ViewGraph(views);
    }

    /** The views that some expert reads, or some chart shows. */
    public List<String> viewsInUse() {
        Stream<String> charted = published.charts().stream().flatMap(chart -> chart.views().stream());
        Stream<String> read = cascade.resolved().stream()
                .flatMap(layer -> layer.allRefs().stream())
                .flatMap(ref -> Stream.concat(Stream.of(ref.view()), expert(ref.expert()).otherViews().stream()));
        return Stream.concat(read, charted).distinct().toList();
    }

    public ExpertConfig expert(String name) {
        return References.expert(experts, name);
    }

    public Config withSeed(long other) {
        return with(other, data);
    }

    public Config withData(DataConfig other) {
        return with(seed, other);
    }

    private Config with(long otherSeed, DataConfig otherData) {
        return new Config(
                otherSeed,
                otherData,
                normalisation,
                copies,
                distortion,
                views,
                experts,
                cascade,
                maxReject,
                maxError,
                maxErrorConfidence,
                finalFit,
                tf32,
                published);
    }

    /** The layers that must have their first levels before {@code layer} can be trained. */
    public List<String> sources(CascadeConfig.Layer layer) {
        Stream<String> innerSources = layer.allRefs().stream()
                .flatMap(ref -> views.get(ref.view()) instanceof ViewConfig.Inner inner
                        ? Stream.of(inner.layer())
                        : Stream.empty());
        return Stream.concat(layer.reuse().stream(), innerSources).toList();
    }
}
