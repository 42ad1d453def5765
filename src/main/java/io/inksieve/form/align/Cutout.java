package io.inksieve.form.align;

import georegression.struct.point.Point2D_F64;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;

/**
 * One field of a page, upright and at about the resolution that the page has there.
 *
 * @param toPage takes the coordinates of {@code picture} to those of the page
 */
public record Cutout(BufferedImage picture, Homography toPage) {
    /** The models see a third of this, and the rest is for a person. */
    private static final int MOST_SHORT_SIDE = 128;

    private static final int MOST_LONG_SIDE = 2400;
    private static final int LEAST_SIDE = 16;
    private static final int MOST_STEPS = 6;

    /** Of the place to which {@code onPage} takes {@code box}. */
    public static Cutout of(BufferedImage page, Rect box, Homography onPage) {
        List<Point2D_F64> corners = onPage.corners(box);
        double own = Math.max(
                corners.get(0).distance(corners.get(1)) / box.width(),
                corners.get(0).distance(corners.get(3)) / box.height());
        double shortSide = Math.min(box.width(), box.height());
        double scale = Math.min(
                Math.max(LEAST_SIDE, Math.min(MOST_SHORT_SIDE, own * shortSide)) / shortSide,
                MOST_LONG_SIDE / Math.max(box.width(), box.height()));
        int width = Math.max(1, (int) Math.round(scale * box.width()));
        int height = Math.max(1, (int) Math.round(scale * box.height()));
        Homography toPage = Homography.of(box.width() / width, box.height() / height, box.left(), box.top())
                .then(onPage);
        return new Cutout(
                sampled(page, toPage, width, height, (int)
                        Math.max(1, Math.min(MOST_STEPS, Math.round(own / scale + 0.3)))),
                toPage);
    }

    /** A region of a picture on white, as an image of the given type. */
    static BufferedImage opaque(BufferedImage picture, Rectangle region, int type) {
        BufferedImage copy = new BufferedImage(region.width, region.height, type);
        Graphics2D canvas = copy.createGraphics();
        canvas.drawImage(picture, -region.x, -region.y, Color.WHITE, null);
        canvas.dispose();
        return copy;
    }

    /** Each pixel is the mean of {@code steps} by {@code steps} bilinear samples, so that no thin stroke is skipped. */
    private static BufferedImage sampled(BufferedImage page, Homography toPage, int width, int height, int steps) {
        Rect needed = toPage.bounds(new Rect(0, 0, width, height)).grown(2);
        int left = clamp(needed.left(), page.getWidth() - 1);
        int top = clamp(needed.top(), page.getHeight() - 1);
        int columns = clamp(needed.right(), page.getWidth() - 1) - left + 1;
        int rows = clamp(needed.bottom(), page.getHeight() - 1) - top + 1;
        int[] source = opaque(page, new Rectangle(left, top, columns, rows), BufferedImage.TYPE_INT_RGB)
                .getRGB(0, 0, columns, rows, null, 0, columns);
        float[] sums = new float[3 * width * height];
        Point2D_F64 at = new Point2D_F64();
        for (int y = 0; y < height * steps; y++) {
            for (int x = 0; x < width * steps; x++) {
                toPage.apply((x + 0.5) / steps, (y + 0.5) / steps, at);
                double across = at.x - left - 0.5;
                double down = at.y - top - 0.5;
                for (int corner = 0; corner < 4; corner++) {
                    double column = Math.floor(across) + (corner & 1);
                    double row = Math.floor(down) + (corner >> 1);
                    float weight = (float) ((1 - Math.abs(across - column)) * (1 - Math.abs(down - row)));
                    int colour = source[clamp(row, rows - 1) * columns + clamp(column, columns - 1)];
                    for (int channel = 0; channel < 3; channel++) {
                        sums[3 * (y / steps * width + x / steps) + channel] +=
                                weight * ((colour >> (16 - 8 * channel)) & 0xFF);
                    }
                }
            }
        }
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int[] levels = new int[sums.length];
        Arrays.setAll(levels, i -> Math.round(sums[i] / (steps * steps)));
        picture.getRaster().setPixels(0, 0, width, height, levels);
        return picture;
    }

    private static int clamp(double value, int most) {
        return Math.max(0, Math.min(most, (int) value));
    }

    public Rect area() {
        return new Rect(0, 0, picture.getWidth(), picture.getHeight());
    }

    /** The grey level that this share of its pixels is darker than. */
    public int brightness(double share) {
        BufferedImage grey =
                opaque(picture, new Rectangle(picture.getWidth(), picture.getHeight()), BufferedImage.TYPE_BYTE_GRAY);
        int[] counts = new int[256];
        for (int level : grey.getRaster().getSamples(0, 0, grey.getWidth(), grey.getHeight(), 0, (int[]) null)) {
            counts[level]++;
        }
        int level = 0;
        for (double left = share * grey.getWidth() * grey.getHeight(); level < 255 && left > counts[level]; level++) {
            left -= counts[level];
        }
        return level;
    }
}
