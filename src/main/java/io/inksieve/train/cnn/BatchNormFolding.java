package io.inksieve.train.cnn;

import io.inksieve.device.CnnArchitecture;
import io.inksieve.device.CnnJob;
import io.inksieve.device.CnnState;
import io.inksieve.device.CnnTensor;
import io.inksieve.expert.cnn.Axis;
import io.inksieve.expert.cnn.Cnn;
import io.inksieve.expert.cnn.CnnLayer;
import io.inksieve.expert.cnn.Convolution;
import io.inksieve.expert.cnn.MaxPool;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Makes the network for recognition from a finished state: averaged, without dropout, and with no separate normalisation. */
public final class BatchNormFolding {
    private BatchNormFolding() {}

    /** The job's kernels and pools must be those that a config can describe. */
    public static Cnn fold(CnnJob job, CnnState state) {
        Iterator<float[]> tensors = averaged(state);
        List<CnnLayer> layers = new ArrayList<>();
        for (CnnArchitecture.Layer layer : job.architecture().layers()) {
            if (layer instanceof CnnArchitecture.Weighted weighted) {
                float[] weights = weights(weighted, tensors);
                state.requireFinite(job.name(), weights);
                layers.add(new Convolution(shape(weighted), weights));
            } else if (layer instanceof CnnArchitecture.Pool) {
                layers.add(new MaxPool());
            }
        }
        return new Cnn(layers);
    }

    private static Convolution.Shape shape(CnnArchitecture.Weighted layer) {
        Axis axis = layer.rows();
        return new Convolution.Shape(
                axis.size(),
                axis.stride(),
                axis.padding(),
                layer.input().maps(),
                layer.maps(),
                layer.kind() != CnnArchitecture.Kind.OUTPUT);
    }

    static Iterator<float[]> averaged(CnnState state) {
        return state.sums().stream().map(sum -> mean(sum, state.summed())).iterator();
    }

    private static float[] mean(float[] sum, int count) {
        float[] mean = new float[sum.length];
        for (int i = 0; i < mean.length; i++) {
            mean[i] = sum[i] / count;
        }
        return mean;
    }

    /** A layer's weights and biases for recognition. Takes its tensors from the front of {@code tensors}. */
    static float[] weights(CnnArchitecture.Weighted layer, Iterator<float[]> tensors) {
        boolean normalised = layer.kind() != CnnArchitecture.Kind.OUTPUT;
        float[] kernels = tensors.next();
        float[] scale = normalised ? tensors.next() : null;
        float[] bias = tensors.next();
        if (scale != null) {
            float[] mean = tensors.next();
            float[] variance = tensors.next();
            for (int map = 0; map < scale.length; map++) {
                scale[map] /= (float) Math.sqrt(variance[map] + CnnTensor.EPSILON);
                bias[map] -= mean[map] * scale[map];
            }
        }
        int inputs = layer.input().maps();
        int outputs = layer.maps();
        int fanIn = layer.taps() * inputs;
        float[] weights = new float[(fanIn + 1) * outputs];
        for (int map = 0; map < outputs; map++) {
            for (int i = 0; i < fanIn; i++) {
                int stored = i / inputs * layer.input().storedMaps() + i % inputs;
                weights[i * outputs + map] = kernels[map * layer.fanIn() + stored] * (scale == null ? 1 : scale[map]);
            }
        }
        System.arraycopy(bias, 0, weights, fanIn * outputs, outputs);
        return weights;
    }
}
