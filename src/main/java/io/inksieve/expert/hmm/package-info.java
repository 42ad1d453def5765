/** Inference for hidden Markov models of a glyph's outline. */
package io.inksieve.expert.hmm;
