/** Adapts a trained cascade to new images, keeping what it knew. */
package io.inksieve.train.tune;
