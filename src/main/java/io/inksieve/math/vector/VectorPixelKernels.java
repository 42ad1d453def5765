package io.inksieve.math.vector;

import io.inksieve.math.Mesh;
import io.inksieve.math.PixelKernels;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** {@link PixelKernels} on the Vector API. A vector holds neighbouring pixels of one image. */
public final class VectorPixelKernels implements PixelKernels {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    private final MeshSampler sampler = new MeshSampler();
    private final GradientPooler pooler = new GradientPooler();
    private float[] rounded = new float[0];

    @Override
    public void resample(int[] ink, int width, int height, Mesh mesh, int gain, byte[] grey, int[] bits) {
        sampler.resample(ink, width, height, mesh, gain, grey, bits);
    }

    @Override
    public void poolGradient(byte[] grey, float[] filters, float[] pooled) {
        pooler.pool(grey, filters, pooled);
    }

    @Override
    public void quantiseRoots(float[] values, float[] mean, float[] factor, float step, byte[] levels, int at) {
        int whole = SPECIES.loopBound(values.length);
        if (rounded.length != whole) {
            rounded = new float[whole];
        }
        round(values, mean, factor, step, rounded);
        for (int i = 0; i < whole; i++) {
            levels[at + i] = (byte) Float.floatToRawIntBits(rounded[i]);
        }
        for (int i = whole; i < values.length; i++) {
            levels[at + i] = PixelKernels.quantiseRoot(values[i], mean[i], factor[i], step);
        }
    }

    private static void round(float[] values, float[] mean, float[] factor, float step, float[] rounded) {
        for (int i = 0; i < rounded.length; i += LANES) {
            FloatVector value = FloatVector.fromArray(SPECIES, values, i);
            FloatVector root = value.abs().sqrt();
            FloatVector level = root.blend(root.neg(), value.lt(0f))
                    .sub(FloatVector.fromArray(SPECIES, mean, i))
                    .mul(FloatVector.fromArray(SPECIES, factor, i))
                    .div(step);
            level = level.blend((float) Byte.MAX_VALUE, level.compare(VectorOperators.GT, (float) Byte.MAX_VALUE));
            level = level.blend((float) -Byte.MAX_VALUE, level.lt((float) -Byte.MAX_VALUE));
            level.add(ROUNDER).intoArray(rounded, i);
        }
    }
}
