package io.inksieve.cli;

import io.inksieve.form.FieldAnswer;
import io.inksieve.image.scan.Strip;
import io.inksieve.number.Constraints;
import io.inksieve.number.NumberAnswer;
import io.inksieve.number.NumberReader;
import io.inksieve.output.Lines;
import io.inksieve.system.Workers;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;

/** Reads each image as a whole number. */
record NumberSubject(NumberReader reader, Constraints constraints) implements ReadSubject<Strip> {
    @Override
    public Strip of(BufferedImage picture) {
        return Strip.of(picture, constraints.cells());
    }

    @Override
    public List<List<Line>> read(List<Strip> batch, Workers workers) {
        List<NumberAnswer> answers = reader.read(batch, constraints, workers);
        return IntStream.range(0, batch.size())
                .mapToObj(i -> List.of(new Line(
                        Lines.number(FieldAnswer.of(answers.get(i))),
                        batch.get(i).image())))
                .toList();
    }
}
