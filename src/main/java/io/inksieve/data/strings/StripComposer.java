package io.inksieve.data.strings;

import java.util.List;
import java.util.Collections;
import java.util.ArrayList;
import io.inksieve.image.scan.Strip;
import io.inksieve.image.Images;
import io.inksieve.math.RandomStream;
import io.inksieve.system.Workers;
import io.inksieve.system.Progress;
/**
 * Makes the strips that a number network learns from. All have one width, so short fields stand side by side, with
 * blank paper between them. A strip depends only on its number and the random stream. Thread-safe.
 */
public final class StripComposer {
    private static final int LEAST_ROOM = 34;
    private static final double COMB_SHARE = 0.3;

    private final CharacterBank bank;
    private final List<Field> real;
    private final double realShare;

    /** Strips of one size, and the symbols in each. */
    public record Strips(Images images, List<List<String>> transcripts) {}

    /** {@code realShare} of the strips show distorted copies of the {@code real} fields, and the rest composed ones. */
    public StripComposer(CharacterBank bank, List<Field> real, double realShare) {
        this.bank = bank;
        this.real = List.copyOf(real);
        this.realShare = real.isEmpty() ? 0 : realShare;
    }

    /** One composed field, no wider than {@code room}. */
    public Field field(RandomStream random, int number, int room) {
        return compose(new Sampler(random, number), room);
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
            Field original = isReal ? sampler.among(real) : null;
            Field field = original != null && (left == 0 || original.ink().width() < 1.1 * room)
                    ? FieldDistortion.of(original, sampler, room)
                    : compose(sampler, room);
            for (int y = 0; y < Strip.HEIGHT; y++) {
                System.arraycopy(field.ink().pixels(), y * field.ink().width(), pixels, offset + y * width + left, field.ink().width());
            }
            transcript.addAll(field.transcript());
            left += field.ink().width() + 4 + sampler.below(6);
        }
        return transcript;
    }

    private Field compose(Sampler sampler, int room) {
        return sampler.chance(COMB_SHARE) ? CombField.compose(bank, sampler, room) : FreeField.compose(bank, sampler, room);
    }
}

