package io.inksieve.device;

import io.inksieve.expert.mlp.MlpLayout;

/**
 * The largest things that a run will ask a device to hold at once.
 *
 * @param imageBytes the pixels and labels
 * @param tables how many tables there are, one for each seed
 * @param rows of each table
 * @param width of each table
 * @param networks in the largest group, over all seeds
 * @param experts whose scores are held at once; one may be made of many networks
 * @param largest the most inputs and hidden units of any network
 * @param batch the largest batch
 * @param gateBytes the populations of a group's gates, and the samples they are measured on
 */
public record MemoryEstimate(
        long imageBytes,
        int tables,
        int rows,
        int width,
        int networks,
        int experts,
        MlpLayout largest,
        int batch,
        long gateBytes) {
    public long tableBytes() {
        return (long) Float.BYTES * tables * rows * width;
    }

    /** For a group's scores on every row, the lists of those rows, and one stage's predictions. */
    public long scoreBytes() {
        return (long) Float.BYTES * rows * ((largest.classes() + 2L) * experts + 2);
    }

    /** Weights, gradients and up to three numbers of an optimiser's; then inputs, two activations and two gradients for a batch. */
    public long groupBytes() {
        long activations = largest.inputRows() + 2L * largest.hiddenWidth() + 2L * largest.outputWidth();
        return Float.BYTES * (long) networks * (5L * largest.paddedSize() + batch * activations);
    }

    public static String mebibytes(long bytes) {
        return (bytes + (1 << 20) - 1) / (1 << 20) + " MiB";
    }
}
