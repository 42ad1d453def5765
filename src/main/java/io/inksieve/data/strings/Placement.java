package io.inksieve.data.strings;

/** Where a character goes: a box that leans about its middle by {@code slant} pixels for each of height. */
record Placement(float left, float top, float width, float height, float slant) {
    /** From shares of the width and the height. */
    InkLayer.Point at(double across, double down) {
        return new InkLayer.Point(
                (float) (left + across * width + slant * height * (0.5 - down)), (float) (top + down * height));
    }
}
