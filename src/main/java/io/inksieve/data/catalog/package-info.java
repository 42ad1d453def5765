/** Resolves a data set's name or path to its source. */
package io.inksieve.data.catalog;
