package io.inksieve.data.format;

import io.inksieve.math.RandomStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The test part of data that came in one piece: a fifth of each class. */
final class HeldOut {
    private static final int ONE_IN = 5;
    /** The split belongs to the data, not to a run: every seed is measured on the same images. */
    private static final RandomStream SPLIT = RandomStream.of(0, "held-out files");

    private HeldOut() {}

    /** The indices of the samples that are held out, or else of all others. */
    static int[] indices(List<?> labels, boolean heldOut) {
        Map<Object, Integer> sizes = new HashMap<>();
        int[] rank = new int[labels.size()];
        for (int i = 0; i < rank.length; i++) {
            rank[i] = sizes.merge(labels.get(i), 1, Integer::sum) - 1;
        }
        return IntStream.range(0, rank.length)
                .filter(i -> {
                    int size = Objects.requireNonNull(sizes.get(labels.get(i)));
                    return (SPLIT.permuted(rank[i], size) < size / ONE_IN) == heldOut;
                })
                .toArray();
    }
}
