package io.inksieve.train;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.metrics.LearningCurve;

/** An expert with the view that it reads, and its loss in each epoch. */
public record TrainedExpert(EnsembleMember member, LearningCurve losses) {}
