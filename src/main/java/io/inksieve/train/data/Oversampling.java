package io.inksieve.train.data;

import io.inksieve.math.RandomStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Repeats training rows, as section 3.3 of the thesis does for minority classes. */
public final class Oversampling {
    private Oversampling() {}

    /** The rows of each of {@code groups}, in their order; a row whose group is negative is left out. */
    public static int[][] byGroup(int[] rows, int groups, IntUnaryOperator groupOf) {
        return IntStream.range(0, groups)
                .mapToObj(group -> IntStream.of(rows)
                        .filter(row -> groupOf.applyAsInt(row) == group)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** {@code each} rows of every group that has any, the groups taking turns. They are drawn at random, and a small group starts over. */
    public static int[] evened(int[][] groups, int each, RandomStream random) {
        return IntStream.range(0, each)
                .flatMap(i -> Arrays.stream(groups)
                        .filter(rows -> rows.length > 0)
                        .mapToInt(rows -> rows[random.permuted(i % rows.length, rows.length)]))
                .toArray();
    }

    /** Every class as large as the largest. */
    public static int[] balanced(int[] rows, StandardisedFeatures features) {
        int[][] classes = byGroup(rows, features.classes(), features::label);
        return evened(
                classes,
                Arrays.stream(classes).mapToInt(each -> each.length).max().orElse(0),
                features.plan().random().fork(-1));
    }

    /** Each row once, where it first stands. A stream would box every one of them. */
    public static int[] distinct(int[] rows) {
        BitSet seen = new BitSet();
        int[] kept = new int[rows.length];
        int count = 0;
        for (int row : rows) {
            if (!seen.get(row)) {
                seen.set(row);
                kept[count++] = row;
            }
        }
        return Arrays.copyOf(kept, count);
    }
}
