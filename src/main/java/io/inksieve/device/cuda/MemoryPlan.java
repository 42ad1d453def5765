package io.inksieve.device.cuda;

import static io.inksieve.device.MemoryEstimate.mebibytes;

import io.inksieve.device.MemoryEstimate;
import io.inksieve.expert.mlp.MlpLayout;
import io.inksieve.system.SetupException;

/**
 * How a run uses the card's memory.
 *
 * @param resident whether feature tables, and their projections, are kept. If not, they are streamed: each chunk of rows is extracted again from
 *     the images when it is wanted, which gives the same numbers and needs no traffic with the host.
 * @param scratchBytes what one operation may take for its chunks
 */
record MemoryPlan(boolean resident, long scratchBytes) {
    /** Larger chunks than this gain nothing. */
    private static final long MOST_SCRATCH = 256 << 20;

    /** Enough rows to fill a large card. */
    private static final int MOST_ROWS = 16_384;

    private static final int FEWEST_ROWS = 256;
    private static final int SLICES = 16;

    static final MemoryPlan AMPLE = new MemoryPlan(true, MOST_SCRATCH);

    static MemoryPlan of(MemoryEstimate estimate, long free) {
        // The rest is for what the driver takes unasked: graphs, cuBLAS's kernels, and rounding up to pages.
        long usable = free / 8 * 7;
        long fixed = estimate.imageBytes()
                + estimate.scoreBytes()
                + estimate.groupBytes()
                + estimate.gateBytes()
                + estimate.stackedBytes()
                + cnnBytes(estimate);
        long tables = estimate.tableBytes() + estimate.projectedBytes();
        long leastScratch = leastScratch(estimate);
        if (fixed + leastScratch > usable) {
            throw new SetupException("training needs " + mebibytes((fixed + leastScratch + 6) / 7 * 8)
                    + " of GPU memory even with its features streamed, and " + (free >> 20)
                    + " MiB is free: lower 'copies' or the number of seeds, or train with --device cpu");
        }
        boolean resident = fixed + leastScratch + tables <= usable;
        return new MemoryPlan(resident, Math.min(MOST_SCRATCH, usable - fixed - (resident ? tables : 0)));
    }

    /** One group of CNNs trains at a time, or one CNN is scored. */
    private static long cnnBytes(MemoryEstimate estimate) {
        return estimate.cnns().stream()
                .mapToLong(cnns -> Math.max(
                        CudaCnnGroup.bytes(cnns.architecture(), cnns.batch(), cnns.networks()),
                        CnnScorer.bytes(cnns.architecture(), estimate.rows())))
                .max()
                .orElse(0);
    }

    /** For one step's rows in training or for one slice in scoring, whichever takes more. */
    private static long leastScratch(MemoryEstimate estimate) {
        MlpLayout largest = estimate.largest();
        // A probe may read a whole row, and so be wider than any network of a group.
        int inputs = Math.max(Math.max(largest.inputs(), estimate.stackedInputs()), estimate.width());
        MlpLayout widest = BatchedMlp.layout(inputs, inputs, largest.hidden(), largest.classes());
        long projected = estimate.projectedBytes() > 0 ? largest.inputRows() : 0;
        long training = (long) estimate.networks() * estimate.batch() * (estimate.width() + projected);
        long scoring = slice(estimate.rows())
                * (estimate.width() + BatchedMlp.activationWords(widest) + estimate.verifierOutputs());
        return Float.BYTES * Math.max(training, scoring);
    }

    /**
     * How many of {@code count} rows to score or sum at a time. Free memory must have no say in it: cuBLAS rounds
     * differently for each shape of product, so a model would depend on what else runs on the card.
     */
    static int slice(int count) {
        return Math.max(1, Math.min(Math.min(count, MOST_ROWS), Math.max(FEWEST_ROWS, (count - 1) / SLICES + 1)));
    }

    /** How many items of so many words fit the scratch space: at least 1, and no more than {@code wanted}. */
    int chunk(long wordsEach, int wanted) {
        return (int) Math.max(1, Math.min(wanted, scratchBytes / (Float.BYTES * Math.max(1, wordsEach))));
    }
}
