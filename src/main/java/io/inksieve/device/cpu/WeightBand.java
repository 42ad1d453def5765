package io.inksieve.device.cpu;

import io.inksieve.expert.mlp.MlpLayout;
import io.inksieve.hyperparameter.Optimiser;
import io.inksieve.math.MathKernels;
import io.inksieve.math.MatrixView;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the gradients of a run of a network's weights, and moves them. A band is some rows of the first matrix; the last
 * band has the second matrix too. No weight affects another.
 */
final class WeightBand {
    private final MathKernels kernels = MathKernels.best();
    private final Optimiser optimiser;
    private final MlpLayout layout;
    private final BatchSignals batch;
    private final int rows;
    private final boolean isLast;
    private final MatrixView inputsTransposed;
    private final MatrixView hiddenTransposed;
    private final float[] allWeights;
    private final int offset;

    /** Optimisers take whole arrays, so a band that is not the whole network moves a copy. */
    private final float[] weights;

    private final float[] gradients;
    private final float[] firstMoment;
    private final float[] secondMoment;
    private final @Nullable Rprop rprop;

    WeightBand(Optimiser optimiser, MlpLayout layout, float[] allWeights, BatchSignals batch, int fromRow, int toRow) {
        this.optimiser = optimiser;
        this.layout = layout;
        this.allWeights = allWeights;
        this.batch = batch;
        rows = toRow - fromRow;
        isLast = toRow == layout.inputRows();
        inputsTransposed = new MatrixView(batch.inputs(), fromRow, 1, layout.inputRows());
        hiddenTransposed = MatrixView.rows(batch.hidden(), layout.hiddenWidth()).transposed();
        offset = fromRow * layout.hiddenWidth();
        int size = isLast ? allWeights.length - offset : rows * layout.hiddenWidth();
        weights = size == allWeights.length ? allWeights : Arrays.copyOfRange(allWeights, offset, offset + size);
        gradients = new float[size];
        firstMoment = new float[size];
        secondMoment = new float[size];
        rprop = optimiser instanceof Optimiser.Rprop first ? new Rprop(size, first.rate()) : null;
    }

    /** Learns from the batch's first {@code count} samples. */
    void step(int count, float rate, float keep) {
        if (isLast) {
            int units = (layout.hidden() + 4) & ~3;
            int second = layout.outputOffset() - offset;
            kernels.multiply(
                    units, layout.outputWidth(), count, hiddenTransposed, batch.outputErrors(), 0, gradients, second);
        }
        kernels.multiply(rows, layout.hiddenWidth(), count, inputsTransposed, batch.hiddenErrors(), 0, gradients, 0);
        if (rprop != null) {
            rprop.add(gradients);
            return;
        }
        if (optimiser instanceof Optimiser.Sgd sgd) {
            kernels.sgd(weights, gradients, firstMoment, sgd.momentum(), rate, keep);
        } else {
            kernels.adam(weights, gradients, firstMoment, secondMoment, rate, keep);
        }
        publish();
    }

    void endEpoch(float l2Penalty) {
        if (rprop != null) {
            rprop.move(weights, l2Penalty);
            publish();
        }
    }

    private void publish() {
        if (weights.length < allWeights.length) {
            System.arraycopy(weights, 0, allWeights, offset, weights.length);
        }
    }
}
