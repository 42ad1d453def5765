/** Readers of data sets in IDX, CSV and NumPy files, and in folders of images. */
package io.inksieve.data.format;
