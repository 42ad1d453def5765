package io.inksieve.form.align;

import boofcv.alg.filter.blur.BlurImageOps;
import boofcv.alg.filter.misc.AverageDownSampleOps;
import boofcv.alg.misc.ImageStatistics;
import boofcv.concurrency.BoofConcurrency;
import boofcv.struct.image.GrayF32;
import georegression.struct.point.Point2D_F64;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;

/** How much darker than the paper around it each pixel is, from 0 to 1. Light and shadow are divided out. */
record InkMap(GrayF32 image) {
    /** The paper's brightness is estimated on so many blocks along the longer side. */
    private static final int BLOCKS = 160;

    /** What is dark over more blocks than twice this is shadow, and not print. */
    private static final int PRINT_RADIUS = 4;

    /** Of the brightest paper. Dividing by less would turn the grain of a dark desk into ink. */
    private static final float DARKEST_PAPER = 0.2f;

    /** Over so many pixels, perspective is as good as linear. */
    private static final int STRAIGHT_RUN = 32;

    /** The ink that {@link #saturated} takes to a half. */
    private static final float HALF_SATURATION = 0.5f;

    static {
        // Pages are read side by side already.
        BoofConcurrency.USE_CONCURRENT = false;
    }

    /** No larger than {@code longSide}. */
    static InkMap of(BufferedImage picture, int longSide) {
        BufferedImage opaque = Cutout.opaque(
                picture, new Rectangle(picture.getWidth(), picture.getHeight()), BufferedImage.TYPE_BYTE_GRAY);
        byte[] bytes = ((DataBufferByte) opaque.getRaster().getDataBuffer()).getData();
        GrayF32 full = new GrayF32(picture.getWidth(), picture.getHeight());
        for (int i = 0; i < bytes.length; i++) {
            full.data[i] = bytes[i] & 0xFF;
        }
        GrayF32 grey = shrunk(full, longSide);
        GrayF32 paper = extremes(extremes(shrunk(grey, BLOCKS), 1), -1);
        float darkest = Math.max(1, DARKEST_PAPER * ImageStatistics.max(paper));
        GrayF32 widened = new GrayF32(grey.width, paper.height);
        for (int i = 0; i < widened.data.length; i++) {
            widened.data[i] = interpolated(
                    paper, (i % grey.width + 0.5f) * paper.width / grey.width, Math.floorDiv(i, grey.width) + 0.5f);
        }
        for (int y = 0; y < grey.height; y++) {
            float row = Math.max(0, (y + 0.5f) * paper.height / grey.height - 0.5f);
            int above = ((int) row) * grey.width;
            int below = Math.min(paper.height - 1, (int) row + 1) * grey.width;
            float down = row % 1;
            for (int x = 0, i = y * grey.width; x < grey.width; x++, i++) {
                float white = widened.data[above + x] + down * (widened.data[below + x] - widened.data[above + x]);
                grey.data[i] = Math.max(0, white - grey.data[i]) / Math.max(darkest, white);
            }
        }
        return new InkMap(grey);
    }

    int width() {
        return image.width;
    }

    int height() {
        return image.height;
    }

    Rect area() {
        return new Rect(0, 0, width(), height());
    }

    /** The map that takes this one's coordinates to those of the same picture at another size. */
    Homography scaledTo(double width, double height) {
        return Homography.of(width / width(), height / height(), 0, 0);
    }

    InkMap shrunk(int longSide) {
        return new InkMap(shrunk(image, longSide));
    }

    InkMap halved() {
        GrayF32 half = new GrayF32((width() + 1) / 2, (height() + 1) / 2);
        AverageDownSampleOps.down(image, 2, half);
        return new InkMap(half);
    }

    /** With dark ink held back, so that a hairline counts beside a bold rule. */
    InkMap saturated() {
        GrayF32 result = image.createSameShape();
        for (int i = 0; i < result.data.length; i++) {
            result.data[i] = image.data[i] / (image.data[i] + HALF_SATURATION);
        }
        return new InkMap(result);
    }

    /** Slightly blurred, so that thick and thin prints of one line look alike. */
    InkMap smoothed() {
        return new InkMap(BlurImageOps.gaussian(image, null, 1.1, 2, null));
    }

    /** A map of the given size, whose every pixel shows the place where {@code toThis} takes it. */
    InkMap warped(Homography toThis, int width, int height) {
        GrayF32 result = new GrayF32(width, height);
        for (int y = 0; y < height; y++) {
            for (int first = 0; first < width; first += STRAIGHT_RUN) {
                Point2D_F64 from = toThis.apply(first + 0.5, y + 0.5);
                Point2D_F64 to = toThis.apply(first + STRAIGHT_RUN + 0.5, y + 0.5);
                float right = (float) (to.x - from.x) / STRAIGHT_RUN;
                float down = (float) (to.y - from.y) / STRAIGHT_RUN;
                float column = (float) from.x;
                float row = (float) from.y;
                for (int x = first; x < Math.min(width, first + STRAIGHT_RUN); x++, column += right, row += down) {
                    if (column >= 0 && row >= 0 && column < image.width && row < image.height) {
                        result.data[y * width + x] = interpolated(image, column, row);
                    }
                }
            }
        }
        return new InkMap(result);
    }

    private static GrayF32 shrunk(GrayF32 image, int longSide) {
        double scale = (double) longSide / Math.max(image.width, image.height);
        if (scale >= 1) {
            return image;
        }
        GrayF32 small = new GrayF32(Math.max(1, (int) Math.round(scale * image.width)), Math.max(1, (int)
                Math.round(scale * image.height)));
        AverageDownSampleOps.down(image, small);
        return small;
    }

    /** Around each pixel, the greatest value for a sign of 1 and the least for -1. */
    private static GrayF32 extremes(GrayF32 image, int sign) {
        GrayF32 result = image;
        for (int pass = 0; pass < 2; pass++) {
            GrayF32 rows = result;
            result = new GrayF32(/* width= */ rows.height, /* height= */ rows.width);
            for (int y = 0; y < rows.height; y++) {
                for (int x = 0; x < rows.width; x++) {
                    float most = Float.NEGATIVE_INFINITY;
                    for (int near = Math.max(0, x - PRINT_RADIUS);
                            near <= Math.min(rows.width - 1, x + PRINT_RADIUS);
                            near++) {
                        float value = sign * rows.data[y * rows.width + near];
                        most = value > most ? value : most;
                    }
                    result.data[x * rows.height + y] = sign * most;
                }
            }
        }
        return result;
    }

    /** Bilinear, with the edge repeated. */
    private static float interpolated(GrayF32 image, float x, float y) {
        int left = (int) (x - 0.5f);
        int top = (int) (y - 0.5f);
        float across = x < 0.5f ? 0 : x - 0.5f - left;
        float down = y < 0.5f ? 0 : y - 0.5f - top;
        int at = top * image.width + left;
        int right = left + 1 < image.width ? 1 : 0;
        int below = top + 1 < image.height ? at + image.width : at;
        float upper = image.data[at] + across * (image.data[at + right] - image.data[at]);
        float lower = image.data[below] + across * (image.data[below + right] - image.data[below]);
        return upper + down * (lower - upper);
    }
}
