package io.inksieve.cli;

import io.inksieve.image.Images;
import io.inksieve.image.scan.Strip;
import io.inksieve.number.Constraints;
import io.inksieve.number.NumberAnswer;
import io.inksieve.number.NumberReader;
import io.inksieve.system.Workers;
import java.awt.image.BufferedImage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads each image as a whole number. */
record NumberSubject(NumberReader reader, Constraints constraints) implements ReadSubject<Strip> {
    /** The key that only the lines of numbers have. */
    static final String CHARACTERS = "characters";

    @Override
    public Strip of(BufferedImage picture) {
        return Strip.of(picture, constraints.cells());
    }

    @Override
    public Strip ofRow(Images row) {
        BufferedImage picture = new BufferedImage(row.width(), row.height(), BufferedImage.TYPE_BYTE_GRAY);
        int[] greys = IntStream.range(0, row.area())
                .map(i -> 255 - (row.pixels()[i] & 0xFF))
                .toArray();
        picture.getRaster().setPixels(0, 0, row.width(), row.height(), greys);
        return of(picture);
    }

    @Override
    public Images image(Strip strip) {
        return strip.image();
    }

    @Override
    public List<Map<String, @Nullable Object>> read(List<Strip> batch, Workers workers) {
        return reader.read(batch, constraints, workers).stream()
                .map(NumberSubject::fields)
                .toList();
    }

    private static Map<String, @Nullable Object> fields(NumberAnswer answer) {
        Map<String, @Nullable Object> fields =
                ReadSubject.fields(answer.label(), answer.confidence(), answer.stage(), answer.rejection());
        fields.put(
                CHARACTERS,
                answer.characters().stream().map(NumberSubject::character).toList());
        fields.put(
                "runnersUp",
                answer.runnersUp().stream()
                        .map(rival -> guess(rival.label().isEmpty() ? null : rival.label(), rival.confidence()))
                        .toList());
        return fields;
    }

    private static Map<String, @Nullable Object> character(NumberAnswer.Mark mark) {
        Map<String, @Nullable Object> fields = guess(mark.text(), mark.confidence());
        fields.put("x", mark.x());
        fields.put("y", mark.y());
        fields.put("width", mark.width());
        fields.put("height", mark.height());
        return fields;
    }

    private static Map<String, @Nullable Object> guess(@Nullable String label, double confidence) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("label", label);
        fields.put("confidence", ReadSubject.rounded(confidence));
        return fields;
    }
}
