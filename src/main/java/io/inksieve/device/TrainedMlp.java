package io.inksieve.device;

import io.inksieve.expert.mlp.Mlp;

/** A network and its mean loss in each epoch. */
public record TrainedMlp(Mlp mlp, float[] losses) {}
