package io.inksieve.data.strings;

import io.inksieve.image.Images;
import io.inksieve.image.scan.Strip;
import io.inksieve.image.scan.StripInk;

/** What a field is written on, and what a scanner or a camera does to it. */
final class Paper {
    private static final int HEIGHT = Strip.HEIGHT;

    /** Printed lines, as dark as they are drawn. */
    final InkLayer lines;

    /** Writing on the back of the page. */
    final InkLayer showThrough;

    private final int width;
    private final Sampler sampler;

    /** Security patterns and watermarks, as a share of the writing's darkness. */
    private final InkLayer pattern;

    Paper(int width, Sampler sampler) {
        this.width = width;
        this.sampler = sampler;
        lines = new InkLayer(width);
        showThrough = new InkLayer(width);
        pattern = new InkLayer(width);
    }

    /** For open writing, whose characters of this size stand on {@code baseline}. */
    void decorate(float baseline, float size) {
        InkLayer.Pen rule = new InkLayer.Pen(sampler.near(0.2, 1), sampler.between(0.15, 0.8));
        float slope = sampler.jitter(0.05);
        float kind = sampler.between(0, 1);
        if (kind < 0.5) {
            guilloche();
        }
        if (kind > 0.4 && kind < 0.68) {
            float y = baseline + sampler.between(-0.3, 0.3) * size;
            float dash = sampler.chance(0.25) ? sampler.between(3, 7) : width + 2;
            for (float x = -1; x < width; x += dash) {
                float end = x + (dash < width ? dash / 2 - 1 : dash);
                lines.line(x, y + slope * (x - width / 2f), end, y + slope * (end - width / 2f), rule);
            }
        } else if (kind > 0.68 && kind < 0.78) {
            InkLayer.Pen faint = new InkLayer.Pen(sampler.between(0.2, 0.5), sampler.between(0.2, 0.6));
            float pitch = sampler.between(10, 30);
            for (float y = sampler.between(-pitch, 0); y < HEIGHT + pitch; y += pitch) {
                pattern.line(0, y, width, y + slope * width, faint);
            }
            for (float x = sampler.between(0, pitch); x < width && kind < 0.75; x += pitch) {
                pattern.line(x, -1, x - slope * HEIGHT, HEIGHT, faint);
            }
        }
        frame(rule, slope / 2);
        specks();
    }

    void decorateCells() {
        if (sampler.chance(0.08)) {
            guilloche();
        }
        for (int marks = sampler.chance(0.3) ? 1 + width / 20 : 0; marks > 0; marks--) {
            float x = sampler.between(0, width);
            pattern.line(
                    x,
                    sampler.between(-5, 20),
                    x + sampler.jitter(25),
                    sampler.between(10, 40),
                    new InkLayer.Pen(sampler.between(1.5, 5), sampler.between(0.05, 0.2)));
        }
        specks();
    }

    /** Some sides of a box, at the very edges. */
    private void frame(InkLayer.Pen rule, float slope) {
        boolean whole = sampler.chance(0.08);
        for (int side = 0; side < 4; side++) {
            if (whole || sampler.chance(0.04)) {
                float inset = sampler.between(-0.5, side < 2 ? 3 : 1.5);
                float y = side == 0 ? inset : HEIGHT - 1 - inset;
                float x = side == 2 ? inset : width - 1 - inset;
                if (side < 2) {
                    lines.line(-1, y, width, y + slope * width, rule);
                } else {
                    lines.line(x, -1, x, HEIGHT, rule);
                }
            }
        }
    }

    /** One or two families of fine wavy lines. */
    private void guilloche() {
        for (int family = sampler.chance(0.5) ? 0 : 1; family < 2; family++) {
            float down = 1 / sampler.near(2.2, 10);
            float across = down * sampler.jitter(family == 0 ? 2.5 : 1.1);
            float swing = sampler.near(0, 6);
            float perPeriod = 1 / sampler.between(25, 140);
            float phase = sampler.between(0, 1);
            float darkness = sampler.between(0.08, 0.24) + sampler.near(0, 0.3);
            for (int x = 0; x < width; x++) {
                float shift = across * x + swing * Sampler.wave(phase + perPeriod * x) * down * 2;
                for (int y = 0; y < HEIGHT; y++) {
                    float level = (1 + Sampler.wave(down * y + shift)) / 2;
                    pattern.darken(x, y, darkness * level * level);
                }
            }
        }
    }

    /** Too faint for a decimal point, or too near the edge. */
    private void specks() {
        for (int specks = sampler.chance(0.25) ? 1 + sampler.below(6) : 0; specks > 0; specks--) {
            float x = sampler.between(0, width);
            if (sampler.chance(0.5)) {
                pattern.dot(
                        new InkLayer.Point(x, sampler.between(0, HEIGHT)),
                        new InkLayer.Pen(sampler.between(0.3, 0.7), sampler.between(0.1, 0.35)));
            } else {
                float y = sampler.chance(0.7) ? sampler.between(-1, 2) : HEIGHT - sampler.between(-1, 0.5);
                lines.line(
                        x,
                        y,
                        x + sampler.jitter(8),
                        y + sampler.jitter(2),
                        new InkLayer.Pen(sampler.between(0.3, 1.2), sampler.between(0.3, 0.9)));
            }
        }
    }

    /** The paper with this writing on it, as {@link Strip} would give it. */
    Images strip(InkLayer writing) {
        float darkness = sampler.between(0.3, 0.95);
        float lineScale = sampler.chance(0.7) ? Math.min(1, 1.3f * darkness) : 1;
        float ghost = darkness * sampler.between(0.02, 0.09);
        float shadow = sampler.chance(0.15) ? sampler.between(0.1, 0.5) : 0;
        float shadowAt = sampler.between(0, width);
        float shadowLean = sampler.jitter(3);
        float shadowEdge = sampler.jitter(0.4);
        float[] brightness = new float[width * HEIGHT];
        for (int y = 0, i = 0; y < HEIGHT; y++) {
            for (int x = 0; x < width; x++, i++) {
                float shade = 0.5f + shadowEdge * (x - shadowAt + shadowLean * y);
                brightness[i] = (1 - shadow * (shade < 0 ? 0 : shade > 1 ? 1 : shade))
                        * (1 - darkness * writing.values[y * writing.width + x])
                        * (1 - lineScale * lines.values[i])
                        * (1 - darkness * pattern.values[i] - ghost * showThrough.values[i]);
            }
        }
        addGrain(brightness, darkness * sampler.near(0.01, 0.22));
        blur(brightness, sampler.near(0.02, 0.36));
        return StripInk.of(width, brightness);
    }

    /** A linear congruential generator is random enough for grain, and this runs for every pixel. */
    private void addGrain(float[] brightness, float most) {
        int state = sampler.below(Integer.MAX_VALUE);
        for (int i = 0; i < brightness.length; i++) {
            state = state * 1664525 + 1013904223;
            brightness[i] *= 1 - most * (state >>> 8) * 0x1p-24f;
        }
    }

    /** Each neighbour gets {@code share} of a pixel, along the rows and then along the columns. */
    private void blur(float[] values, float share) {
        for (int step : new int[] {1, width}) {
            float[] before = values.clone();
            for (int y = step == 1 ? 0 : 1; y < (step == 1 ? HEIGHT : HEIGHT - 1); y++) {
                for (int i = y * width + (step == 1 ? 1 : 0); i < (y + 1) * width - (step == 1 ? 1 : 0); i++) {
                    values[i] += share * (before[i - step] + before[i + step] - 2 * before[i]);
                }
            }
        }
    }
}
