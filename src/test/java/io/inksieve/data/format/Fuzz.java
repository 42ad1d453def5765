package io.inksieve.data.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.data.catalog.DataSources;
import io.inksieve.system.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Seeded damage to a data file, which must be read or refused in one line that names it. */
final class Fuzz {
    static final int TRIALS = Integer.getInteger("fuzz.trials", 500);

    private static final String TELLING = "0123456789,;.\"\n\t -e#()'";

    private Fuzz() {}

    /** Damages {@code sound}, stores it through {@code pack}, and returns how often that was refused. */
    static int refusals(Path file, byte[] sound, UnaryOperator<byte[]> pack) throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            byte[] damaged = Arrays.copyOf(sound, trial % 8 == 0 ? 1 + random.nextInt(sound.length) : sound.length);
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                damaged[random.nextInt(damaged.length)] = (byte)
                        (random.nextBoolean() ? random.nextInt() : TELLING.charAt(random.nextInt(TELLING.length())));
            }
            // Some file systems flush to disk when a file is truncated.
            Files.deleteIfExists(file);
            Files.write(file, pack.apply(damaged));
            try {
                DataSources.at(file).training();
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage()).startsWith(file + ":").hasLineCount(1);
                refused++;
            }
        }
        return refused;
    }
}
