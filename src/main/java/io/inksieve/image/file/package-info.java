/** Decodes image files into upright pages. */
package io.inksieve.image.file;
