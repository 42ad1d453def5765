package io.inksieve.data;

import io.inksieve.cascade.TrainingRecord;
import io.inksieve.image.Fingerprints;
import io.inksieve.image.scan.Strip;
import io.inksieve.math.RandomStream;
import io.inksieve.number.StripFingerprints;
import io.inksieve.number.Symbols;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Sha256;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Pictures of whole numbers, with their labels.
 *
 * @param name what messages call them
 */
public record NumberFields(String name, List<Field> fields) {
    /**
     * One picture.
     *
     * @param text its label as {@code read} would give it, or empty for a blank field
     * @param biased as in {@link SampleMetadata}
     */
    public record Field(Path file, String text, @Nullable String writer, boolean biased, Strip strip) {}

    public NumberFields {
        fields = List.copyOf(fields);
    }

    public int size() {
        return fields.size();
    }

    public List<Strip> strips() {
        return fields.stream().map(Field::strip).toList();
    }

    public List<SampleMetadata> metadata() {
        return fields.stream()
                .map(field -> new SampleMetadata(field.writer(), false, field.biased()))
                .toList();
    }

    public Fingerprints fingerprints() {
        return StripFingerprints.of(strips());
    }

    /** If no label has one, the labels are taken to leave separators out. */
    public boolean hasSeparators() {
        return fields.stream().anyMatch(field -> Symbols.hasSeparator(field.text()));
    }

    public NumberFields select(int[] indices) {
        return new NumberFields(
                name, Arrays.stream(indices).mapToObj(fields::get).toList());
    }

    /** The rest, then each share that is held out, in random order. Copies stay together, and so do writers if there are enough. */
    public List<NumberFields> split(RandomStream random, double... heldOut) {
        return GroupedSplit.of(Groups.ofCopies(fingerprints()), metadata(), random, heldOut).parts().stream()
                .map(this::select)
                .toList();
    }

    /** The record of a model that has also been fitted or validated on these fields. */
    public TrainingRecord addedTo(TrainingRecord earlier) {
        return earlier.plus(
                fingerprints(),
                fields.stream()
                        .map(Field::writer)
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList());
    }

    /** Of the strips and their labels. */
    public String hash() {
        return Sha256.hex(fields.stream()
                .flatMap(field -> Stream.of(
                        field.strip().image().pixels(), (field.text() + "\n").getBytes(StandardCharsets.UTF_8)))
                .toArray(byte[][]::new));
    }

    /** Refuses a label that a model with these symbols could never give. */
    public void requireSpeltBy(List<String> symbols) {
        for (Field field : fields) {
            if (Symbols.spell(symbols, field.text()).isEmpty()) {
                throw new BadInputException(field.file() + ": its label '" + field.text()
                        + "' has a character that the model does not read");
            }
        }
    }
}
