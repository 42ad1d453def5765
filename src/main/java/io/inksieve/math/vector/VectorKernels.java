package io.inksieve.math.vector;

import static io.inksieve.math.MathKernels.WinogradPoints.FAR;
import static io.inksieve.math.MathKernels.WinogradPoints.FAR_SQUARED;
import static io.inksieve.math.MathKernels.WinogradPoints.NEAR;
import static io.inksieve.math.MathKernels.WinogradPoints.NEAR_SQUARED;
import static io.inksieve.math.vector.Tiles.LANES;
import static io.inksieve.math.vector.Tiles.SPECIES;
import static io.inksieve.math.vector.Tiles.load;

import io.inksieve.math.Exp;
import io.inksieve.math.MathKernels;
import io.inksieve.math.MatrixView;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;

/** {@link MathKernels} on the Vector API. The element-wise loops give the same bits as the plain ones. */
public final class VectorKernels implements MathKernels {
    /** Refuses a processor on which the JIT would emulate these operations, which is far slower than plain loops. */
    public VectorKernels() {
        int needed = System.getProperty("os.arch", "").equals("aarch64") ? 4 : 8;
        if (LANES < needed || LANES > PADDING) {
            throw new UnsupportedOperationException("this processor has " + LANES * Float.SIZE + "-bit vectors");
        }
    }

    @Override
    public boolean fuses() {
        return true;
    }

    @Override
    public void multiply(int m, int n, int k, MatrixView a, float[] b, int bOffset, float[] c, int cOffset) {
        Tiles.multiply(m, n, k, a, b, bOffset, c, cOffset);
    }

    @Override
    public void winogradInputs(int width, float[] values, int from, int step, float[] terms, int to, int stride) {
        for (int i = 0; i < width; i += LANES) {
            FloatVector d1 = load(values, from + step + i);
            FloatVector d2 = load(values, from + 2 * step + i);
            FloatVector d3 = load(values, from + 3 * step + i);
            FloatVector d4 = load(values, from + 4 * step + i);
            FloatVector evenNear = d4.sub(d2.mul(FAR_SQUARED));
            FloatVector oddNear = d3.sub(d1.mul(FAR_SQUARED));
            FloatVector evenFar = d4.sub(d2.mul(NEAR_SQUARED));
            FloatVector oddFar = d3.sub(d1.mul(NEAR_SQUARED)).mul(FAR);
            FloatVector first = d2.sub(load(values, from + i).mul(FAR_SQUARED));
            FloatVector last = load(values, from + 5 * step + i).sub(d3.mul(FAR_SQUARED));
            evenNear.sub(first.mul(NEAR_SQUARED)).intoArray(terms, to + i);
            evenNear.add(oddNear.mul(NEAR)).intoArray(terms, to + stride + i);
            evenNear.sub(oddNear.mul(NEAR)).intoArray(terms, to + 2 * stride + i);
            evenFar.add(oddFar).intoArray(terms, to + 3 * stride + i);
            evenFar.sub(oddFar).intoArray(terms, to + 4 * stride + i);
            last.sub(oddNear.mul(NEAR_SQUARED)).intoArray(terms, to + 5 * stride + i);
        }
    }

    @Override
    public void winogradOutputs(float[] biases, float[] terms, int from, int stride, float[] values, int to, int step) {
        for (int i = 0; i < biases.length; i += LANES) {
            FloatVector m0 = load(terms, from + i);
            FloatVector m1 = load(terms, from + stride + i);
            FloatVector m2 = load(terms, from + 2 * stride + i);
            FloatVector m3 = load(terms, from + 3 * stride + i);
            FloatVector m4 = load(terms, from + 4 * stride + i);
            FloatVector m5 = load(terms, from + 5 * stride + i);
            FloatVector bias = load(biases, i);
            FloatVector evenNear = m1.add(m2);
            FloatVector oddNear = m1.sub(m2).mul(NEAR);
            FloatVector evenFar = m3.add(m4);
            FloatVector oddFar = m3.sub(m4).mul(FAR);
            evenNear.add(evenFar).add(m0).add(bias).intoArray(values, to + i);
            oddNear.add(oddFar).add(bias).intoArray(values, to + step + i);
            evenNear.mul(NEAR_SQUARED).add(evenFar.mul(FAR_SQUARED)).add(bias).intoArray(values, to + 2 * step + i);
            oddNear.mul(NEAR_SQUARED)
                    .add(oddFar.mul(FAR_SQUARED))
                    .add(m5)
                    .add(bias)
                    .intoArray(values, to + 3 * step + i);
        }
    }

