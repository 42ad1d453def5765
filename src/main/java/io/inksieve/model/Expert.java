package io.inksieve.model;

/** Scores the classes from a view. Immutable and thread-safe. */
public sealed interface Expert permits Mlp, Verifiers, Svm, Som, GlyphExpert {
    /** The width of the view it reads. */
    int inputs();

    int classes();

    /** The number of trained weights. */
    int size();

    /** A row of confidences from 0 to 1 for each of {@code count} rows of {@code views}. */
    float[] score(float[] views, int count);
}
