/** Trains self-organising maps. */
package io.inksieve.train.som;