    @Override
    public void maxPool(int width, float[] maps, int from, int down, float[] pooled, int to) {
        for (int i = 0; i < width; i += LANES) {
            FloatVector upper = load(maps, from + i).max(load(maps, from + width + i));
            FloatVector lower = load(maps, from + down + i).max(load(maps, from + down + width + i));
            upper.max(lower).intoArray(pooled, to + i);
        }
    }

    @Override
    public void exp(float[] values, int count) {
        // The body is written out, not called: a vector that crosses a call that is not inlined is boxed.
        for (int i = 0; i < count; i += LANES) {
            FloatVector x = load(values, i);
            x = x.blend(-Exp.LIMIT, x.lt(-Exp.LIMIT));
            x = x.blend(Exp.LIMIT, x.compare(VectorOperators.GT, Exp.LIMIT));
            FloatVector rounded = x.mul(Exp.LOG2_E).add(Exp.ROUNDER);
            FloatVector n = rounded.sub(Exp.ROUNDER);
            FloatVector r = x.sub(n.mul(Exp.LN2_HIGH)).sub(n.mul(Exp.LN2_LOW));
            FloatVector series = r.mul(1f / 720).add(1f / 120);
            series = series.mul(r).add(1f / 24).mul(r).add(1f / 6);
            series = series.mul(r).add(0.5f).mul(r).add(1).mul(r).add(1);
            FloatVector power = rounded.reinterpretAsInts()
                    .lanewise(VectorOperators.LSHL, 23)
                    .reinterpretAsFloats();
            series.mul(power).intoArray(values, i);
        }
    }

    @Override
    public void sigmoid(float[] values, int count) {
        for (int i = 0; i < count; i += LANES) {
            load(values, i).neg().intoArray(values, i);
        }
        exp(values, count);
        for (int i = 0; i < count; i += LANES) {
            FloatVector.broadcast(SPECIES, 1f).div(load(values, i).add(1)).intoArray(values, i);
        }
    }

    @Override
    public void relu(float[] values, int count) {
        for (int i = 0; i < count; i += LANES) {
            FloatVector x = load(values, i);
            x.blend(0f, x.lt(0f)).intoArray(values, i);
        }
    }

    @Override
    public void sigmoidSlope(float[] outputs, float[] gradients, int count) {
        for (int i = 0; i < count; i += LANES) {
            FloatVector y = load(outputs, i);
            load(gradients, i).mul(y.mul(y.neg().add(1))).intoArray(gradients, i);
        }
    }

    @Override
    public void reluSlope(float[] outputs, float[] gradients, int count) {
        for (int i = 0; i < count; i += LANES) {
            load(gradients, i)
                    .blend(0f, load(outputs, i).compare(VectorOperators.LE, 0f))
                    .intoArray(gradients, i);
        }
    }

    @Override
    public void adam(float[] weights, float[] gradients, float[] mean, float[] square, float rate, float keep) {
        for (int i = 0; i < weights.length; i += LANES) {
            FloatVector g = load(gradients, i).add(GRADIENT_FLOOR);
            FloatVector m = load(mean, i).mul(Adam.MEAN_DECAY).add(g.mul(1 - Adam.MEAN_DECAY));
            FloatVector v = load(square, i).mul(Adam.SQUARE_DECAY).add(g.mul(g).mul(1 - Adam.SQUARE_DECAY));
            m.intoArray(mean, i);
            v.intoArray(square, i);
            load(weights, i)
                    .mul(keep)
                    .sub(m.mul(rate).div(v.sqrt().add(Adam.EPSILON)))
                    .intoArray(weights, i);
        }
    }

    @Override
    public void sgd(float[] weights, float[] gradients, float[] velocity, float momentum, float rate, float keep) {
        for (int i = 0; i < weights.length; i += LANES) {
            FloatVector v =
                    load(velocity, i).mul(momentum).add(load(gradients, i).add(GRADIENT_FLOOR));
            v.intoArray(velocity, i);
            load(weights, i).mul(keep).sub(v.mul(rate)).intoArray(weights, i);
        }
    }

    @Override
    public String toString() {
        return "Vector API, " + LANES * Float.SIZE + "-bit";
    }
}
