/** Grey images, and their normalisation and distortion into 32x32 glyphs. */
package io.inksieve.image;
