package io.inksieve.device;

import io.inksieve.expert.cnn.Cnn;

/** A network and its mean loss in each epoch. */
public record TrainedCnn(Cnn cnn, float[] losses) {}
