/** Composes pictures of whole fields from labelled single characters, for number networks to learn from. */
package io.inksieve.data.strings;
