package io.inksieve.form;

import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.form.align.Aligner;
import io.inksieve.form.align.Alignment;
import io.inksieve.form.align.Cutout;
import io.inksieve.form.align.Rect;
import io.inksieve.number.NumberAnswer;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads pages of one form: aligns each, reads its fields, and applies the checks. Thread-safe. */
public final class FormReader {
    /** With a larger share of its fields out of sight, a page is not read at all. */
    private static final double MOST_MISSING = 0.5;

    /** The share of the template's landmarks that a page must have. On a filled page some are handwriting, which no other has. */
    private static final double LEAST_OF_BLANK = 0.85;

    private static final double LEAST_OF_FILLED = 0.6;

    /** Without a page the rules are only assumed, and the real ones may be dashed or faint. */
    private static final double LEAST_OF_RULES = 0.7;

    /** Of the paper's brightness. A hard shadow leaves more. */
    private static final double BLACKED_OUT = 0.5;

    private final Form form;
    private final TemplatePage page;
    private final FieldReaders readers;
    private final double leastShare;

    /** {@code model} takes the place of the built-in model of its kind. */
    public FormReader(Form form, @Nullable Path model) {
        this.form = form;
        page = TemplatePage.of(form);
        Map<String, Double> printed = form.fields().stream()
                .filter(field ->
                        field.type() == FieldType.TICK && form.template().blank())
                .collect(Collectors.toMap(
                        FormField::name,
                        field -> TickReader.inked(page.cut(field.box()).picture())));
        readers = new FieldReaders(form, model, new TickReader(printed));
        leastShare = page.picture() == null ? LEAST_OF_RULES : isBlank() ? LEAST_OF_BLANK : LEAST_OF_FILLED;
    }

    public Form form() {
        return form;
    }

    /** Of the models in use. */
    public List<ThresholdPolicy> thresholds() {
        return readers.thresholds();
    }

    public PageAnswer read(BufferedImage picture) {
        Aligner.Result found = page.aligner().align(picture, leastShare);
        if (found.alignments().isEmpty()) {
            return new PageAnswer(List.of(), found.fault());
        }
        Optional<Alignment> clear = WayUp.of(
                found.alignments(),
                form.fields(),
                (turn, field) -> readers.read(
                        Cutout.of(picture, field.box(), turn.near(field.box())).picture(), field));
        Alignment alignment = clear.orElse(found.alignments().stream()
                .filter(Alignment::isUpright)
                .findFirst()
                .orElse(found.alignments().get(0)));
        Set<String> missing = form.fields().stream()
                .filter(field -> !alignment.shows(field.box()))
                .map(FormField::name)
                .collect(Collectors.toSet());
        if (missing.size() > MOST_MISSING * form.fields().size()) {
            return new PageAnswer(
                    List.of(),
                    "not this form, or only a part of it: " + missing.size() + " of its "
                            + form.fields().size() + " fields are not where they belong");
        }
        return read(
                box -> Cutout.of(picture, box, alignment.near(box)),
                field -> missing.contains(field.name())
                        ? "not aligned"
                        : clear.isEmpty() ? "unsure which way up" : null);
    }

    /** What is written on the template's own page. */
    public PageAnswer readTemplatePage() {
        return page.picture() == null
                ? new PageAnswer(List.of(), "the template has no page")
                : read(page::cut, field -> null);
    }

    private boolean isBlank() {
        return form.template().blank()
                || form.fields().stream()
                        .allMatch(field ->
                                field.isEmpty(readers.read(page.cut(field.box()).picture(), field)
                                        .label()));
    }

    private PageAnswer read(Function<Rect, Cutout> cutter, Function<FormField, @Nullable String> misplacement) {
        List<FormField> fields = form.fields();
        List<Cutout> cutouts = fields.stream().map(FormField::box).map(cutter).toList();
        List<Guess> guesses = new ArrayList<>();
        for (int i = 0; i < fields.size(); i++) {
            Guess guess = readers.read(cutouts.get(i).picture(), fields.get(i));
            String fault = misplacement.apply(fields.get(i));
            if (fault == null
                    && fields.get(i).isEmpty(guess.label())
                    && isBlackedOut(fields.get(i).box(), cutouts.get(i), cutter)) {
                fault = "blacked out";
            }
            guesses.add(
                    fault == null
                            ? guess
                            : Guess.settled(
                                    new FieldAnswer(guess.answer().label(), 0, null, fault, List.of(), List.of())));
        }
        List<FieldAnswer> answers = CheckedAnswers.of(form, guesses);
        return new PageAnswer(
                IntStream.range(0, fields.size())
                        .mapToObj(i -> onPage(fields.get(i), answers.get(i), cutouts.get(i)))
                        .toList(),
                null);
    }

    /** A cut-out that is dark all over has no stroke in it, and only the paper around it shows that it is not empty. */
    private static boolean isBlackedOut(Rect box, Cutout cutout, Function<Rect, Cutout> cutter) {
        return cutout.brightness(0.5)
                < BLACKED_OUT
                        * cutter.apply(box.grown(Math.min(box.width(), box.height()) / 3))
                                .brightness(0.85);
    }

    /** With its characters' boxes in the pixels of the page. */
    private static FieldReading onPage(FormField field, FieldAnswer answer, Cutout cutout) {
        List<NumberAnswer.Mark> marks = new ArrayList<>();
        for (NumberAnswer.Mark mark : answer.characters()) {
            Rect box = cutout.toPage().bounds(new Rect(mark.x(), mark.y(), mark.width(), mark.height()));
            marks.add(new NumberAnswer.Mark(
                    mark.text(),
                    mark.confidence(),
                    (int) Math.round(box.left()),
                    (int) Math.round(box.top()),
                    (int) Math.round(box.width()),
                    (int) Math.round(box.height())));
        }
        return new FieldReading(
                field,
                new FieldAnswer(
                        answer.label(),
                        answer.confidence(),
                        answer.stage(),
                        answer.reason(),
                        List.copyOf(marks),
                        answer.runnersUp()),
                cutout.toPage().outline(cutout.area()),
                cutout.picture());
    }
}
