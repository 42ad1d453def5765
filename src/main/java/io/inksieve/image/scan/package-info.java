/** Finds the character in a scan or a photo, and redraws it in the style of MNIST. */
package io.inksieve.image.scan;
