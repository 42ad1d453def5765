package io.inksieve.data;

import io.inksieve.image.Fingerprints;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds the copies of an image among many: a k-d tree of their fingerprints. Thread-safe. */
public final class FingerprintIndex {
    private static final int LEAF = 16;

    /** Images in the order of the leaves. A node is a range of it, and its halves are its children. */
    private final int[] order;

    private final Fingerprints sorted;

    /** Each node's cut, kept at the start of its second half. */
    private final byte[] dimensions;

    private final byte[] cuts;

    public FingerprintIndex(Fingerprints all) {
        order = IntStream.range(0, all.count()).toArray();
        dimensions = new byte[order.length];
        cuts = new byte[order.length];
        build(all, 0, order.length);
        sorted = all.select(order);
    }

    public boolean hasCopyOf(Fingerprints others, int other) {
        return copiesOf(others, other).length > 0;
    }

    /** The indexed images that match one of {@code others}. */
    public int[] copiesOf(Fingerprints others, int other) {
        Query query = new Query(others, other);
        query.visit(0, order.length, others.tolerance(other));
        return query.found.build().toArray();
    }

    private void build(Fingerprints all, int from, int to) {
        if (to - from <= LEAF) {
            return;
        }
        int dimension = widest(all, from, to);
        long[] keyed = new long[to - from];
        for (int i = from; i < to; i++) {
            keyed[i - from] = ((long) all.coordinate(order[i], dimension) << Integer.SIZE) | order[i];
        }
        Arrays.sort(keyed);
        for (int i = from; i < to; i++) {
            order[i] = (int) keyed[i - from];
        }
        int middle = (from + to) >>> 1;
        dimensions[middle] = (byte) dimension;
        cuts[middle] = (byte) all.coordinate(order[middle], dimension);
        build(all, from, middle);
        build(all, middle, to);
    }

    /** The dimension of most variance, judged by a few of the node's images. */
    private int widest(Fingerprints all, int from, int to) {
        int step = Math.max(1, (to - from) / (2 * LEAF));
        int widest = 0;
        long most = 0;
        for (int dimension = 0; dimension < Fingerprints.DIMENSIONS; dimension++) {
            long count = 0;
            long sum = 0;
            long squares = 0;
            for (int i = from; i < to; i += step, count++) {
                long value = all.coordinate(order[i], dimension);
                sum += value;
                squares += value * value;
            }
            if (count * squares - sum * sum > most) {
                most = count * squares - sum * sum;
                widest = dimension;
            }
        }
        return widest;
    }

    private final class Query {
        private final Fingerprints others;
        private final int other;
        private final IntStream.Builder found = IntStream.builder();

        /** By dimension, the squared distance to the node that is being visited. */
        private final int[] gaps = new int[Fingerprints.DIMENSIONS];

        Query(Fingerprints others, int other) {
            this.others = others;
            this.other = other;
        }

        /** {@code slack} is the tolerance less the squared distance to the node. */
        void visit(int from, int to, int slack) {
            if (slack <= 0) {
                return;
            }
            if (to - from <= LEAF) {
                for (int i = from; i < to; i++) {
                    if (sorted.matches(i, others, other)) {
                        found.add(order[i]);
                    }
                }
                return;
            }
            int middle = (from + to) >>> 1;
            int dimension = dimensions[middle];
            int offset = others.coordinate(other, dimension) - cuts[middle];
            visit(offset < 0 ? from : middle, offset < 0 ? middle : to, slack);
            int gap = gaps[dimension];
            gaps[dimension] = offset * offset;
            visit(offset < 0 ? middle : from, offset < 0 ? to : middle, slack + gap - offset * offset);
            gaps[dimension] = gap;
        }
    }
}
