package io.inksieve.metrics;

/** The loss of an expert by epoch, or the fitness of a stage's gates by generation. */
public record LearningCurve(String stage, String name, float[] values) {}
