package io.inksieve.train.cnn;

import io.inksieve.device.CnnArchitecture;
import io.inksieve.device.CnnState;
import io.inksieve.device.CnnTensor;
import io.inksieve.expert.cnn.Axis;
import io.inksieve.expert.cnn.Cnn;
import io.inksieve.expert.cnn.CnnLayer;
import io.inksieve.expert.cnn.Convolution;
import io.inksieve.image.Glyph;
import java.util.Arrays;
import java.util.Iterator;

/**
 * Turns a finished CNN back into one that can train, the inverse of {@link BatchNormFolding}. A model keeps no
 * statistics, so they are measured on some glyphs, and each gain and shift is set to undo them: the network computes what
 * it did before.
 */
public final class BatchNormUnfolding {
    private BatchNormUnfolding() {}

    public static CnnArchitecture architecture(Cnn cnn) {
        CnnArchitecture.Builder builder = CnnArchitecture.on(Glyph.SIDE, Glyph.SIDE);
        CnnLayer.Maps maps = CnnLayer.Maps.GLYPH;
        for (CnnLayer layer : cnn.layers().subList(0, cnn.layers().size() - 1)) {
            if (!(layer instanceof Convolution convolution)) {
                builder.pool(2, 2);
            } else if (convolution.shape().size() == maps.side()
                    && convolution.shape().border() == 0) {
                builder.dense(convolution.shape().outputs());
            } else {
                Convolution.Shape shape = convolution.shape();
                Axis axis = new Axis(shape.size(), shape.stride(), 1, shape.border());
                builder.convolution(axis, axis, shape.outputs());
            }
            maps = layer.output(maps);
        }
        return builder.output(cnn.classes());
    }

    /** The state before the first step. The {@code glyphs} should be like those that the network will learn from. */
    public static CnnState state(Cnn cnn, float[] glyphs) {
        CnnArchitecture architecture = architecture(cnn);
        CnnState state = CnnState.blank(architecture, new float[0], 0);
        Iterator<float[]> tensors = state.tensors().iterator();
        Iterator<CnnArchitecture.Weighted> weighted = architecture.weighted().iterator();
        for (int i = 0; i < cnn.layers().size(); i++) {
            if (cnn.layers().get(i) instanceof Convolution convolution) {
                unfold(
                        weighted.next(),
                        convolution.weights(),
                        cnn.preActivations(i, glyphs, glyphs.length / Glyph.AREA),
                        tensors);
            }
        }
        return state;
    }

    /** Fills the tensors at the front of {@code tensors}. {@code sums} are by position and map. */
    public static void unfold(
            CnnArchitecture.Weighted layer, float[] weights, float[] sums, Iterator<float[]> tensors) {
        int maps = layer.maps();
        int inputs = layer.input().maps();
        int fanIn = layer.taps() * inputs;
        boolean normalised = layer.kind() != CnnArchitecture.Kind.OUTPUT;
        float[] kernels = tensors.next();
        float[] lengths = new float[maps];
        for (int map = 0; map < maps; map++) {
            // Normalisation ignores a kernel's length. At length 1, one rate turns all kernels alike.
            lengths[map] = normalised ? length(weights, map, maps, fanIn) : 1;
            for (int i = 0; i < fanIn; i++) {
                int stored = i / inputs * layer.input().storedMaps() + i % inputs;
                kernels[map * layer.fanIn() + stored] = weights[i * maps + map] / lengths[map];
            }
        }
        if (!normalised) {
            System.arraycopy(weights, fanIn * maps, tensors.next(), 0, maps);
            return;
        }
        float[] gain = tensors.next();
        float[] shift = tensors.next();
        float[] mean = tensors.next();
        float[] variance = tensors.next();
        Arrays.fill(variance, 1);
        int positions = sums.length / maps;
        for (int map = 0; map < maps; map++) {
            double sum = 0;
            double squares = 0;
            for (int i = map; i < sums.length; i += maps) {
                sum += sums[i];
                squares += (double) sums[i] * sums[i];
            }
            double average = sum / positions;
            shift[map] = (float) average;
            mean[map] = (float) ((average - weights[fanIn * maps + map]) / lengths[map]);
            variance[map] =
                    (float) (Math.max(0, squares / positions - average * average) / lengths[map] / lengths[map]);
            gain[map] = lengths[map] * (float) Math.sqrt(variance[map] + CnnTensor.EPSILON);
        }
    }

    private static float length(float[] weights, int map, int maps, int fanIn) {
        double squares = 0;
        for (int i = 0; i < fanIn; i++) {
            squares += (double) weights[i * maps + map] * weights[i * maps + map];
        }
        return squares < 1e-12 ? 1 : (float) Math.sqrt(squares);
    }
}
