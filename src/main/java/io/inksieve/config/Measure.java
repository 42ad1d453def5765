package io.inksieve.config;

import io.inksieve.setting.InvalidSettingException;
import io.inksieve.setting.Setting;
import io.inksieve.setting.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How one figure of a comparison is read off a trained model. Stages are named as {@code layer.level}. */
public sealed interface Measure {
    enum Part {
        TEST,
        VALIDATION,
        TRAINING
    }

    enum Outcome {
        CORRECT,
        ERRORS,
        REJECTED,
        ACCEPTED,
        NOT_WRONG,
        FORCED_CORRECT,
        FORCED_ERRORS,
        RELIABILITY
    }

    enum Scope {
        OWN,
        UP_TO,
        ALONE,
        UNVERIFIED
    }

    enum Quantity {
        HIDDEN_UNITS,
        SUPPORT_VECTORS,
        MEGABYTES
    }

    enum Choice {
        COST,
        LOG2_GAMMA,
        EPOCHS,
        WEIGHT
    }

    enum Rate {
        RECOGNISED,
        REJECTED,
        WRONG,
        RELIABILITY,
        THRESHOLD
    }

    enum Work {
        ALL,
        FEATURES,
        CLASSIFIERS
    }

    enum Dissent {
        DISAGREE,
        UNSURE,
        ONE_RIGHT,
        ALL_WRONG
    }

    @Tag(name = "count", doc = "How many images have an outcome.")
    record Count(
            @Setting(doc = "The outcome. `reliability` counts the correct among the accepted.")
            Outcome of,

            @Setting(doc = "A stage, in place of the whole cascade.") @Nullable
            String stage,

            @Setting(
                    doc = "`own`: that stage's share. `up-to`: the cascade, cut after it. `alone`: that stage"
                            + " with no other. `unverified`: likewise, with its verifiers off.",
                    or = "own")
            Scope scope,

            @Setting(doc = "As a percentage of the images.", or = "false")
            boolean percent,

            @Setting(doc = "Count as rejected only what the fallback's experts all disagree on.", or = "false")
            boolean consensus,

            @Setting(doc = "Evaluate the `stage` alone, by the margin rule with this threshold.", min = 0, max = 1)
            @Nullable
            Double margin,

            @Setting(doc = "Only the images of this class.") @Nullable
            String truth,

            @Setting(doc = "Count only those whose best guess is this class.") @Nullable
            String guess,

            @Setting(doc = "Which images.", or = "test") Part part)
            implements Measure {}

    @Tag(name = "passed-on", doc = "How many test images a stage passes on for one reason.")
    record PassedOn(
            @Setting(doc = "The stage.") String stage,

            @Setting(
                    doc = "Its experts `disagree`; they agree but are `unsure`; they disagree with `one-right`"
                            + " at least, or `all-wrong`.")
            Dissent because)
            implements Measure {}

    @Tag(name = "verifier", doc = "A verifier's percentage right on its own classes, each output counting alike.")
    record Verification(
            @Setting(doc = "A stage whose first expert is verifiers.")
            String stage,

            @Setting(doc = "The verifier's classes. Empty for the mean of all verifiers.", or = "[]")
            List<String> classes,

            @Setting(doc = "Count only whether it tells this class from its others.") @Nullable
            String only,

            @Setting(doc = "Which images.", or = "test") Part part)
            implements Measure {}

    @Tag(name = "errors-at", doc = "The test errors left after rejecting the least sure images: a point on a curve.")
    record ErrorsAt(
            @Setting(doc = "How many are rejected.", min = 0)
            int rejected,

            @Setting(doc = "One stage alone, or `fallback`, in place of the whole cascade.") @Nullable
            String stage)
            implements Measure {}

    @Tag(
            name = "oracle",
            doc =
                    "The percentage of test images that some expert of a stage reads rightly: a bound on choosing among them.")
    record Oracle(@Setting(doc = "The stage.") String stage) implements Measure {}

