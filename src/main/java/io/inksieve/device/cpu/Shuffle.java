package io.inksieve.device.cpu;

import io.inksieve.device.MlpGroup;
import io.inksieve.math.RandomStream;

/** Each epoch's order of rows, worked out once for all networks that share it. Thread-safe. */
final class Shuffle {
    private final MlpGroup.Source source;

    /** The networks of a group keep close together, so two epochs, by parity, are nearly always all that is wanted. */
    private final int[][] orders = new int[2][];

    private final int[] epochs = {-1, -1};

    Shuffle(MlpGroup.Source source) {
        this.source = source;
    }

    synchronized int[] rows(int epoch) {
        if (epochs[epoch % 2] != epoch) {
            RandomStream random = source.order().fork(epoch);
            int[] order = new int[source.rows().length];
            for (int i = 0; i < order.length; i++) {
                order[i] = source.rows()[random.permuted(i, order.length)];
            }
            orders[epoch % 2] = order;
            epochs[epoch % 2] = epoch;
        }
        return orders[epoch % 2];
    }
}
