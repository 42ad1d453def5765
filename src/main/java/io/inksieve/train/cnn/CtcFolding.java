package io.inksieve.train.cnn;

import io.inksieve.device.CnnArchitecture;
import io.inksieve.device.CnnJob;
import io.inksieve.device.CnnState;
import io.inksieve.expert.cnn.Filters;
import io.inksieve.expert.ctc.CtcLayer;
import io.inksieve.expert.ctc.CtcNetwork;
import io.inksieve.image.Images;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** {@link BatchNormFolding} and {@link BatchNormUnfolding} for networks that end in frames. */
public final class CtcFolding {
    private CtcFolding() {}

    /** The network for recognition from a finished state. It reads strips of any width. */
    public static CtcNetwork fold(CnnJob job, CnnState state) {
        Iterator<float[]> tensors = BatchNormFolding.averaged(state);
        List<CtcLayer> layers = new ArrayList<>();
        for (CnnArchitecture.Layer layer : job.architecture().layers()) {
            if (layer instanceof CnnArchitecture.Weighted weighted) {
                float[] weights = BatchNormFolding.weights(weighted, tensors);
                state.requireFinite(job.name(), weights);
                Filters.Shape shape = new Filters.Shape(
                        weighted.rows(),
                        weighted.columns(),
                        weighted.input().maps(),
                        weighted.maps(),
                        weighted.kind() != CnnArchitecture.Kind.OUTPUT);
                layers.add(new CtcLayer.Convolution(new Filters(shape, weights)));
            } else if (layer instanceof CnnArchitecture.Pool pool) {
                layers.add(new CtcLayer.MaxPool(pool.height(), pool.width()));
            }
        }
        return new CtcNetwork(job.architecture().input().height(), layers);
    }

    /** The network's layers, for training on strips of one width. */
    public static CnnArchitecture architecture(CtcNetwork network, int width) {
        CnnArchitecture.Builder builder = CnnArchitecture.on(network.height(), width);
        for (CtcLayer layer : network.layers().subList(0, network.layers().size() - 1)) {
            if (layer instanceof CtcLayer.Convolution convolution) {
                builder.convolution(
                        layer.rows(),
                        layer.columns(),
                        convolution.filters().shape().outputs());
            } else {
                builder.pool(layer.rows().size(), layer.columns().size());
            }
        }
        return builder.frames(network.classes());
    }

    /** The state before the first step. The {@code strips} should be like those that the network will learn from. */
    public static CnnState unfold(CtcNetwork network, Images strips) {
        CnnArchitecture architecture = architecture(network, strips.width());
        CnnState state = CnnState.blank(architecture, new float[0], 0);
        Iterator<float[]> tensors = state.tensors().iterator();
        Iterator<CnnArchitecture.Weighted> weighted = architecture.weighted().iterator();
        for (int i = 0; i < network.layers().size(); i++) {
            if (network.layers().get(i) instanceof CtcLayer.Convolution convolution) {
                BatchNormUnfolding.unfold(
                        weighted.next(), convolution.filters().weights(), network.preActivations(i, strips), tensors);
            }
        }
        return state;
    }
}
