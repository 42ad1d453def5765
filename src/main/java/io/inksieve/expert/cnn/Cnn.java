package io.inksieve.expert.cnn;

import io.inksieve.expert.GlyphExpert;
import io.inksieve.math.Exp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A trained convolutional network on the grey glyph, with batch normalisation folded into its weights. */
public final class Cnn implements GlyphExpert {
    /** Glyphs that go through together: whole tiles of the product even in the last layers, which have a row each. */
    private static final int GROUP = 12;

    private static final ThreadLocal<CnnLayer.Scratch> SCRATCH = ThreadLocal.withInitial(CnnLayer.Scratch::new);

    private final List<CnnLayer> layers;
    /** What goes into the last layer, and what comes out. */
    private final CnnLayer.Maps hidden;

    private final CnnLayer.Maps output;

    /** The last layer must leave one value for each class. */
    public Cnn(List<CnnLayer> layers) {
        this.layers = List.copyOf(layers);
        CnnLayer.Maps maps = CnnLayer.Maps.GLYPH;
        CnnLayer.Maps before = maps;
        for (CnnLayer layer : layers) {
            before = maps;
            maps = layer.output(maps);
        }
        if (maps.side() != 1) {
            throw new IllegalArgumentException("a CNN does not end in one value a class");
        }
        hidden = before;
        output = maps;
    }

    public List<CnnLayer> layers() {
        return layers;
    }

    @Override
    public CnnType type() {
        return CnnType.INSTANCE;
    }

    @Override
    public int innerWidth() {
        return hidden.side() * hidden.side() * hidden.count();
    }

    @Override
    public int classes() {
        return output.count();
    }

    @Override
    public int size() {
        return layers.stream().mapToInt(CnnLayer::weightCount).sum();
    }

    /** What the last layer reads. */
    @Override
    public float[] inner(float[] glyphs, int count) {
        return run(layers.subList(0, layers.size() - 1), CnnLayer.Maps.GLYPH, hidden, glyphs, count);
    }

    @Override
    public float[] scoreInner(float[] inner, int count) {
        float[] scores = run(layers.subList(layers.size() - 1, layers.size()), hidden, output, inner, count);
        for (int i = 0; i < count; i++) {
            Exp.softmax(scores, i * classes(), classes());
        }
        return scores;
    }

    /** The sums of a convolution before its ReLU, by glyph, position and map. */
    public float[] preActivations(int layer, float[] glyphs, int count) {
        Convolution last = (Convolution) layers.get(layer);
        Convolution.Shape shape = last.shape();
        List<CnnLayer> some = new ArrayList<>(layers.subList(0, layer));
        some.add(new Convolution(
                new Convolution.Shape(
                        shape.size(), shape.stride(), shape.border(), shape.inputs(), shape.outputs(), false),
                last.weights()));
        CnnLayer.Maps maps = CnnLayer.Maps.GLYPH;
        for (CnnLayer each : some) {
            maps = each.output(maps);
        }
        return run(some, CnnLayer.Maps.GLYPH, maps, glyphs, count);
    }

    /** Rows go in and come out without the padding that layers work with. */
    private static float[] run(List<CnnLayer> some, CnnLayer.Maps from, CnnLayer.Maps to, float[] rows, int count) {
        CnnLayer.Scratch scratch = SCRATCH.get();
        int inputArea = from.side() * from.side();
        int outputArea = to.side() * to.side();
        float[] result = new float[count * outputArea * to.count()];
        for (int first = 0; first < count; first += GROUP) {
            int group = Math.min(GROUP, count - first);
            float[] values = scratch.next(group * inputArea * from.pitch());
            Arrays.fill(values, 0, group * inputArea * from.pitch(), 0);
            copy(rows, first * inputArea, from.count(), values, 0, from.pitch(), group * inputArea);
            CnnLayer.Maps maps = from;
            for (CnnLayer layer : some) {
                values = layer.apply(values, maps, group, scratch);
                maps = layer.output(maps);
            }
            copy(values, 0, to.pitch(), result, first * outputArea, to.count(), group * outputArea);
        }
        return result;
    }

    /** Copies {@code count} positions between arrays that space them differently. */
    private static void copy(float[] source, int from, int sourcePitch, float[] target, int to, int pitch, int count) {
        if (sourcePitch == pitch) {
            System.arraycopy(source, from * pitch, target, to * pitch, count * pitch);
            return;
        }
        for (int i = 0; i < count; i++) {
            System.arraycopy(source, (from + i) * sourcePitch, target, (to + i) * pitch, Math.min(sourcePitch, pitch));
        }
    }

    @Override
    public String toString() {
        return "cnn of " + layers.size() + " layers";
    }
}
