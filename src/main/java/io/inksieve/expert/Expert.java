package io.inksieve.expert;

/** Scores the classes from a view. Immutable and thread-safe. */
public interface Expert {
    /** Its kind, which knows how to store it. */
    ExpertType<?> type();

    /** The width of the view it reads. */
    int inputs();

    int classes();

    /** The number of trained weights. */
    int size();

    /** A row of confidences from 0 to 1 for each of {@code count} rows of {@code views}. */
    float[] score(float[] views, int count);
}
