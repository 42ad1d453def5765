package io.inksieve.device;

import java.util.ArrayList;
import java.util.List;

/**
 * One of the tensors that decide a CNN's outputs, and its place in a {@link CnnState}.
 *
 * @param layer among the architecture's weighted layers
 * @param index among the state's tensors, and among its sums
 * @param moments the index of Adam's first moment, which the second follows; -1 for running statistics
 */
public record CnnTensor(int layer, Role role, int size, int index, int moments) {
    /** Of batch normalisation. Counterpart: {@code kernels/cnn_normalise.cu}. */
    public static final float EPSILON = 1e-5f;

    /** The output layer has only kernels and, as its biases, a shift. */
    public enum Role {
        KERNELS,
        GAIN,
        SHIFT,
        MEAN,
        VARIANCE
    }

    /** In the order of the checkpoint format: the tensors by layer, the output layer's moments, and the other layers'. */
    public static List<CnnTensor> of(CnnArchitecture architecture) {
        List<CnnArchitecture.Weighted> layers = architecture.weighted();
        int last = layers.size() - 1;
        int count = last * Role.values().length + 2;
        List<CnnTensor> tensors = new ArrayList<>();
        for (int layer = 0; layer <= last; layer++) {
            int maps = layers.get(layer).output().storedMaps();
            int moments = layer == last ? count : count + 4 + 6 * layer;
            for (Role role : layer == last ? List.of(Role.KERNELS, Role.SHIFT) : List.of(Role.values())) {
                int size = role == Role.KERNELS ? maps * layers.get(layer).fanIn() : maps;
                boolean trained = role != Role.MEAN && role != Role.VARIANCE;
                tensors.add(new CnnTensor(layer, role, size, tensors.size(), trained ? moments : -1));
                moments += 2;
            }
        }
        return tensors;
    }

    public boolean isTrained() {
        return moments >= 0;
    }
}
