/** Trains a whole cascade from a config, level by level: its experts, combiners and thresholds. */
package io.inksieve.train.cascade;
