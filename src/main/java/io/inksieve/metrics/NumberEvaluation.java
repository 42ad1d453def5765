package io.inksieve.metrics;

import io.inksieve.cascade.Prediction;
import io.inksieve.cascade.ThresholdSweep;
import io.inksieve.data.NumberFields;
import io.inksieve.number.Constraints;
import io.inksieve.number.NumberAnswer;
import io.inksieve.number.NumberModel;
import io.inksieve.number.NumberReader;
import io.inksieve.number.Symbols;
import io.inksieve.system.Workers;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A number model's answers for labelled fields.
 *
 * @param digitsOnly whether separators are left out of the comparison, as the labels have none
 */
public record NumberEvaluation(NumberFields fields, List<NumberAnswer> answers, boolean digitsOnly) {
    public static NumberEvaluation of(NumberModel model, NumberFields fields, Workers workers) {
        return of(model, fields, Constraints.NONE, workers);
    }

    /** Judges every field as {@code read} would. */
    public static NumberEvaluation of(
            NumberModel model, NumberFields fields, Constraints constraints, Workers workers) {
        fields.requireSpeltBy(model.symbols());
        return new NumberEvaluation(
                fields, new NumberReader(model).read(fields.strips(), constraints, workers), !fields.hasSeparators());
    }

    public int size() {
        return answers.size();
    }

    /** Whether the best guess is right, accepted or not. */
    public boolean isRight(int field) {
        String text = fields.fields().get(field).text();
        return hasRightDigits(field)
                && (digitsOnly
                        || text.isEmpty()
                        || text.equals(answers.get(field).label()));
    }

    /** Likewise, whatever the separators. */
    public boolean hasRightDigits(int field) {
        String text = fields.fields().get(field).text();
        String label = answers.get(field).label();
        return label == null ? isRightlyBlank(field) : Symbols.digits(label).equals(Symbols.digits(text));
    }

    /** Such a field is never accepted, yet needs no person, so it counts as recognised. */
    public boolean isRightlyBlank(int field) {
        return answers.get(field).blank() != null
                && fields.fields().get(field).text().isEmpty();
    }

    public Metrics metrics() {
        return Metrics.of(NumberReader.STAGES, outcomes());
    }

    public ConfidenceBins confidenceBins() {
        return ConfidenceBins.of(outcomes());
    }

    /** What any threshold would do to these of the fields. Those that are rightly blank are neither accepted nor rejected, and are left out. */
    public ThresholdSweep sweep(int[] among) {
        int[] counted =
                IntStream.of(among).filter(field -> !isRightlyBlank(field)).toArray();
        float[] logOdds = new float[counted.length];
        boolean[] right = new boolean[counted.length];
        for (int i = 0; i < counted.length; i++) {
            logOdds[i] = answers.get(counted[i]).acceptedUpTo();
            right[i] = isRight(counted[i]);
        }
        return new ThresholdSweep(logOdds, right);
    }

    public ThresholdSweep sweep() {
        return sweep(IntStream.range(0, size()).toArray());
    }

    private List<Outcome> outcomes() {
        return IntStream.range(0, size())
                .mapToObj(field -> {
                    NumberAnswer answer = answers.get(field);
                    int stage = answer.accepted() || isRightlyBlank(field)
                            ? NumberReader.STAGES.indexOf(answer.stage())
                            : Prediction.NONE;
                    return new Outcome(
                            stage,
                            answer.label() != null && answer.confidence() > 0,
                            answer.confidence(),
                            isRight(field));
                })
                .toList();
    }
}
