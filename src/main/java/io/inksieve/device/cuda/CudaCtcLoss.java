package io.inksieve.device.cuda;

import io.inksieve.math.MathKernels;
import java.util.Arrays;

/** The CTC loss of a group of CNNs. The transcripts go up once, and each step finds its own by their images' indices. */
final class CudaCtcLoss {
    private final Gpu gpu;
    private final BatchedCnn networks;
    private final int batch;
    private final Buffer starts;
    private final Buffer symbols;
    private final Buffer lattices;

    CudaCtcLoss(Gpu gpu, ResourceScope scope, BatchedCnn networks, int batch, int[][] transcripts) {
        this.gpu = gpu;
        this.networks = networks;
        this.batch = batch;
        int[] firsts = new int[transcripts.length + 1];
        for (int i = 0; i < transcripts.length; i++) {
            firsts[i + 1] = Math.addExact(firsts[i], transcripts[i].length);
        }
        int[] all = Arrays.stream(transcripts).flatMapToInt(Arrays::stream).toArray();
        starts = gpu.memory().upload(scope, firsts);
        // A buffer cannot be empty, though every transcript may be.
        symbols = gpu.memory().upload(scope, all.length == 0 ? new int[1] : all);
        lattices = gpu.memory().allocate(scope, (long) networks.count * batch * latticeWords(output().positions()));
    }

    /** What each sample of a batch takes. Counterpart: {@code kernels/cnn_ctc.cu}. */
    static long latticeWords(int frames) {
        return 2L * frames * (2L * frames + 1);
    }

    /** Adds to the {@code losses}, writes the output layer's {@code deltas} and its biases' gradient, and counts the step. */
    void queue(Buffer images, Buffer deltas, Buffer losses, Buffer step) {
        Buffer layer = networks.struct(networks.last());
        gpu.launch(Kernel.CNN_CTC)
                .with(layer)
                .with(output().layer().maps())
                .with(networks.weights)
                .with(networks.weightCount)
                .with(images, starts, symbols, lattices, deltas, losses, step)
                .blocks(batch, networks.count);
        gpu.launch(Kernel.CNN_BIAS_GRADIENT)
                .with(layer)
                .with(batch)
                .with(deltas)
                .blocks(output().maps() / MathKernels.PADDING, networks.count);
    }

    private CnnLayerPlan output() {
        return networks.plans.get(networks.last());
    }
}
