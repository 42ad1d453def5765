package io.inksieve.image.scan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Finds a piece of paper that lies on something darker. */
final class Sheet {
    /** In a smaller picture, a bright shape on a dark ground is a character. */
    private static final int SMALLEST_PICTURE = 64;

    private final FloatImage picture;
    private final ConnectedComponent paper;

    /** Where the paper starts and ends in each row of its box. */
    private final int[] lefts;

    private final int[] rights;

    private Sheet(FloatImage picture, ConnectedComponent paper) {
        this.picture = picture;
        this.paper = paper;
        lefts = new int[paper.box().height()];
        rights = new int[lefts.length];
        Arrays.fill(lefts, picture.width());
        for (int pixel : paper.pixels()) {
            int row = pixel / picture.width() - paper.box().top();
            lefts[row] = Math.min(lefts[row], pixel % picture.width());
            rights[row] = Math.max(rights[row], pixel % picture.width() + 1);
        }
    }

    /** The channels of the paper alone, or of the whole picture if it shows no desk. Brightness comes first. */
    static List<FloatImage> cropped(List<FloatImage> channels) {
        FloatImage picture = channels.get(0);
        if (picture.longSide() < SMALLEST_PICTURE) {
            return channels;
        }
        float[] sorted = picture.sorted();
        float light = sorted[sorted.length * 98 / 100];
        float desk = rim(picture).sorted()[(picture.width() + picture.height()) * 6 / 5];
        if (desk > 0.75 * light) {
            return channels;
        }
        FloatImage bright = FloatImage.blank(picture.width(), picture.height());
        for (int i = 0; i < sorted.length; i++) {
            bright.values()[i] = picture.values()[i] > (light + desk) / 2 ? 1 : 0;
        }
        return ConnectedComponent.findAll(bright, 0).stream()
                .max(Comparator.comparingInt(ConnectedComponent::area))
                // What reaches more edges may be the lit part of a page in shadow.
                .filter(paper ->
                        paper.area() > 0.6 * bright.sum() && paper.box().sidesWithin(0, picture) <= 1)
                .map(paper -> new Sheet(picture, paper))
                .filter(Sheet::isPaper)
                .map(sheet -> channels.stream().map(sheet::crop).toList())
                .orElse(channels);
    }

    private static FloatImage rim(FloatImage picture) {
        FloatImage rim = FloatImage.blank(picture.width() + picture.height(), 2);
        for (int i = 0; i < rim.width(); i++) {
            int y = i - picture.width();
            rim.values()[2 * i] = y < 0 ? picture.at(i, 0) : picture.at(0, y);
            rim.values()[2 * i + 1] = y < 0 ? picture.at(i, picture.height() - 1) : picture.at(picture.width() - 1, y);
        }
        return rim;
    }

    /** Paper fills a rectangle, at some angle, but for its writing. A bold white 0 or 1 is rounder, emptier or thinner. */
    private boolean isPaper() {
        double area = IntStream.range(0, lefts.length)
                .map(row -> rights[row] - lefts[row])
                .sum();
        if (paper.area() < 0.75 * area || area > 0.75 * picture.values().length) {
            return false;
        }
        for (int degrees = -45; degrees < 45; degrees += 2) {
            double width = extent(Math.toRadians(degrees));
            double height = extent(Math.toRadians(degrees + 90));
            if (area > (paper.area() > 0.88 * area ? 0.85 : 0.93) * width * height
                    && Math.min(width, height) > Math.max(24, 0.35 * Math.max(width, height))) {
                return true;
            }
        }
        return false;
    }

    private double extent(double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        DoubleSummaryStatistics along = new DoubleSummaryStatistics();
        for (int row = 0; row < lefts.length; row++) {
            along.accept(lefts[row] * cos + row * sin);
            along.accept(rights[row] * cos + row * sin);
        }
        return along.getMax() - along.getMin();
    }

    /** The desk in the corners, and the paper's soft edge, take the paper's usual tone. */
    private FloatImage crop(FloatImage channel) {
        Box box = paper.box();
        FloatImage tones = FloatImage.blank(paper.area(), 1);
        for (int i = 0; i < paper.area(); i++) {
            tones.values()[i] = channel.values()[paper.pixels()[i]];
        }
        FloatImage result = FloatImage.blank(box.width(), box.height());
        Arrays.fill(result.values(), tones.sorted()[paper.area() / 2]);
        int edge = 2 + box.size() / 60;
        for (int row = edge; row < box.height() - edge; row++) {
            int from = Math.max(lefts[row], Math.max(lefts[row - edge], lefts[row + edge])) + edge;
            int to = Math.min(rights[row], Math.min(rights[row - edge], rights[row + edge])) - edge;
            for (int x = from; x < to; x++) {
                result.values()[row * box.width() + x - box.left()] = channel.at(x, box.top() + row);
            }
        }
        return result;
    }
}
