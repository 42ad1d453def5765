package io.inksieve.device.cuda;

import io.inksieve.device.CnnArchitecture;
import io.inksieve.device.CnnTensor;
import io.inksieve.expert.cnn.Axis;
import io.inksieve.math.MathKernels;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A weighted layer as the kernels see it, together with the pools and dropouts since the weighted layer before. Pools in a
 * row are one larger pool, and dropout scales whole maps, so their order does not matter.
 *
 * @param source what the weighted layer before makes, or the pixels
 * @param dropouts by their places among all layers
 * @param firstWeight where its weights start among its network's
 */
record CnnLayerPlan(
        CnnArchitecture.Weighted layer,
        CnnArchitecture.Volume source,
        int poolHeight,
        int poolWidth,
        SortedMap<Integer, Float> dropouts,
        int firstWeight) {

    /** Of the struct in {@code kernels/cnn_layer.cuh}. */
    static final int BYTES = 160;

    /** Rows of a layer's statistics, of which the first is the scale and the second the offset. */
    static final int STATISTICS = 6;

    /** What follows a layer's kernels. */
    private static final List<CnnTensor.Role> VECTORS =
            List.of(CnnTensor.Role.GAIN, CnnTensor.Role.SHIFT, CnnTensor.Role.MEAN, CnnTensor.Role.VARIANCE);

    /** A part of the kernels' gradient sums over at least so many positions, and there are at most so many parts. */
    private static final int LEAST_SPLIT = 256;

    private static final int MOST_SPLITS = 64;

    /** The buffers of one layer, in the order of the struct. */
    record Buffers(
            Buffer source,
            Buffer sourceStatistics,
            Buffer activations,
            Buffer patches,
            Buffer products,
            Buffer statistics,
            Buffer kernelGradients) {}

    static List<CnnLayerPlan> of(CnnArchitecture architecture) {
        List<CnnLayerPlan> plans = new ArrayList<>();
        CnnArchitecture.Volume source = architecture.input();
        SortedMap<Integer, Float> dropouts = new TreeMap<>();
        int poolHeight = 1;
        int poolWidth = 1;
        for (int i = 0; i < architecture.layers().size(); i++) {
            CnnArchitecture.Layer layer = architecture.layers().get(i);
            if (layer instanceof CnnArchitecture.Weighted weighted) {
                plans.add(new CnnLayerPlan(weighted, source, poolHeight, poolWidth, dropouts, weightCount(plans)));
                source = weighted.output();
                dropouts = new TreeMap<>();
                poolHeight = 1;
                poolWidth = 1;
            } else if (layer instanceof CnnArchitecture.Pool pool) {
                poolHeight *= pool.height();
                poolWidth *= pool.width();
            } else if (layer instanceof CnnArchitecture.Dropout dropout) {
                dropouts.put(i, dropout.rate());
            }
        }
        return plans;
    }

    /** Of one network with these layers. */
    static int weightCount(List<CnnLayerPlan> plans) {
        return plans.stream()
                .mapToInt(plan -> Math.multiplyExact(plan.maps(), plan.depth() + VECTORS.size()))
                .reduce(0, Math::addExact);
    }

    boolean readsPixels() {
        return firstWeight == 0;
    }

    /** Maps are padded to a multiple of 16, as tensor cores want. The pixels are not. */
    int sourceMaps() {
        return readsPixels() ? 1 : MathKernels.padded(source.maps());
    }

    int maps() {
        return MathKernels.padded(layer.maps());
    }

    /** The length of a patch. */
    int depth() {
        return MathKernels.padded(layer.taps() * sourceMaps());
    }

    /** Of one sample's output. */
    int positions() {
        return layer.output().area();
    }

    /** Whether the activations already lie as patches do, because the kernel covers them all or is one tap. */
    boolean isDirect() {
        CnnArchitecture.Volume input = layer.input();
        boolean unpadded = layer.rows().padding() == 0 && layer.columns().padding() == 0;
        return !readsPixels()
                && unpadded
                && (layer.taps() == input.area() || (layer.taps() == 1 && positions() == input.area()));
    }

    /** If not, the patches are made straight from the source. */
    boolean storesActivations() {
        return isDirect() || poolHeight * poolWidth > 1 || !dropouts.isEmpty();
    }

    long activationWords() {
        return storesActivations() ? (long) layer.input().area() * sourceMaps() : 0;
    }

    long patchWords() {
        return isDirect() ? 0 : (long) positions() * depth();
    }

    long productWords() {
        return (long) positions() * maps();
    }

    /**
     * Into how many parts a batch's positions are cut for the kernels' gradient. That product has few outputs and long
     * sums, so whole it would leave most of a card idle.
     */
    int splits(int batch) {
        int rows = batch * positions();
        return IntStream.rangeClosed(1, Math.max(1, Math.min(MOST_SPLITS, rows / LEAST_SPLIT)))
                .filter(parts -> rows % parts == 0)
                .max()
                .orElseThrow();
    }

    /** Where, among its network's weights, output {@code map} keeps the weight of one tap on one input map. */
    int kernelIndex(int map, int tap, int inputMap) {
        return firstWeight + map * depth() + tap * sourceMaps() + inputMap;
    }

    /** Where the gains, the shifts, the running means or the running variances start. */
    int vectorIndex(CnnTensor.Role role) {
        return firstWeight + maps() * (depth() + VECTORS.indexOf(role));
    }

    void write(ByteBuffer struct, Buffers buffers, int batch, Memory memory, ResourceScope scope) {
        ByteBuffer list = Memory.bytes(2L * Integer.BYTES * dropouts.size());
        dropouts.forEach((place, rate) -> list.putInt(place).putFloat(rate));
        Stream.of(
                        buffers.source(),
                        buffers.sourceStatistics(),
                        buffers.activations(),
                        buffers.patches(),
                        buffers.products(),
                        buffers.statistics(),
                        buffers.kernelGradients(),
                        dropouts.isEmpty() ? Buffer.NULL : memory.upload(scope, list))
                .forEach(buffer -> struct.putLong(buffer.address()));
        write(struct, source.height(), poolHeight, layer.rows(), layer.output().height());
        write(struct, source.width(), poolWidth, layer.columns(), layer.output().width());
        IntStream.of(
                        sourceMaps(),
                        source.storedMaps(),
                        dropouts.size(),
                        depth(),
                        maps(),
                        splits(batch),
                        firstWeight,
                        isDirect() ? 1 : 0)
                .forEach(struct::putInt);
    }

    private static void write(ByteBuffer struct, int source, int pool, Axis axis, int output) {
        IntStream.of(source, pool, source / pool, axis.size(), axis.stride(), axis.dilation(), axis.padding(), output)
                .forEach(struct::putInt);
    }
}
