/** Calibrates stages' confidences, and chooses thresholds that bound the error rate. */
package io.inksieve.train.calibration;
