/**
 * The settings of training that configs and devices share: optimisers, schedules, CNN layers and the genetic algorithm.
 */
package io.inksieve.hyperparameter;
