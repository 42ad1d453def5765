package io.inksieve.cascade;

/**
 * What a cascade made of one image.
 *
 * @param label the index of the best guess, or {@link #NONE} for a blank
 * @param stage the index of the stage that accepted, or {@link #NONE}
 * @param confidence the calibrated probability that the label is right; for an outlier, the experts' own
 * @param outlier whether the image was rejected as no single character, rather than as an unclear one
 */
public record Prediction(int label, int stage, double confidence, boolean outlier) {
    public static final int NONE = -1;
    public static final Prediction BLANK = new Prediction(NONE, NONE, 0, false);

    public boolean accepted() {
        return stage != NONE;
    }

    /** This, for a picture of several characters: however clear the most prominent is, one label is not what it says. */
    public Prediction ofSeveralCharacters() {
        return new Prediction(label, NONE, 0, label != NONE);
    }
}
