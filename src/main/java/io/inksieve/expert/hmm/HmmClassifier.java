package io.inksieve.expert.hmm;

import io.inksieve.expert.GlyphExpert;
import io.inksieve.feature.Outline;
import io.inksieve.image.Glyph;
import io.inksieve.math.Exp;
import java.util.Arrays;
import java.util.List;

/**
 * An HMM for each class, on the directions of a glyph's outline (Cho, section IV). Its inner features are the logarithms
 * of every model's last forward variables, less that of the best model's likelihood.
 */
public record HmmClassifier(List<Hmm> models) implements GlyphExpert {
    /** A state less likely than this, as a logarithm, is as good as impossible. */
    private static final float FLOOR = -200;

    public HmmClassifier {
        if (models.isEmpty() || models.stream().map(Hmm::states).distinct().count() > 1) {
            throw new IllegalArgumentException("the HMMs do not fit together");
        }
        models = List.copyOf(models);
    }

    /** The sequence that stands for one of the {@code glyphs}; empty for a blank or a lone pixel. */
    public static int[] symbols(float[] glyphs, int glyph) {
        int[] bits = new int[Glyph.SIDE];
        for (int i = 0; i < Glyph.AREA; i++) {
            bits[i / Glyph.SIDE] |= (glyphs[glyph * Glyph.AREA + i] > 0.5f ? 1 : 0) << i % Glyph.SIDE;
        }
        return new Outline().directions(bits);
    }

    public int states() {
        return models.get(0).states();
    }

    @Override
    public HmmClassifierType type() {
        return HmmClassifierType.INSTANCE;
    }

    @Override
    public int classes() {
        return models.size();
    }

    @Override
    public int size() {
        return innerWidth() * (states() + 1) / 2 + innerWidth() * Hmm.SYMBOLS;
    }

    @Override
    public int innerWidth() {
        return classes() * states();
    }

    @Override
    public float[] inner(float[] glyphs, int count) {
        int states = states();
        float[] inner = new float[count * innerWidth()];
        double[] logs = new double[innerWidth()];
        for (int glyph = 0; glyph < count; glyph++) {
            int[] symbols = symbols(glyphs, glyph);
            if (symbols.length == 0) {
                continue;
            }
            double best = Double.NEGATIVE_INFINITY;
            for (int c = 0; c < classes(); c++) {
                Hmm.Forward forward = models.get(c).forward(symbols);
                double whole = forward.logLikelihood();
                best = Math.max(best, whole);
                for (int state = 0; state < states; state++) {
                    logs[c * states + state] =
                            whole + StrictMath.log(forward.shares()[(symbols.length - 1) * states + state]);
                }
            }
            for (int i = 0; i < logs.length; i++) {
                inner[glyph * logs.length + i] = (float) Math.max(FLOOR, logs[i] - best);
            }
        }
        return inner;
    }

    /** Each class's share of the likelihood, so all classes count as equally common. */
    @Override
    public float[] scoreInner(float[] inner, int count) {
        float[] scores = new float[count * classes()];
        for (int glyph = 0; glyph < count; glyph++) {
            float[] shares = Arrays.copyOfRange(inner, glyph * innerWidth(), (glyph + 1) * innerWidth());
            Exp.softmax(shares, 0, shares.length);
            for (int i = 0; i < shares.length; i++) {
                int at = glyph * classes() + i / states();
                scores[at] = Math.min(1, scores[at] + shares[i]);
            }
        }
        return scores;
    }

    @Override
    public String toString() {
        return "hmms of " + states() + " states";
    }
}
