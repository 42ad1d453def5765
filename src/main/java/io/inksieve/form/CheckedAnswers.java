package io.inksieve.form;

import io.inksieve.form.check.Candidates;
import io.inksieve.form.check.CheckEvidence;
import io.inksieve.number.NumberAnswer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Applies a form's checks to the guesses of one page. */
final class CheckedAnswers {
    private static final String STAGE = "checks";

    private CheckedAnswers() {}

    /** Both lists are in the order of the form's fields. */
    static List<FieldAnswer> of(Form form, List<Guess> guesses) {
        List<FormField> fields = form.fields();
        Map<String, Candidates> candidates = new LinkedHashMap<>();
        for (int i = 0; i < fields.size(); i++) {
            candidates.put(fields.get(i).name(), candidates(fields.get(i), guesses.get(i)));
        }
        Map<String, CheckEvidence.Verdict> verdicts = CheckEvidence.weigh(form.checks(), candidates);
        return IntStream.range(0, fields.size())
                .mapToObj(i -> answer(
                        fields.get(i),
                        guesses.get(i),
                        Objects.requireNonNull(verdicts.get(fields.get(i).name()))))
                .toList();
    }

    /** A runner-up that breaks the field's own rules can take nothing's place, so it is left among the unlisted. */
    private static Candidates candidates(FormField field, Guess guess) {
        return new Candidates(Stream.concat(
                        Stream.of(new Candidates.Candidate(
                                guess.label(), guess.answer().confidence())),
                        guess.answer().runnersUp().stream()
                                .filter(rival -> Double.isFinite(guess.enough())
                                        && field.objection(rival.label()).isEmpty())
                                .map(rival -> new Candidates.Candidate(rival.label(), rival.confidence())))
                .toList());
    }

    private static FieldAnswer answer(FormField field, Guess guess, CheckEvidence.Verdict verdict) {
        FieldAnswer own = guess.answer();
        if (!verdict.failed().isEmpty()) {
            return Double.isFinite(guess.enough())
                    ? own.rejected("check failed: " + verdict.failed().get(0).text())
                    : own;
        }
        boolean same = verdict.label().equals(guess.label());
        if (!Double.isFinite(guess.enough()) || (same && verdict.confidence() <= own.confidence())) {
            return own;
        }
        boolean stands = same && own.accepted();
        boolean accepted = stands
                || (verdict.confidence() >= guess.enough()
                        && field.objection(verdict.label()).isEmpty());
        // The rivals share what the checks leave, as they shared what the model left.
        double left = (1 - verdict.confidence()) / Math.max(1 - verdict.confidence(), same ? 1 - own.confidence() : 1);
        List<NumberAnswer.RunnerUp> rivals = Stream.concat(
                        Stream.of(new NumberAnswer.RunnerUp(guess.label(), own.confidence())), own.runnersUp().stream())
                .filter(rival -> !rival.label().equals(verdict.label()))
                .map(rival -> new NumberAnswer.RunnerUp(rival.label(), left * rival.confidence()))
                .toList();
        return new FieldAnswer(
                verdict.label().isEmpty() && !accepted ? null : verdict.label(),
                verdict.confidence(),
                stands ? own.stage() : accepted ? STAGE : null,
                accepted ? null : Objects.requireNonNullElse(own.reason(), Guess.UNSURE),
                same ? own.characters() : List.of(),
                rivals);
    }
}
