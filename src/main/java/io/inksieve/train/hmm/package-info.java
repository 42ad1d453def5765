/** Trains hidden Markov models by Baum-Welch. */
package io.inksieve.train.hmm;
