package io.inksieve.data.strings;

import io.inksieve.data.NumberFields;
import io.inksieve.image.Images;
import io.inksieve.image.scan.Strip;
import io.inksieve.math.RandomStream;
import io.inksieve.number.Symbols;
import io.inksieve.system.Progress;
import io.inksieve.system.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes the strips that a number network learns from. All have one width, so short fields stand side by side, with
 * blank paper between them. A strip depends only on its number and the random stream. Thread-safe.
 */
public final class StripComposer {
    private static final int LEAST_ROOM = 34;
    private static final double COMB_SHARE = 0.24;

    private final @Nullable CharacterBank bank;
    private final List<FieldImage> real;
    private final double realShare;

    /** Strips of one size, and the symbols in each. */
    public record Strips(Images images, List<List<String>> transcripts) {}

    /** {@code realShare} of the strips show distorted copies of the {@code real} fields, and the rest composed ones. Without a bank, all do. */
    public StripComposer(@Nullable CharacterBank bank, List<FieldImage> real, double realShare) {
        this.bank = bank;
        this.real = List.copyOf(real);
        this.realShare = real.isEmpty() ? 0 : bank == null ? 1 : realShare;
    }

    /** Of so many composed fields no wider than {@code room}, those that have a label: words and struck numbers have none. */
    public NumberFields fields(int count, int room, RandomStream random) {
        List<NumberFields.Field> fields = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            FieldImage field = compose(new Sampler(random, i), room);
            if (!field.transcript().contains(Symbols.OUTLIER)) {
                String label = Symbols.withoutClosing(
                        String.join("", field.transcript()).replace(Symbols.CROSSED, ""));
                Strip strip = new Strip(
                        field.ink(), new Strip.Region(0, 0, field.ink().width(), Strip.HEIGHT));
                fields.add(new NumberFields.Field(Path.of("composed-" + (i + 1)), label, null, false, strip));
            }
        }
        return new NumberFields("composed fields", fields);
    }

    public Strips strips(int count, int width, RandomStream random, Workers workers, Progress.Task progress) {
        byte[] pixels = new byte[Math.multiplyExact(count, width * Strip.HEIGHT)];
        List<List<String>> transcripts = new ArrayList<>(Collections.nCopies(count, List.of()));
        workers.forEach(count, strip -> {
            transcripts.set(strip, fill(pixels, strip * width * Strip.HEIGHT, width, new Sampler(random, strip)));
            progress.advance(1);
        });
        return new Strips(new Images(width, Strip.HEIGHT, pixels), transcripts);
    }

    private List<String> fill(byte[] pixels, int offset, int width, Sampler sampler) {
        List<String> transcript = new ArrayList<>();
        boolean isReal = sampler.chance(realShare);
        for (int left = 0; width - left >= LEAST_ROOM; ) {
            int room = width - left;
            FieldImage original = isReal ? sampler.among(real) : null;
            boolean fits = original != null && (left == 0 || original.ink().width() < 1.1 * room);
            if (!fits && bank == null) {
                break;
            }
            FieldImage field =
                    original != null && fits ? FieldDistortion.of(original, sampler, room) : compose(sampler, room);
            for (int y = 0; y < Strip.HEIGHT; y++) {
                System.arraycopy(
                        field.ink().pixels(),
                        y * field.ink().width(),
                        pixels,
                        offset + y * width + left,
                        field.ink().width());
            }
            transcript.addAll(field.transcript());
            left += field.ink().width() + 4 + sampler.below(6);
        }
        return transcript;
    }

    private FieldImage compose(Sampler sampler, int room) {
        CharacterBank characters = Objects.requireNonNull(bank);
        return sampler.chance(COMB_SHARE)
                ? CombField.compose(characters, sampler, room)
                : FreeField.compose(characters, sampler, room);
    }
}
