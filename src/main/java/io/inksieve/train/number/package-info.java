/** Trains and tunes the networks that read whole numbers. */
package io.inksieve.train.number;
