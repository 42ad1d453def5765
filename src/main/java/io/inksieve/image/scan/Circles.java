package io.inksieve.image.scan;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Erases a circle that was drawn around a character. A 0 is such a circle too, but has no character inside. */
final class Circles {
    private static final int RAYS = 72;

    /** A circle's radius is a sum of waves up to this order: an oval, off its centre and a little lopsided. */
    private static final int ORDER = 4;

    private final double centreX;
    private final double centreY;
    private final Box box;

    /** The distance to the middle of the outermost ink along each ray; 0 if there is none. */
    private final double[] radii = new double[RAYS];

    private final double[] thicknesses = new double[RAYS];
    private final double[] cosines = new double[ORDER + 1];
    private final double[] sines = new double[ORDER + 1];

    private Circles(Box box) {
        this.box = box;
        centreX = (box.left() + box.right() - 1) / 2.0;
        centreY = (box.top() + box.bottom() - 1) / 2.0;
    }

    /** Empty if the writing is not circled. */
    static Optional<Strokes> inside(Writing writing, Strokes strokes) {
        // A circle may be in pieces, or have a neighbour.
        return Stream.of(strokes.larger(0).box(), strokes.components().get(0).box())
                .distinct()
                .flatMap(box -> inside(writing, strokes, box).stream())
                .findFirst();
    }

    private static Optional<Strokes> inside(Writing writing, Strokes strokes, Box box) {
        if (box.size() < 20 || Math.min(box.width(), box.height()) < 0.55 * box.size()) {
            return Optional.empty();
        }
        Circles circle = new Circles(box);
        for (int ray = 0; ray < RAYS; ray++) {
            circle.cast(ray, strokes.ink());
        }
        return circle.fit()
                .map(curve -> LineEraser.erase(writing, curve))
                .flatMap(rest -> circle.character(rest, strokes.darkness()));
    }

    private void cast(int ray, FloatImage ink) {
        double dx = Math.cos(angle(ray));
        double dy = Math.sin(angle(ray));
        double outer = Math.min((box.width() / 2.0 + 1) / Math.abs(dx), (box.height() / 2.0 + 1) / Math.abs(dy));
        while (outer > 0 && ink.interpolated(centreX + outer * dx, centreY + outer * dy) < 0.25) {
            outer -= 0.5;
        }
        double inner = outer;
        while (inner > 0 && ink.interpolated(centreX + inner * dx, centreY + inner * dy) >= 0.25) {
            inner -= 0.5;
        }
        radii[ray] = (outer + inner) / 2;
        thicknesses[ray] = outer - inner;
    }

    private static double angle(double ray) {
        return 2 * Math.PI * ray / RAYS;
    }

    /** Rays that a stroke or a gap has misled take the fitted radius, round after round, and so lose their say. */
    private Optional<Curve> fit() {
        double thickness = thickness();
        double usual = DoubleStream.of(radii).sorted().toArray()[RAYS / 2];
        if (usual < 7 || thickness > 2.5 + 0.2 * usual) {
            return Optional.empty();
        }
        cosines[0] = usual;
        int agreeing = 0;
        for (int round = 0; round < 16; round++) {
            double tolerance = 1 + usual * Math.max(0.035, 0.3 * Math.pow(0.75, round));
            double[] misses = new double[RAYS];
            agreeing = 0;
            for (int ray = 0; ray < RAYS; ray++) {
                double miss = radii[ray] - radius(angle(ray));
                boolean agrees = Math.abs(miss) <= tolerance;
                misses[ray] = agrees && thicknesses[ray] <= 1.5 * thickness + 1 ? miss : 0;
                agreeing += agrees ? 1 : 0;
            }
            addWaves(misses, round < 8 ? 2 : ORDER);
        }
        if (agreeing < 0.72 * RAYS
                || Math.hypot(cosines[3], sines[3]) + Math.hypot(cosines[4], sines[4]) > 0.08 * usual) {
            return Optional.empty();
        }
        int count = (int) (14 * usual);
        return Optional.of(new Curve(
                IntStream.range(0, count)
                        .mapToObj(i -> 2 * Math.PI * i / count)
                        .map(angle -> new Curve.Point(centreX, centreY, Math.cos(angle), Math.sin(angle))
                                .moved(radius(angle)))
                        .toList(),
                thickness));
    }

    private double thickness() {
        return DoubleStream.of(thicknesses).sorted().toArray()[RAYS * 2 / 5];
    }

    private void addWaves(double[] misses, int order) {
        for (int wave = 0; wave <= order; wave++) {
            double share = (wave == 0 ? 1.0 : 2.0) / RAYS;
            for (int ray = 0; ray < RAYS; ray++) {
                cosines[wave] += share * misses[ray] * Math.cos(wave * angle(ray));
                sines[wave] += share * misses[ray] * Math.sin(wave * angle(ray));
            }
        }
    }

    private double radius(double angle) {
        double radius = cosines[0];
        for (int wave = 1; wave <= ORDER; wave++) {
            radius += cosines[wave] * Math.cos(wave * angle) + sines[wave] * Math.sin(wave * angle);
        }
        return radius;
    }

    /** What is inside, unless it is a smudge, the dot or the slash of a 0, or the middle of a 6 or an 8. */
    private Optional<Strokes> character(Writing rest, float darkness) {
        Strokes all = rest.strokes();
        Strokes inside = all.where(component -> distance(component.box()) < 0.85 * cosines[0]);
        if (inside.isEmpty() || inside.darkness() < 0.35 * darkness) {
            return Optional.empty();
        }
        Box character = inside.larger(0).box();
        ConnectedComponent main = inside.components().get(0);
        double diameter = 2 * cosines[0];
        double diagonal = Math.hypot(character.width(), character.height());
        boolean straight = main.isStraight(inside.ink());
        boolean apart = rest.erasedShare(main) == 0;
        boolean round = Math.abs(cosines[2]) < 0.17 * cosines[0];
        boolean otherPen = inside.pen() > 1.5 * thickness();
        // A stroke that strikes a 0 out runs well past it.
        double longest = otherPen ? 1.6 : !straight ? 1.45 : character.height() > 1.7 * character.width() ? 1.25 : 1.0;
        boolean holds = character.height() > Math.max(11, (apart ? 0.25 : 0.5) * diameter)
                && main.box().size() > 0.55 * character.size()
                && distance(character) < 0.55 * cosines[0]
                && (apart || (round && diagonal < longest * diameter));
        return holds ? Optional.of(inside) : Optional.empty();
    }

    private double distance(Box other) {
        return Math.hypot(
                (other.left() + other.right() - 1) / 2.0 - centreX - cosines[1],
                (other.top() + other.bottom() - 1) / 2.0 - centreY - sines[1]);
    }
}
