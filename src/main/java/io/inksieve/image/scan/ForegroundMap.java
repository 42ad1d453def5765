package io.inksieve.image.scan;

import java.util.List;

/**
 * How much darker, or lighter, each pixel is than the paper around it, as a share of the paper's own level. So shadows
 * and the colour of the paper drop out.
 *
 * @param level that of a typical stroke
 * @param noise the spread of the paper's own grain
 * @param shade the share of the light that the darker parts of the paper lack
 */
record ForegroundMap(FloatImage map, float level, float noise, float shade) {
    /** No stroke is wider than this share of the picture; any larger dark area is a shadow. */
    private static final double WIDEST_STROKE = 0.3;

    /** Below this size a picture's strokes are too thin to blur. */
    private static final int SMOOTHED_FROM = 100;

    /** Keeps deep shadow from magnifying noise. */
    private static final float DARKEST_PAPER = 0.15f;

    private static final float FAINTEST = 0.05f;
    private static final float CLEAR_OF_NOISE = 6;

    /** A single colour channel is noisier than brightness, so it must do clearly better. */
    private static final float CHANNEL_HANDICAP = 1.5f;

    /** Takes the channel in which the ink stands out most; brightness comes first. */
    static ForegroundMap of(List<FloatImage> channels) {
        ForegroundMap best = of(channels.get(0));
        float toBeat = best.isVisible() ? best.level * CHANNEL_HANDICAP : 0;
        for (int c = 1; c < channels.size() && toBeat < 0.5f; c++) {
            ForegroundMap other = of(channels.get(c));
            if (other.isVisible() && other.level > toBeat) {
                best = other;
                toBeat = other.level;
            }
        }
        return best;
    }

    /** Of a map whose paper is already at zero. */
    static ForegroundMap of(FloatImage map, float noise) {
        return new ForegroundMap(
                map, strokeLevel(map.sorted(), Math.max(FAINTEST / 2, 4 * noise), map.longSide()), noise, 0);
    }

    /** Above the grain, and low enough for a pale rule beside a black pen. */
    float faintestLine() {
        return Math.max(Math.max(FAINTEST / 2, 3 * noise), 0.13f * level);
    }

    boolean isVisible() {
        return level > Math.max(FAINTEST, CLEAR_OF_NOISE * noise);
    }

    /** Tries dark on light and light on dark, and believes the one that leaves plainer paper and less ink. */
    private static ForegroundMap of(FloatImage channel) {
        FloatImage picture = channel.longSide() >= SMOOTHED_FROM ? channel.smoothed() : channel;
        int radius = Math.max(1, (int) Math.ceil(WIDEST_STROKE * picture.longSide() / 2));
        FloatImage negative = picture.inverted();
        FloatImage paper = picture.closed(radius);
        FloatImage negativePaper = negative.closed(radius);
        return oddness(picture, paper) <= oddness(negative, negativePaper)
                ? withoutShadowTips(picture, paper, radius)
                : withoutShadowTips(negative, negativePaper, radius);
    }

    /**
     * Where a shadow leaves the picture at a slant, its tip is as narrow as a stroke. Letting the dark go on beyond the
     * edge turns the tip into paper, but also the outer strokes of a tight crop; so that is believed only if the
     * writing keeps away from the edge.
     */
    private static ForegroundMap withoutShadowTips(FloatImage picture, FloatImage paper, int radius) {
        if (picture.longSide() >= SMOOTHED_FROM
                && 2 * Math.min(picture.width(), picture.height()) > picture.longSide()) {
            ForegroundMap inner =
                    against(picture, picture.bordered(radius).closed(radius).bordered(-radius));
            if (!inner.isVisible() || inner.strongPixels(radius) >= 0.9 * inner.strongPixels(0)) {
                return inner;
            }
        }
        return against(picture, paper);
    }

    /** Of those at least {@code margin} from the edge. */
    private int strongPixels(int margin) {
        int count = 0;
        for (int y = margin; y < map.height() - margin; y++) {
            for (int x = margin; x < map.width() - margin; x++) {
                count += map.at(x, y) > level / 2 ? 1 : 0;
            }
        }
        return count;
    }

    private static double oddness(FloatImage picture, FloatImage paper) {
        double inkShare = (paper.sum() - picture.sum()) / picture.values().length;
        return paper.variation() / (picture.width() + picture.height()) + 2 * inkShare + inkInCorners(picture, paper);
    }

    /** A tightly cropped character may be half ink, but it leaves the corners of its narrow picture bare. */
    private static double inkInCorners(FloatImage picture, FloatImage paper) {
        double ink = 0;
        for (int corner = 0; corner < 4 && picture.width() < 0.8 * picture.height(); corner++) {
            int x = corner % 2 * (picture.width() - 1);
            int y = corner / 2 * (picture.height() - 1);
            ink += (paper.at(x, y) - picture.at(x, y)) / 4;
        }
        return ink;
    }

    private static ForegroundMap against(FloatImage picture, FloatImage paper) {
        FloatImage map = FloatImage.blank(picture.width(), picture.height());
        float[] values = map.values();
        for (int i = 0; i < values.length; i++) {
            values[i] = (paper.values()[i] - picture.values()[i]) / Math.max(DARKEST_PAPER, paper.values()[i]);
        }
        // Even a tight crop is one third paper. The filled paper follows the grain's peaks, so all of it reads as a
        // little ink, which is taken off.
        float[] sorted = map.sorted();
        float floor = sorted[sorted.length * 3 / 10];
        float noise = floor - sorted[sorted.length * 6 / 100];
        float base = floor + noise / 2;
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.max(0, values[i] - base);
        }
        float[] tones = paper.sorted();
        float shade = 1 - tones[tones.length / 10] / Math.max(DARKEST_PAPER, tones[tones.length * 9 / 10]);
        return new ForegroundMap(
                map,
                strokeLevel(sorted, base + Math.max(FAINTEST / 2, 4 * noise), map.longSide()) - base,
                noise,
                shade);
    }

    /**
     * The upper quartile of what stands out from the paper. It starts from the darkest pixels that could make up a
     * stroke, so that one black speck does not outshine a pencilled digit, and widens until it settles.
     */
    private static float strokeLevel(float[] sorted, float least, int longSide) {
        float level = sorted[Math.max(0, sorted.length - 1 - longSide / 3)];
        for (int round = 0; round < 4 && level > least; round++) {
            int from = sorted.length - 1;
            while (from > 0 && sorted[from - 1] > Math.max(least, level / 2)) {
                from--;
            }
            level = sorted[from + (sorted.length - from) * 3 / 4];
        }
        return level > least ? level : sorted[Math.max(0, sorted.length - 1 - longSide / 12)];
    }
}
