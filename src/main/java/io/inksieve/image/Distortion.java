package io.inksieve.image;

import io.inksieve.setting.Setting;

/** The largest random changes to a training glyph. Each is drawn uniformly between minus and plus its value. */
public record Distortion(
        @Setting(doc = "Rotation, in degrees.", or = "8", min = 0, max = 45)
        float rotate,

        @Setting(
                doc = "Change of width and of height, each drawn separately, as a share.",
                or = "0.1",
                min = 0,
                max = 0.5)
        float scale,

        @Setting(doc = "Sideways shift per pixel of height.", or = "0.1", min = 0, max = 1)
        float shear,

        @Setting(doc = "Shift of the whole glyph, in its pixels.", or = "1", min = 0, max = 8)
        float shift,

        @Setting(doc = "Shift of each node of a 5x5 mesh over the glyph, in its pixels.", or = "1.5", min = 0, max = 8)
        float elastic,

        @Setting(
                doc = "Change of ink density, as a share; it thins or fattens strokes.",
                or = "0.2",
                min = 0,
                max = 0.45)
        float ink) {

    public static final Distortion NONE = new Distortion(0, 0, 0, 0, 0, 0);
}
