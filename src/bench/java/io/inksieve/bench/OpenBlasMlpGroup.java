package io.inksieve.bench;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_sgemm;

import io.inksieve.device.MlpGroup;
import io.inksieve.hyperparameter.MlpHyperparameters;
import io.inksieve.math.RandomStream;
import io.inksieve.system.Workers;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.openblas.global.openblas_nolapack;

/** Nothing but the five products of each training step, unpadded, on operands that stay in the cache. */
final class OpenBlasMlpGroup {
    /** Pieces into which each network's steps are cut, so that threads finish together. */
    private static final int PIECES = 4;

    private final MlpGroup group;
    private final MlpHyperparameters hyperparameters;

    private record Operands(FloatPointer a, FloatPointer b, FloatPointer c) {}

    private final ThreadLocal<Operands> operands =
            ThreadLocal.withInitial(() -> new Operands(noise(), noise(), noise()));

    OpenBlasMlpGroup(MlpGroup group) {
        this.group = group;
        hyperparameters = group.hyperparameters();
    }

    private static FloatPointer noise() {
        float[] values = new float[1 << 18];
        for (int i = 0; i < values.length; i++) {
            values[i] = new RandomStream(1).symmetric(i, 0);
        }
        return new FloatPointer(values);
    }

    /** Shares the networks among {@code callers}, each product using {@code blasThreads} of OpenBLAS's own. */
    void run(Workers callers, int blasThreads) {
        openblas_nolapack.blas_set_num_threads(blasThreads);
        callers.forEach(group.networks().size() * PIECES, task -> {
            int inputs = group.networks().get(task / PIECES).columns().length;
            for (int step = task % PIECES; step < hyperparameters.steps(); step += PIECES) {
                step(inputs, hyperparameters.hidden(), hyperparameters.classes(), hyperparameters.batch());
            }
        });
    }

    private void step(int inputs, int hidden, int classes, int batch) {
        multiply(false, false, batch, hidden, inputs);
        multiply(false, false, batch, classes, hidden);
        multiply(true, false, hidden, classes, batch);
        multiply(false, true, batch, hidden, classes);
        multiply(true, false, inputs, hidden, batch);
    }

    private void multiply(boolean turnA, boolean turnB, int m, int n, int k) {
        Operands own = operands.get();
        cblas_sgemm(
                CblasRowMajor,
                turnA ? CblasTrans : CblasNoTrans,
                turnB ? CblasTrans : CblasNoTrans,
                m,
                n,
                k,
                1,
                own.a(),
                turnA ? m : k,
                own.b(),
                turnB ? k : n,
                0,
                own.c(),
                n);
    }
}
