package io.inksieve.device.cuda;

import io.inksieve.device.CnnArchitecture;
import io.inksieve.device.CnnState;
import io.inksieve.device.CnnTensor;
import java.util.List;

/**
 * One network's state as the device holds it: four arrays of one layout, in which every size is padded with zeros.
 *
 * @param means and {@code squares}, Adam's moments
 */
record CnnWeights(float[] weights, float[] means, float[] squares, float[] sums) {

    static CnnWeights of(CnnArchitecture architecture, CnnState state) {
        int size = CnnLayerPlan.weightCount(CnnLayerPlan.of(architecture));
        CnnWeights padded = new CnnWeights(new float[size], new float[size], new float[size], new float[size]);
        padded.copy(architecture, state, true);
        return padded;
    }

    CnnState toState(CnnArchitecture architecture, float[] losses, int summed) {
        CnnState state = CnnState.blank(architecture, losses, summed);
        copy(architecture, state, false);
        return state;
    }

    private void copy(CnnArchitecture architecture, CnnState state, boolean fromState) {
        List<CnnLayerPlan> plans = CnnLayerPlan.of(architecture);
        for (CnnTensor tensor : CnnTensor.of(architecture)) {
            CnnLayerPlan plan = plans.get(tensor.layer());
            copy(plan, tensor, state.tensors().get(tensor.index()), weights, fromState);
            copy(plan, tensor, state.sums().get(tensor.index()), sums, fromState);
            if (tensor.isTrained()) {
                copy(plan, tensor, state.tensors().get(tensor.moments()), means, fromState);
                copy(plan, tensor, state.tensors().get(tensor.moments() + 1), squares, fromState);
            }
        }
    }

    /** A run is a whole vector, or the weights of one tap on all input maps. */
    private static void copy(CnnLayerPlan plan, CnnTensor tensor, float[] stored, float[] padded, boolean fromState) {
        boolean kernels = tensor.role() == CnnTensor.Role.KERNELS;
        int length = kernels ? plan.source().storedMaps() : tensor.size();
        int taps = plan.layer().taps();
        for (int run = 0; run < stored.length / length; run++) {
            int at = kernels ? plan.kernelIndex(run / taps, run % taps, 0) : plan.vectorIndex(tensor.role());
            if (fromState) {
                System.arraycopy(stored, run * length, padded, at, length);
            } else {
                System.arraycopy(padded, at, stored, run * length, length);
            }
        }
    }
}
