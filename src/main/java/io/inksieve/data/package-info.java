/** Labelled images, and the sources that supply, join and filter them. */
package io.inksieve.data;
