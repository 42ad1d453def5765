/** Trains multilayer perceptrons, in groups that share their steps on a device. */
package io.inksieve.train.mlp;
