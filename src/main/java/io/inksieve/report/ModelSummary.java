package io.inksieve.report;

import static io.inksieve.report.markup.Formats.count;
import static io.inksieve.report.markup.Formats.shortPercent;
import static java.util.stream.Collectors.joining;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.Model;
import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.Stage;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.cascade.TrainingRecord;
import io.inksieve.expert.Calibration;
import io.inksieve.expert.ctc.CtcNetwork;
import io.inksieve.feature.FeatureBlock;
import io.inksieve.number.Constraints;
import io.inksieve.number.NumberModel;
import io.inksieve.number.Symbols;
import io.inksieve.report.markup.Formats;
import io.inksieve.report.markup.TextTable;
import io.inksieve.setting.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A model in words. */
public final class ModelSummary {
    private ModelSummary() {}

    public static String of(Model model) {
        Cascade cascade = model.cascade();
        TextTable properties = new TextTable(2);
        properties(model).forEach(property -> properties.row(property.name(), property.value()));

        TextTable stages = new TextTable(4, "stage", "combiner", "rule", "experts");
        cascade.stages()
                .forEach(stage -> add(
                        stages,
                        cascade,
                        stage,
                        stage.rule().getClass().getAnnotation(Tag.class).name()));
        Stage fallback = cascade.fallback();
        if (fallback != null) {
            add(stages, cascade, fallback, "never accepts");
        }
        return properties + "\n" + stages;
    }

    public static String of(NumberModel model) {
        TextTable properties = new TextTable(2);
        properties(model).forEach(property -> properties.row(property.name(), property.value()));
        return properties.toString();
    }

    /** What the model is, then where it came from. */
    static List<Model.Property> properties(Model model) {
        Cascade cascade = model.cascade();
        long weights = cascade.members().stream()
                .mapToLong(member -> member.expert().size())
                .sum();
        String sets =
                cascade.features().blocks().stream().map(FeatureBlock::key).collect(joining(", "));
        List<Model.Property> properties = new ArrayList<>(List.of(
                new Model.Property("classes", String.join(" ", cascade.classes())),
                new Model.Property("thresholds", thresholds(cascade.thresholdPolicy())),
                new Model.Property(
                        "normalisation", cascade.normalisation().name().toLowerCase(Locale.ROOT)),
                new Model.Property("feature sets", sets.isEmpty() ? "none" : sets),
                new Model.Property("experts", cascade.members().size() + ", with " + count(weights) + " weights")));
        properties.addAll(model.provenance());
        properties.add(new Model.Property("fingerprints", fingerprints(model.trainedOn())));
        return properties;
    }

    static List<Model.Property> properties(NumberModel model) {
        long weights = model.networks().stream().mapToLong(CtcNetwork::size).sum();
        List<Model.Property> properties = new ArrayList<>(List.of(
                new Model.Property("reads", "whole numbers of up to " + Constraints.MOST_CHARACTERS + " characters"),
                new Model.Property("classes", String.join(" ", model.digits())),
                new Model.Property(
                        "separators",
                        model.symbols().stream()
                                .filter(Symbols.SEPARATORS::contains)
                                .collect(joining(" "))),
                new Model.Property("threshold", thresholds(model.threshold(), "fields")),
                new Model.Property(
                        "accepts from",
                        "a confidence of "
                                + Formats.percent(Calibration.probability(
                                        model.threshold().logOdds()))),
                new Model.Property("networks", model.networks().size() + ", with " + count(weights) + " weights")));
        properties.addAll(model.provenance());
        properties.add(new Model.Property("fingerprints", fingerprints(model.trainedOn())));
        return properties;
    }

    private static String fingerprints(TrainingRecord trainedOn) {
        int images = trainedOn.images().count();
        return images == 0
                ? "none"
                : "of " + count(images) + " training images" + (trainedOn.complete() ? "" : "; incomplete");
    }

    /** How the thresholds were set, and what they promise. */
    public static String thresholds(ThresholdPolicy thresholdPolicy) {
        return thresholds(thresholdPolicy, "digits");
    }

    /** Likewise, for a model that reads {@code things}. */
    public static String thresholds(ThresholdPolicy thresholdPolicy, String things) {
        if (!(thresholdPolicy instanceof ThresholdPolicy.Fitted fitted)) {
            return "as written in the config; no error rate is promised";
        }
        if (fitted.operatingTarget() instanceof OperatingTarget.Given) {
            return "from a confidence of "
                    + shortPercent(Math.round(1e4 * Calibration.probability(fitted.logOdds())) / 1e4)
                    + ", as in its config or the model that it was tuned from; no error rate is promised";
        }
        OperatingTarget.Evidence evidence = fitted.operatingTarget().evidence();
        String counts = count(evidence.samples()) + " held-out samples (" + count(evidence.rejected()) + " rejected, "
                + count(evidence.errors()) + " wrong)";
        if (fitted.operatingTarget() instanceof OperatingTarget.MaxError bound) {
            return "certified: at most " + shortPercent(bound.bound()) + " of accepted " + things + " are wrong, with "
                    + shortPercent(bound.confidence()) + " confidence, "
                    + (bound.writers() > 0
                            ? "for new writers like the " + count(bound.writers()) + " of the " + counts
                                    + "; per writer, approximate"
                            : "for handwriting like the " + counts + "; per image");
        }
        OperatingTarget.MaxReject target = (OperatingTarget.MaxReject) fitted.operatingTarget();
        return "fitted to reject " + shortPercent(target.share()) + " of " + counts + "; no error rate is promised";
    }

    private static void add(TextTable table, Cascade cascade, Stage stage, String rule) {
        String experts = stage.members().stream()
                .map(cascade.members()::get)
                .map(member -> member.view() + " " + member.expert())
                .collect(joining(", "));
        table.row(stage.name(), stage.combiner().kind(), rule, experts);
    }
}
