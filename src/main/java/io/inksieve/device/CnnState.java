package io.inksieve.device;

import io.inksieve.hyperparameter.StepSchedule;
import io.inksieve.math.RandomStream;
import io.inksieve.system.SetupException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A CNN between two epochs: all that is needed to go on, on either device, as if there had been no pause.
 *
 * @param losses of the epochs done
 * @param tensors weights, statistics and Adam's moments, where {@link CnnTensor} puts them
 * @param sums of the weights and statistics that are being averaged
 * @param summed how many sets of those are in the sums
 */
public record CnnState(float[] losses, List<float[]> tensors, List<float[]> sums, int summed) {

    /** Every number is zero. */
    public static CnnState blank(CnnArchitecture architecture, float[] losses, int summed) {
        List<CnnTensor> layout = CnnTensor.of(architecture);
        float[][] tensors = new float
                [layout.size()
                        + 2 * (int) layout.stream().filter(CnnTensor::isTrained).count()][];
        for (CnnTensor tensor : layout) {
            tensors[tensor.index()] = new float[tensor.size()];
            for (int moment = 0; moment < 2 && tensor.isTrained(); moment++) {
                tensors[tensor.moments() + moment] = new float[tensor.size()];
            }
        }
        return new CnnState(
                losses,
                List.of(tensors),
                layout.stream().map(tensor -> new float[tensor.size()]).toList(),
                summed);
    }

    /** Before training. Kernels are uniform within the inverse root of their fan-in, each layer's from its own fork. */
    public static CnnState initial(CnnArchitecture architecture, RandomStream random) {
        CnnState state = blank(architecture, new float[0], 0);
        for (CnnTensor tensor : CnnTensor.of(architecture)) {
            CnnArchitecture.Weighted layer = architecture.weighted().get(tensor.layer());
            float[] values = state.tensors.get(tensor.index());
            if (tensor.role() == CnnTensor.Role.KERNELS) {
                RandomStream own = random.fork(position(architecture, tensor.layer()));
                float range = (float) (1 / Math.sqrt(layer.fanIn()));
                for (int i = 0; i < values.length; i++) {
                    values[i] = range * own.symmetric(i, 0);
                }
            } else if (tensor.role() == CnnTensor.Role.GAIN) {
                Arrays.fill(values, 0, layer.maps(), 1);
            } else if (tensor.role() == CnnTensor.Role.VARIANCE) {
                Arrays.fill(values, 1);
            }
        }
        return state;
    }

    /** Of a weighted layer, among all layers. */
    private static int position(CnnArchitecture architecture, int weighted) {
        return IntStream.range(0, architecture.layers().size())
                .filter(i -> architecture.layers().get(i) instanceof CnnArchitecture.Weighted)
                .toArray()[weighted];
    }

    public int epochs() {
        return losses.length;
    }

    /** Batch normalisation can keep the loss finite while its statistics, or the weights folded with them, overflow. */
    public void requireFinite(String network, float[] numbers) {
        for (float number : numbers) {
            if (!Float.isFinite(number)) {
                throw new SetupException("network " + network + " diverged in epoch " + epochs()
                        + ": its weights are not finite; lower its rate");
            }
        }
    }

    /** Itself, unless training has diverged. */
    public CnnState checked(String network) {
        StepSchedule.checked(losses[epochs() - 1], network, epochs() - 1);
        tensors.forEach(tensor -> requireFinite(network, tensor));
        return this;
    }
}
