package io.inksieve.data.strings;

import io.inksieve.image.Images;
import io.inksieve.image.scan.Strip;

/** A real field as the same person might have written it another time. */
final class FieldDistortion {
    private static final int HEIGHT = Strip.HEIGHT;

    private FieldDistortion() {}

    /** The field narrows if it must, to fit into {@code room}. */
    static FieldImage of(FieldImage field, Sampler sampler, int room) {
        Images source = field.ink();
        float slant = sampler.jitter(0.35);
        int margin = (int) (Math.abs(slant) * HEIGHT / 3);
        int width = Math.min(room, Math.round(source.width() * (1.02f + sampler.jitter(0.3))) + 2 * margin);
        float stepX = (float) source.width() / (width - 2 * margin);
        float stepY = 1.04f + sampler.jitter(0.14) + sampler.near(0, 0.15);
        float shift = sampler.jitter(2);
        float slope = sampler.jitter(4.0 / width);
        float bendX = sampler.between(0, 1.4);
        float bendY = sampler.between(0, 1.4);
        float perPeriod = 1 / sampler.between(22, 60);
        float phase = sampler.between(0, 1);
        float gain = 1 + sampler.jitter(0.3);
        float fattening = sampler.jitter(0.9);
        byte[] pixels = new byte[width * HEIGHT];
        for (int y = 0; y < HEIGHT; y++) {
            float down = y - (HEIGHT - 1) / 2f;
            for (int x = 0; x < width; x++) {
                float sourceX = (x - margin + slant * down) * stepX + bendX * Sampler.wave(phase + perPeriod * (x + y));
                float sourceY = (HEIGHT - 1) / 2f
                        + down * stepY
                        + shift
                        + slope * (x - width / 2f)
                        + bendY * Sampler.wave(3 * phase + perPeriod * (x - y));
                float ink = CharacterShape.grey(source, 0, sourceX, sourceY) / 255;
                pixels[y * width + x] = (byte) Math.min(255, (int) (255 * gain * (ink + fattening * ink * (1 - ink))));
            }
        }
        return new FieldImage(new Images(width, HEIGHT, pixels), field.transcript());
    }
}
