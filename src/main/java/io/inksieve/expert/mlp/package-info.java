/** Inference for multilayer perceptrons, and for the verifiers made of them. */
package io.inksieve.expert.mlp;
