package io.inksieve.train.cnn;

import io.inksieve.device.CnnArchitecture;
import io.inksieve.device.CnnJob;
import io.inksieve.device.CnnState;
import io.inksieve.device.CnnTensor;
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
        Iterator<float[]> tensors =
                state.sums().stream().map(sum -> mean(sum, state.summed())).iterator();
        List<CnnLayer> layers = new ArrayList<>();
        for (CnnArchitecture.Layer layer : job.architecture().layers()) {
            if (layer instanceof CnnArchitecture.Weighted weighted) {
                Convolution convolution = convolution(weighted, tensors);
                state.requireFinite(job.name(), convolution.weights());
                layers.add(convolution);
            } else if (layer instanceof CnnArchitecture.Pool) {
                layers.add(new MaxPool());
            }
        }
        return new Cnn(layers);
    }

    private static float[] mean(float[] sum, int count) {
        float[] mean = new float[sum.length];
        for (int i = 0; i < mean.length; i++) {
            mean[i] = sum[i] / count;
        }
        return mean;
    }

    /** Takes the layer's tensors from the front of {@code tensors}. */
    private static Convolution convolution(CnnArchitecture.Weighted layer, Iterator<float[]> tensors) {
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
        CnnArchitecture.Axis axis = layer.rows();
        int inputs = layer.input().maps();
        int outputs = layer.maps();
        Convolution.Shape shape =
                new Convolution.Shape(axis.size(), axis.stride(), axis.padding(), inputs, outputs, normalised);
        float[] weights = new float[(shape.fanIn() + 1) * outputs];
        for (int map = 0; map < outputs; map++) {
            for (int i = 0; i < shape.fanIn(); i++) {
                int stored = i / inputs * layer.input().storedMaps() + i % inputs;
                weights[i * outputs + map] = kernels[map * layer.fanIn() + stored] * (scale == null ? 1 : scale[map]);
            }
        }
        System.arraycopy(bias, 0, weights, shape.fanIn() * outputs, outputs);
        return new Convolution(shape, weights);
    }
}
