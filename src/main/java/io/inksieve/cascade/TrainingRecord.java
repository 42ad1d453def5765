package io.inksieve.cascade;

import io.inksieve.image.Fingerprints;
import io.inksieve.image.Images;
import io.inksieve.system.Sha256;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a model has seen, in fitting or in validation, and so can prove nothing on.
 *
 * @param writers hashes of the known writers' names, in rising order
 * @param complete false if the model, or one that it was tuned from, also saw images that are not recorded
 */
public record TrainingRecord(Fingerprints images, List<Integer> writers, boolean complete) {
    /** Of a model that has seen nothing yet. */
    public static final TrainingRecord EMPTY = new TrainingRecord(Fingerprints.NONE, List.of(), true);

    /** Of a model that kept no record. */
    public static final TrainingRecord UNKNOWN = new TrainingRecord(Fingerprints.NONE, List.of(), false);

    public TrainingRecord {
        writers = writers.stream().distinct().sorted().toList();
    }

    public TrainingRecord plus(Images more, Collection<String> theirWriters) {
        return plus(Fingerprints.of(more), theirWriters);
    }

    public TrainingRecord plus(Fingerprints more, Collection<String> theirWriters) {
        return new TrainingRecord(
                images.plus(more),
                Stream.concat(writers.stream(), theirWriters.stream().map(TrainingRecord::hash))
                        .toList(),
                complete);
    }

    public boolean hasWriter(String name) {
        return Collections.binarySearch(writers, hash(name)) >= 0;
    }

    private static int hash(String writer) {
        return ByteBuffer.wrap(Sha256.digest().digest(writer.getBytes(StandardCharsets.UTF_8)))
                .getInt();
    }
}
