package io.inksieve.device;

import io.inksieve.expert.mlp.MlpLayout;
import io.inksieve.math.MathKernels;
import java.util.List;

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
 * @param projectedBytes the inputs of a group's networks that read projections, for all of their samples
 * @param verifierOutputs of all the verifiers of one expert; the most of any
 * @param stackedInputs the most inputs of any MLP that reads an inner view or is a combiner; 0 if there is none
 * @param stackedNetworks the most hidden sizes that such an MLP tries
 * @param cnns of each shape, over all seeds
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
        long gateBytes,
        long projectedBytes,
        int verifierOutputs,
        int stackedInputs,
        int stackedNetworks,
        List<Cnns> cnns) {

    /** So many CNNs that may train together. */
    public record Cnns(CnnArchitecture architecture, int batch, int networks) {}

    public long tableBytes() {
        return (long) Float.BYTES * tables * rows * width;
    }

    /** For a group's scores on every row, the lists of those rows, and one stage's predictions. */
    public long scoreBytes() {
        return (long) Float.BYTES * rows * ((largest.classes() + 2L) * experts + 2);
    }

    /** Weights, gradients and up to three numbers of an optimiser's; then inputs, two activations and two gradients for a batch. */
    public long groupBytes() {
        return groupBytes(networks, largest);
    }

    private long groupBytes(int count, MlpLayout layout) {
        long activations = layout.inputRows() + 2L * layout.hiddenWidth() + 2L * layout.outputWidth();
        return Float.BYTES * (long) count * (5L * layout.paddedSize() + batch * activations);
    }

    /**
     * For an MLP on an inner view or as a combiner, of which one trains or is scored at a time: the table that is
     * supplied for it, with each row's label and source; its outputs; and its group. None of this is streamed.
     */
    public long stackedBytes() {
        if (stackedInputs == 0) {
            return 0;
        }
        MlpLayout layout = new MlpLayout(
                stackedInputs, largest.hidden(), largest.classes(), MathKernels.padded(stackedInputs + 1));
        return Float.BYTES * ((long) rows * (stackedInputs + 2L + largest.classes()) + 2L * stackedInputs)
                + groupBytes(stackedNetworks, layout);
    }

    /** The floats that a sample takes after a projection with so many outputs. */
    public static int projectedWidth(int outputs) {
        return (outputs + 3) & ~3;
    }

    public static String mebibytes(long bytes) {
        return (bytes + (1 << 20) - 1) / (1 << 20) + " MiB";
    }
}
