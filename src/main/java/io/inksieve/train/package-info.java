/** What all trainers share: the training context, data splits, checkpoints and results. */
package io.inksieve.train;
