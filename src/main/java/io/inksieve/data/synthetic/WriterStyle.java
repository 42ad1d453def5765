package io.inksieve.data.synthetic;

import io.inksieve.data.synthetic.Stroke.Point;
import io.inksieve.math.RandomStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The writer of one digit, who picks a style and a pen and strays from the template. Lengths are in its units. */
public final class WriterStyle {
    private static final double CENTRE = 50;
    private static final double JITTER = 3.2;
    private static final double AMPLITUDE = 4;
    /** Radians a unit: about one period over a digit, which changes its proportions without wrinkling it. */
    private static final double WAVE_NUMBER = 0.055;

    private static final double SKIP_CHANCE = 0.08;
    private static final double STRAY_CHANCE = 0.04;
    private static final double STRAY_LENGTH = 12;

    private final RandomStream random;
    private final int sample;
    private int draws;

    public WriterStyle(RandomStream random, int sample) {
        this.random = random;
        this.sample = sample;
    }

    StrokeRasteriser rasteriser() {
        return new StrokeRasteriser(
                0.6 + 0.6 * (uniform() + uniform()), 0.25 * normal(), 1 - 0.25 * uniform() * uniform());
    }

    public List<Stroke> write(List<List<Stroke>> styles) {
        List<Stroke> style = styles.get(below(styles.size()));
        // Most writers are neat and a few very sloppy, so that some digits deserve to be rejected.
        double sloppiness = 0.75 + 2 * StrictMath.pow(uniform(), 5);
        Sinusoid across = sinusoid(sloppiness);
        Sinusoid down = sinusoid(sloppiness);
        double width = 1.05 + 0.18 * normal();
        double slant = 0.12 + 0.2 * normal();
        double tilt = 0.1 * normal();
        // Strokes that share a point in the template still meet there.
        Map<Point, Point> moved = new HashMap<>();
        List<Stroke> strokes = new ArrayList<>();
        for (Stroke stroke : style) {
            strokes.add(stroke.map(point -> moved.computeIfAbsent(point, from -> {
                        double x = width * (from.x() - CENTRE + across.at(from) + JITTER * sloppiness * normal());
                        double y = from.y() - CENTRE + down.at(from) + JITTER * sloppiness * normal();
                        return new Point(x - slant * y, y + tilt * x);
                    }))
                    .smoothed());
        }
        if (uniform() < SKIP_CHANCE) {
            skip(strokes);
        }
        if (uniform() < STRAY_CHANCE) {
            Point start = new Point(CENTRE * (uniform() - 0.5) * 2, CENTRE * (uniform() - 0.5) * 2);
            strokes.add(new Stroke(List.of(start, start.plus(STRAY_LENGTH * normal(), STRAY_LENGTH * normal()))));
        }
        return strokes;
    }

    /** The pen leaves the paper for a fifth of one stroke. */
    private void skip(List<Stroke> strokes) {
        List<Point> points = strokes.remove(below(strokes.size())).points();
        int gap = points.size() / 5;
        int start = below(points.size() - gap);
        strokes.add(new Stroke(points.subList(0, start + 1)));
        strokes.add(new Stroke(points.subList(start + gap, points.size())));
    }

    private Sinusoid sinusoid(double sloppiness) {
        return new Sinusoid(
                AMPLITUDE * sloppiness * normal(),
                WAVE_NUMBER * normal(),
                WAVE_NUMBER * normal(),
                2 * StrictMath.PI * uniform());
    }

    public double uniform() {
        return random.uniform(sample, draws++);
    }

    public double between(double least, double most) {
        return least + (most - least) * uniform();
    }

    public int below(int bound) {
        return random.below(bound, sample, draws++);
    }

    /** Bell-shaped with variance 1, and never beyond 3. */
    public double normal() {
        return 2 * (uniform() + uniform() + uniform()) - 3;
    }

    private record Sinusoid(double height, double perX, double perY, double phase) {
        double at(Point point) {
            return height * StrictMath.sin(perX * point.x() + perY * point.y() + phase);
        }
    }
}
