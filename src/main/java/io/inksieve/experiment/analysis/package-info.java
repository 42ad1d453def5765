/** Measures how experts' errors overlap, prunes the ensemble, and derives a config from the experts kept. */
package io.inksieve.experiment.analysis;
