package io.inksieve.image.scan;

import java.util.stream.IntStream;

/** A rectangle of pixels; {@code right} and {@code bottom} are just outside it. */
record Box(int left, int top, int right, int bottom) {
    int width() {
        return right - left;
    }

    int height() {
        return bottom - top;
    }

    int size() {
        return Math.max(width(), height());
    }

    Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    /** The columns between the two boxes; negative where they overlap. */
    int gapAcross(Box other) {
        return Math.max(left, other.left) - Math.min(right, other.right);
    }

    int gap(Box other) {
        return Math.max(gapAcross(other), Math.max(top, other.top) - Math.min(bottom, other.bottom));
    }

    boolean encloses(Box other) {
        return union(other).equals(this) && !other.equals(this);
    }

    /** How many of the image's edges are no further away than {@code distance}. */
    long sidesWithin(double distance, FloatImage image) {
        return IntStream.of(left, top, image.width() - right, image.height() - bottom)
                .filter(gap -> gap <= distance)
                .count();
    }

    /** The distance to the nearest edge of the image. */
    int clearance(FloatImage image) {
        return Math.min(Math.min(left, top), Math.min(image.width() - right, image.height() - bottom));
    }
}
