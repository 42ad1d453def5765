/** One training run from config to output files, with its choice of device, resumption and certification. */
package io.inksieve.experiment;
