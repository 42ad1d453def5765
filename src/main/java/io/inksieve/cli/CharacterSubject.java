package io.inksieve.cli;

import io.inksieve.image.Images;
import io.inksieve.image.scan.Scan;
import io.inksieve.recognition.Answer;
import io.inksieve.recognition.ScanReader;
import io.inksieve.system.Workers;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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
    public Images image(Scan scan) {
        return scan.image();
    }

    @Override
    public List<Map<String, @Nullable Object>> read(List<Scan> batch, Workers workers) {
        return reader.read(batch, workers).stream()
                .map(CharacterSubject::fields)
                .toList();
    }

    private static Map<String, @Nullable Object> fields(Answer answer) {
        return ReadSubject.fields(answer.label(), answer.confidence(), answer.stage(), answer.rejection());
    }
}