    @Tag(
            name = "rejection",
            doc = "One stage alone, rejecting where its top two scores differ by less than a threshold. A product's"
                    + " greatest weight counts as 1, and its scores are not scaled to add up to 1. With neither"
                    + " `threshold` nor `error`, the threshold is the mean difference on the training images.")
    record Rejection(
            @Setting(doc = "The stage.") String stage,

            @Setting(doc = "A count of test images, or the threshold. `reliability` counts all but the wrong.")
            Rate of,

            @Setting(doc = "As a percentage of the images.", or = "false")
            boolean percent,

            @Setting(doc = "The threshold.", min = 0, max = 1) @Nullable
            Double threshold,

            @Setting(
                    doc = "Take the least threshold that leaves at most this share of the validation images wrong.",
                    min = 0,
                    max = 1)
            @Nullable
            Double error)
            implements Measure {
        public Rejection {
            if (threshold != null && error != null) {
                throw new InvalidSettingException("a threshold is either given or found from 'error'", "threshold");
            }
        }
    }

    @Tag(name = "misread", doc = "How many of the listed test images one stage alone reads wrongly.")
    record Misread(
            @Setting(doc = "The stage.") String stage,

            @Setting(doc = "Their places in the test set, from 0.", min = 0)
            List<Integer> images)
            implements Measure {}

    @Tag(name = "parameter", doc = "A parameter with which a stage was trained, or that a search chose for it.")
    record Parameter(
            @Setting(doc = "The stage.") String stage,

            @Setting(
                    doc = "An SVM's `cost`, read as its greatest coefficient; the `log2-gamma` of its kernel; a"
                            + " CNN's `epochs`; or an expert's `weight` in a product, over the greatest.")
            Choice of,

            @Setting(doc = "The expert's place in the stage, from 0.", or = "0", min = 0)
            int expert)
            implements Measure {}

    @Tag(
            name = "kruskal-wallis",
            doc = "Whether a stage reads more test images rightly than each of some others, over the seeds: the"
                    + " greatest p-value of the Kruskal-Wallis tests of the pairs, or 1 if it does not lead them all.")
    record KruskalWallis(
            @Setting(doc = "The stage.") String stage,
            @Setting(doc = "The others.") List<String> against) implements Measure {
        public KruskalWallis {
            if (against.isEmpty()) {
                throw new InvalidSettingException("name at least one stage", "against");
            }
        }
    }

    @Tag(name = "expert", doc = "The percentage of all test images that one expert of a stage reads rightly.")
    record OneExpert(
            @Setting(doc = "The stage.") String stage,

            @Setting(doc = "The expert's place in it, from 0.", or = "0", min = 0)
            int place)
            implements Measure {}

    @Tag(name = "speed", doc = "The milliseconds of one CPU core that reading a test image takes.")
    record Speed(
            @Setting(doc = "Send every image through all stages up to this one, in place of the cascade's own way.")
            @Nullable
            String stage,

            @Setting(
                    doc = "`features`: only making those that the first stage reads. `classifiers`: all the rest.",
                    or = "all")
            Work of,

            @Setting(doc = "As images a second.", or = "false")
            boolean perSecond)
            implements Measure {}

    @Tag(name = "size", doc = "How large a stage's first expert is.")
    record Size(
            @Setting(doc = "The stage.") String stage,

            @Setting(doc = "Megabytes are those of its weights, at four bytes each.")
            Quantity of)
            implements Measure {}

    @Tag(
            name = "reading-time",
            doc = "How long one stage alone takes to read the test images, over how long another does.")
    record ReadingTime(
            @Setting(doc = "The stage.") String stage,
            @Setting(doc = "The other.") String against) implements Measure {}

    @Tag(name = "training-time", doc = "How long one network of the first group trains, over how long another does.")
    record TrainingTime(
            @Setting(doc = "Its place in the group, from 0.", min = 0)
            int network,

            @Setting(doc = "The other's.", or = "0", min = 0)
            int against)
            implements Measure {}

    @Tag(name = "scatter-time", doc = "How long a projection takes for its between-class scatter, over another's time.")
    record ScatterTime(
            @Setting(doc = "The projection.") String view,
            @Setting(doc = "The other.") String against,
            @Setting(doc = "The classes to tell apart.") List<String> classes)
            implements Measure {}
}
