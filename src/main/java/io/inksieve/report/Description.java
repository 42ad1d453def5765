package io.inksieve.report;

import static io.inksieve.report.Figures.count;
import static io.inksieve.report.Figures.shortPercent;
import static java.util.stream.Collectors.joining;

import io.inksieve.feature.Extractor;
import io.inksieve.model.Acceptance;
import io.inksieve.model.Cascade;
import io.inksieve.model.Model;
import io.inksieve.model.Promise;
import io.inksieve.model.Stage;
import io.inksieve.setting.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A model in words. */
public final class Description {
    private Description() {}

    public static String of(Model model) {
        Cascade cascade = model.cascade();
        TextTable facts = new TextTable(2);
        facts(model).forEach(fact -> facts.row(fact.name(), fact.value()));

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
        return facts + "\n" + stages;
    }

    /** What the model is, then where it came from. */
    static List<Model.Fact> facts(Model model) {
        Cascade cascade = model.cascade();
        long weights = cascade.members().stream()
                .mapToLong(member -> member.expert().size())
                .sum();
        String sets =
                cascade.features().extractors().stream().map(Extractor::key).collect(joining(", "));
        List<Model.Fact> facts = new ArrayList<>(List.of(
                new Model.Fact("classes", String.join(" ", cascade.classes())),
                new Model.Fact("thresholds", thresholds(cascade.acceptance())),
                new Model.Fact("normalisation", cascade.normalisation().name().toLowerCase(Locale.ROOT)),
                new Model.Fact("feature sets", sets.isEmpty() ? "none" : sets),
                new Model.Fact("experts", cascade.members().size() + ", with " + count(weights) + " weights")));
        facts.addAll(model.provenance());
        return facts;
    }

    /** How the thresholds were set, and what they promise. */
    public static String thresholds(Acceptance acceptance) {
        if (!(acceptance instanceof Acceptance.Fitted fitted)) {
            return "as written in the config; no error rate is promised";
        }
        Promise.Evidence evidence = fitted.promise().evidence();
        String counts = count(evidence.samples()) + " held-out samples (" + count(evidence.rejected()) + " rejected, "
                + count(evidence.errors()) + " wrong)";
        if (fitted.promise() instanceof Promise.MaxError bound) {
            return "certified: at most " + shortPercent(bound.bound()) + " of accepted digits are wrong, with "
                    + shortPercent(bound.confidence()) + " confidence, for handwriting like the " + counts;
        }
        Promise.MaxReject promise = (Promise.MaxReject) fitted.promise();
        return "fitted to reject " + shortPercent(promise.share()) + " of " + counts + "; no error rate is promised";
    }

    private static void add(TextTable table, Cascade cascade, Stage stage, String rule) {
        String experts = stage.members().stream()
                .map(cascade.members()::get)
                .map(member -> member.view() + " " + member.expert())
                .collect(joining(", "));
        table.row(stage.name(), stage.combiner().kind(), rule, experts);
    }
}
