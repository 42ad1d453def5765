/** A trained cascade, with its stages, experts and thresholds, and the predictor that runs it on the CPU. */
package io.inksieve.cascade;
