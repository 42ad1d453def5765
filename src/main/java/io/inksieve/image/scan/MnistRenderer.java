package io.inksieve.image.scan;

import io.inksieve.image.Images;
import java.util.List;

/**
 * Draws components as MNIST would have: 20 pixels long in a field of 28, centred by mass, in a pen that is not too
 * fine.
 */
final class MnistRenderer {
    static final int FIELD = 28;

    private static final int BODY = 20;

    /** The work is done this many times larger, where a stroke can be thickened by a fraction of a pixel. */
    private static final int ZOOM = 4;

    /** In pixels of the result; a fine pen in MNIST. */
    private static final double THINNEST_STROKE = 2.0;

    private MnistRenderer() {}

    static Images of(List<ConnectedComponent> components, FloatImage ink) {
        Box box = components.stream()
                .map(ConnectedComponent::box)
                .reduce(Box::union)
                .orElseThrow();
        FloatImage own = isolate(components, ink);
        FloatImage fine = resample(own, box, BODY * ZOOM);
        // A long stroke's area is its width times half its outline.
        double width = 2 * fine.sum() / Math.max(1, fine.variation());
        double growth = (THINNEST_STROKE * ZOOM - width) / 2;
        return reduce(growth < 0.5 ? fine : thicken(resample(own, box, BODY * ZOOM - 2 * growth), growth));
    }

    /** The components and their soft edges, with all else erased and the paper's faint tones taken off. */
    private static FloatImage isolate(List<ConnectedComponent> components, FloatImage ink) {
        FloatImage own = FloatImage.blank(ink.width(), ink.height());
        for (ConnectedComponent component : components) {
            for (int pixel : component.pixels()) {
                for (int around = 0; around < 9; around++) {
                    int x = Math.max(0, Math.min(ink.width() - 1, pixel % ink.width() + around % 3 - 1));
                    int y = Math.max(0, Math.min(ink.height() - 1, pixel / ink.width() + around / 3 - 1));
                    own.values()[y * ink.width() + x] = Math.max(0, Math.min(1, (ink.at(x, y) - 0.1f) / 0.7f));
                }
            }
        }
        return own;
    }

    /** Puts the box in the middle of the enlarged field, {@code length} pixels long. */
    private static FloatImage resample(FloatImage source, Box box, double length) {
        int side = FIELD * ZOOM;
        double step = box.size() / length;
        int samples = (int) Math.ceil(step);
        FloatImage result = FloatImage.blank(side, side);
        for (int y = 0; y < side * samples; y++) {
            double sourceY = (box.top() + box.bottom() - 1) / 2.0 + ((y + 0.5) / samples - side / 2.0) * step;
            for (int x = 0; x < side * samples; x++) {
                double sourceX = (box.left() + box.right() - 1) / 2.0 + ((x + 0.5) / samples - side / 2.0) * step;
                result.values()[y / samples * side + x / samples] +=
                        source.interpolated(sourceX, sourceY) / (samples * samples);
            }
        }
        return result;
    }

    /** Draws over the strokes with a round pen. A hairline has faded in resampling, so it is darkened first. */
    private static FloatImage thicken(FloatImage thin, double radius) {
        int reach = (int) Math.ceil(radius + 0.5);
        int side = thin.width();
        FloatImage thick = FloatImage.blank(side, side);
        for (int y = reach; y < side - reach; y++) {
            for (int x = reach; x < side - reach; x++) {
                float value = Math.min(1, thin.at(x, y) * (float) (1 + radius / ZOOM));
                for (int dy = -reach; dy <= reach && value > 0; dy++) {
                    for (int dx = -reach; dx <= reach; dx++) {
                        float cover = (float) Math.min(1, radius + 1 - Math.sqrt(dx * dx + dy * dy));
                        int at = (y + dy) * side + x + dx;
                        thick.values()[at] = Math.max(thick.values()[at], value * cover);
                    }
                }
            }
        }
        return thick;
    }

    private static Images reduce(FloatImage fine) {
        double mass = 1e-9;
        double sumX = 0;
        double sumY = 0;
        for (int y = 0; y < fine.height(); y++) {
            for (int x = 0; x < fine.width(); x++) {
                mass += fine.at(x, y);
                sumX += fine.at(x, y) * (x + 0.5 - fine.width() / 2.0);
                sumY += fine.at(x, y) * (y + 0.5 - fine.height() / 2.0);
            }
        }
        int shiftX = shift(sumX / mass);
        int shiftY = shift(sumY / mass);
        byte[] pixels = new byte[FIELD * FIELD];
        for (int i = 0; i < pixels.length; i++) {
            float sum = 0;
            for (int part = 0; part < ZOOM * ZOOM; part++) {
                sum += fine.at(i % FIELD * ZOOM + part % ZOOM + shiftX, i / FIELD * ZOOM + part / ZOOM + shiftY);
            }
            pixels[i] = (byte) Math.round(255 * Math.min(1, sum / (ZOOM * ZOOM)));
        }
        return new Images(FIELD, FIELD, pixels);
    }

    /** By whole pixels of the result, and never so far that ink leaves the field. */
    private static int shift(double offset) {
        int room = (FIELD - BODY) / 2 - 1;
        return ZOOM * (int) Math.max(-room, Math.min(room, Math.round(offset / ZOOM)));
    }
}
