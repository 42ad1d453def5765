package io.inksieve.device.cuda;

import io.inksieve.device.CnnArchitecture;
import io.inksieve.expert.cnn.Axis;
import io.inksieve.expert.cnn.Cnn;
import io.inksieve.expert.cnn.CnnLayer;
import io.inksieve.expert.cnn.Convolution;
import io.inksieve.image.Glyph;
import java.util.Arrays;
import java.util.List;

/** Runs a trained CNN on the glyphs of a table's rows, a slice at a time, through the kernels that train it. */
final class CnnScorer {
    /** For a slice's activations. Like every size of a product, it does not depend on the free memory. */
    private static final long SLICE_BYTES = 128 << 20;

    private static final int MOST_ROWS = 1024;

    private final Gpu gpu;
    private final Cnn cnn;
    private final Buffer plan;
    private final RowList rows;
    private final int count;
    private final int slice;
    private final BatchedCnn network;

    /** {@code plan} is the table's struct. */
    CnnScorer(Gpu gpu, ResourceScope scope, Cnn cnn, Buffer plan, int[] rows) {
        this.gpu = gpu;
        this.cnn = cnn;
        this.plan = plan;
        this.rows = RowList.of(rows, gpu.memory(), scope);
        count = rows.length;
        CnnArchitecture architecture = architecture(cnn);
        slice = slice(architecture, count);
        network = new BatchedCnn(gpu, scope, architecture, 1, slice, false);
        upload();
    }

    /** The memory that scoring so many rows takes. */
    static long bytes(CnnArchitecture architecture, int rows) {
        return Float.BYTES
                * (slice(architecture, rows) * BatchedCnn.sampleWords(architecture)
                        + CnnLayerPlan.weightCount(CnnLayerPlan.of(architecture)));
    }

    private static int slice(CnnArchitecture architecture, int rows) {
        return (int) Math.max(
                1,
                Math.min(
                        Math.min(rows, MOST_ROWS), SLICE_BYTES / (Float.BYTES * BatchedCnn.sampleWords(architecture))));
    }

    /** A dense layer is a convolution that covers its input, and the kernels treat it as one. */
    private static CnnArchitecture architecture(Cnn cnn) {
        CnnArchitecture.Builder builder = CnnArchitecture.on(Glyph.SIDE, Glyph.SIDE);
        for (CnnLayer layer : cnn.layers().subList(0, cnn.layers().size() - 1)) {
            if (layer instanceof Convolution convolution) {
                Convolution.Shape shape = convolution.shape();
                Axis axis = new Axis(shape.size(), shape.stride(), 1, shape.border());
                builder.convolution(axis, axis, shape.outputs());
            } else {
                builder.pool(2, 2);
            }
        }
        return builder.output(cnn.classes());
    }

    /** The normalisation is already folded into the kernels, so each scale is 1 and each offset is a bias. */
    private void upload() {
        List<Convolution> convolutions = cnn.layers().stream()
                .filter(Convolution.class::isInstance)
                .map(Convolution.class::cast)
                .toList();
        float[] padded = new float[network.weightCount];
        for (int layer = 0; layer < convolutions.size(); layer++) {
            CnnLayerPlan own = network.plans.get(layer);
            Convolution.Shape shape = convolutions.get(layer).shape();
            float[] weights = convolutions.get(layer).weights();
            for (int i = 0; i < shape.fanIn(); i++) {
                for (int map = 0; map < shape.outputs(); map++) {
                    padded[own.kernelIndex(map, i / shape.inputs(), i % shape.inputs())] =
                            weights[i * shape.outputs() + map];
                }
            }
            float[] statistics = new float[2 * own.maps()];
            Arrays.fill(statistics, 0, shape.outputs(), 1);
            System.arraycopy(weights, shape.fanIn() * shape.outputs(), statistics, own.maps(), shape.outputs());
            gpu.memory().write(network.buffers.get(layer).statistics(), statistics);
        }
        gpu.memory().write(network.weights, padded);
    }

    /** Queues the confidences of all rows, into {@code scores[class][row]}. */
    void score(Buffer scores) {
        for (int done = 0; done < count; done += slice) {
            int size = runToLastPatches(done);
            network.multiply(network.last(), size);
            gpu.launch(Kernel.CNN_SCORES)
                    .with(network.struct(network.last()))
                    .with(size, cnn.classes())
                    .with(scores.plus(done))
                    .with(count)
                    .threads(size, 1);
        }
    }

    /** What the last layer reads of each row, a row each. */
    float[] inner() {
        CnnLayerPlan last = network.plans.get(network.last());
        int maps = last.source().maps();
        int taps = last.layer().taps();
        float[] features = new float[Math.multiplyExact(count, cnn.innerWidth())];
        for (int done = 0; done < count; done += slice) {
            int size = runToLastPatches(done);
            float[] patches =
                    gpu.memory().floats(network.buffers.get(network.last()).patches(), size * last.depth());
            for (int i = 0; i < size * taps; i++) {
                System.arraycopy(
                        patches,
                        i / taps * last.depth() + i % taps * last.sourceMaps(),
                        features,
                        (done * taps + i) * maps,
                        maps);
            }
        }
        return features;
    }

    /** Queues the slice that starts at {@code first}, up to the last layer's product, and returns its size. */
    private int runToLastPatches(int first) {
        int size = Math.min(slice, count - first);
        gpu.launch(Kernel.CNN_GLYPHS)
                .with(plan, rows.rows())
                .with(rows.first(), first)
                .with(network.pixels)
                .blocks(size, 1);
        for (int layer = 0; layer < network.last(); layer++) {
            network.gather(layer, size, BatchedCnn.StepState.NONE);
            network.multiply(layer, size);
        }
        network.gather(network.last(), size, BatchedCnn.StepState.NONE);
        return size;
    }
}
