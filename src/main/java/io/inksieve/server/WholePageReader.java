package io.inksieve.server;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.form.FieldAnswer;
import io.inksieve.form.FieldType;
import io.inksieve.image.scan.Scan;
import io.inksieve.image.scan.Strip;
import io.inksieve.number.Constraints;
import io.inksieve.number.NumberModel;
import io.inksieve.number.NumberReader;
import io.inksieve.number.Symbols;
import io.inksieve.output.Lines;
import io.inksieve.recognition.ScanReader;
import java.awt.image.BufferedImage;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Takes each page for one number or one character, in a field called {@link #FIELD}.
 *
 * @param rule what a typed label must match
 * @param objection what is said of one that does not
 */
record WholePageReader(
        FieldType type,
        Function<BufferedImage, FieldAnswer> model,
        ThresholdPolicy threshold,
        Predicate<String> rule,
        String objection)
        implements PageReader {
    static final String FIELD = "value";

    static WholePageReader of(NumberModel model) {
        NumberReader reader = new NumberReader(model);
        return new WholePageReader(
                FieldType.NUMBER,
                page -> FieldAnswer.of(reader.read(Strip.of(page, 0), Constraints.NONE)),
                model.threshold(),
                typed -> Symbols.digits(typed)
                        .codePoints()
                        .mapToObj(Character::toString)
                        .allMatch(model.digits()::contains),
                "a number has only digits and " + String.join(" ", Symbols.SEPARATORS));
    }

    static WholePageReader of(Cascade cascade) {
        ScanReader reader = new ScanReader(cascade);
        return new WholePageReader(
                FieldType.DIGIT,
                page -> FieldAnswer.of(reader.read(List.of(Scan.of(page))).get(0)),
                cascade.thresholdPolicy(),
                typed -> typed.isEmpty() || cascade.classes().contains(typed),
                "it is none of the characters that the model reads");
    }

    @Override
    public Result read(BufferedImage page) {
        FieldAnswer answer = model.apply(page);
        double width = page.getWidth();
        double height = page.getHeight();
        Field field = new Field(
                FIELD,
                type,
                0,
                answer,
                type == FieldType.NUMBER ? Lines.number(answer) : Lines.character(answer),
                List.of(0.0, 0.0, width, 0.0, width, height, 0.0, height),
                page);
        return new Result(List.of(field), null);
    }

    @Override
    public List<String> fieldNames() {
        return List.of(FIELD);
    }

    @Override
    public List<ThresholdPolicy> thresholds() {
        return List.of(threshold);
    }

    @Override
    public Optional<String> objection(String field, String typed) {
        return rule.test(typed) ? Optional.empty() : Optional.of(objection);
    }
}
