/** Inference for support vector machines, with class probabilities by pairwise coupling. */
package io.inksieve.expert.svm;
