/** Trains convolutional networks. */
package io.inksieve.train.cnn;
