package io.inksieve.cli;

import io.inksieve.form.FieldAnswer;
import io.inksieve.image.Images;
import io.inksieve.image.scan.Scan;
import io.inksieve.output.Lines;
import io.inksieve.recognition.Answer;
import io.inksieve.recognition.ScanReader;
import io.inksieve.system.Workers;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;

/** Reads each image as one character. */
record CharacterSubject(ScanReader reader) implements ReadSubject<Scan> {
    @Override
    public Scan of(BufferedImage picture) {
        return Scan.of(picture);
    }

    /** Rows are data, as {@code evaluate} takes them: no ink is extracted. */
    @Override
    public Scan ofRow(Images row) {
        return new Scan(row, Scan.Status.CHARACTER);
    }

    @Override
    public List<List<Line>> read(List<Scan> batch, Workers workers) {
        List<Answer> answers = reader.read(batch, workers);
        return IntStream.range(0, batch.size())
                .mapToObj(i -> List.of(new Line(
                        Lines.character(FieldAnswer.of(answers.get(i))),
                        batch.get(i).image())))
                .toList();
    }
}
