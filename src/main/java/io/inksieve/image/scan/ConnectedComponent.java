package io.inksieve.image.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One connected region of ink.
 *
 * @param pixels indices into the image
 */
record ConnectedComponent(int[] pixels, Box box) {
    /** A component reaches out along ink this faint, so a stroke that fades does not break. */
    private static final float FAINT = 0.25f;

    /** But it needs a pixel this strong, so a smudge is no component. */
    private static final float STRONG = 0.42f;

    /** The components of an image on which a typical stroke is 1 and the paper's grain stays under {@code grain}. */
    static List<ConnectedComponent> findAll(FloatImage ink, float grain) {
        float faint = Math.min(STRONG, Math.max(FAINT, grain));
        boolean[] taken = new boolean[ink.values().length];
        int[] found = new int[taken.length];
        List<ConnectedComponent> components = new ArrayList<>();
        for (int seed = 0; seed < taken.length; seed++) {
            if (!taken[seed] && ink.values()[seed] >= STRONG) {
                components.add(grow(ink, faint, seed, taken, found));
            }
        }
        return components;
    }

    private static ConnectedComponent grow(FloatImage ink, float faint, int seed, boolean[] taken, int[] found) {
        int width = ink.width();
        int left = width;
        int top = ink.height();
        int right = 0;
        int bottom = 0;
        int count = 0;
        found[count++] = seed;
        taken[seed] = true;
        for (int next = 0; next < count; next++) {
            int x = found[next] % width;
            int y = found[next] / width;
            left = Math.min(left, x);
            top = Math.min(top, y);
            right = Math.max(right, x + 1);
            bottom = Math.max(bottom, y + 1);
            for (int around = 0; around < 9; around++) {
                int nx = x + around % 3 - 1;
                int ny = y + around / 3 - 1;
                if (ink.at(nx, ny) >= faint && !taken[ny * width + nx]) {
                    taken[ny * width + nx] = true;
                    found[count++] = ny * width + nx;
                }
            }
        }
        return new ConnectedComponent(Arrays.copyOf(found, count), new Box(left, top, right, bottom));
    }

    int area() {
        return pixels.length;
    }

    /** Grows with both length and ink, so neither a blot nor a hairline outweighs a character. */
    double weight() {
        return box.size() * Math.sqrt(area());
    }

    /** A long stroke's area is its width times half its outline. */
    double strokeWidth(FloatImage ink) {
        double sum = 0;
        double outline = 0;
        for (int pixel : pixels) {
            int x = pixel % ink.width();
            int y = pixel / ink.width();
            double across = solid(ink.at(x + 1, y)) - solid(ink.at(x - 1, y));
            double down = solid(ink.at(x, y + 1)) - solid(ink.at(x, y - 1));
            sum += solid(ink.at(x, y));
            outline += Math.sqrt(across * across + down * down) / 2;
        }
        // A quarter or so of the outline's slope lies on pixels too faint for the component.
        return 1.5 * sum / Math.max(1, outline);
    }

    /** The pixels over which the sharpest edge rises from paper to a typical stroke. */
    double edgeWidth(FloatImage ink) {
        double steepest = 0;
        for (int pixel : pixels) {
            int x = Math.max(1, Math.min(ink.width() - 2, pixel % ink.width()));
            int y = Math.max(1, Math.min(ink.height() - 2, pixel / ink.width()));
            steepest = Math.max(steepest, Math.abs(ink.at(x + 1, y) - ink.at(x - 1, y)));
            steepest = Math.max(steepest, Math.abs(ink.at(x, y + 1) - ink.at(x, y - 1)));
        }
        return 2 / steepest;
    }

    /** Whether the pixels spread far less across some direction than along it. */
    boolean isStraight(FloatImage ink) {
        double[] xs =
                Arrays.stream(pixels).mapToDouble(pixel -> pixel % ink.width()).toArray();
        double[] ys = Arrays.stream(pixels)
                .map(pixel -> pixel / ink.width())
                .asDoubleStream()
                .toArray();
        double xx = covariance(xs, xs);
        double yy = covariance(ys, ys);
        return Math.hypot(xx - yy, 2 * covariance(xs, ys)) > 0.88 * (xx + yy);
    }

    private static double covariance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return (sum - Arrays.stream(a).sum() * Arrays.stream(b).sum() / a.length) / a.length;
    }

    private static double solid(float ink) {
        return Math.min(1, ink);
    }

    /** From the middle of a box to the nearest pixel. */
    double distanceFrom(Box other, FloatImage ink) {
        double x = (other.left() + other.right() - 1) / 2.0;
        double y = (other.top() + other.bottom() - 1) / 2.0;
        double nearest = Double.MAX_VALUE;
        for (int pixel : pixels) {
            int row = pixel / ink.width();
            nearest = Math.min(nearest, Math.max(Math.abs(pixel % ink.width() - x), Math.abs(row - y)));
        }
        return nearest;
    }
}
