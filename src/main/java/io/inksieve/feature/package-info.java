/** The feature sets computed from a glyph, and their standardisation and projection. */
package io.inksieve.feature;
