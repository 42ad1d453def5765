/** Measures of a cascade's predictions, and the records that are written as JSON. */
package io.inksieve.metrics;
