/** Trains support vector machines, and searches for their hyperparameters. */
package io.inksieve.train.svm;
