/** Runs the experiments of published papers, and compares the results with their figures. */
package io.inksieve.experiment.paper;
