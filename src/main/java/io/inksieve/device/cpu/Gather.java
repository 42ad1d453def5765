package io.inksieve.device.cpu;

import io.inksieve.feature.Standardiser;
import java.util.stream.IntStream;

/** Copies a view out of a table's rows. One instance serves one thread. CUDA counterpart: {@code kernels/gather.cu}. */
final class Gather {
    private static final int CACHE_LINE = 64;
    private static final int FETCHED_TOGETHER = 16;

    /** By unsigned byte. A look-up is cheaper than converting and multiplying. */
    private static final float[] VALUES = new float[256];

    static {
        for (int i = 0; i < VALUES.length; i++) {
            VALUES[i] = (byte) i * Standardiser.STEP;
        }
    }

    private final CpuTable table;
    private final int[] columns;

    /** A column in each cache line that the view touches. */
    private final int[] lines;

    @SuppressWarnings("UnusedVariable") // it makes the compiler keep the loads of fetch
    private int fetched;

    Gather(CpuTable table, int[] columns) {
        this.table = table;
        this.columns = columns;
        lines = IntStream.concat(
                        IntStream.of(columns).map(column -> column & -CACHE_LINE), IntStream.of(columns).max().stream())
                .distinct()
                .toArray();
    }

    /** Writes {@code count} of the given rows, from {@code first}, one every {@code stride} values of {@code out}. */
    void into(float[] out, int stride, int[] rows, int first, int count) {
        for (int i = 0; i < count; i++) {
            if (i % FETCHED_TOGETHER == 0) {
                fetch(rows, first + i, Math.min(FETCHED_TOGETHER, count - i));
            }
            copy(table.block(rows[first + i]), table.start(rows[first + i]), out, i * stride);
        }
    }

    /**
     * Java has no prefetch instruction. Shuffled rows are far apart in memory, and copying them one after another waits
     * for each in turn; a tight loop of independent loads waits for many at once.
     */
    private void fetch(int[] rows, int first, int count) {
        int sink = 0;
        for (int i = first; i < first + count; i++) {
            byte[] block = table.block(rows[i]);
            int start = table.start(rows[i]);
            for (int line : lines) {
                sink |= block[start + line];
            }
        }
        fetched = sink;
    }

    private void copy(byte[] block, int start, float[] out, int at) {
        for (int c = 0; c < columns.length; c++) {
            out[at + c] = VALUES[block[start + columns[c]] & 0xFF];
        }
    }
}
