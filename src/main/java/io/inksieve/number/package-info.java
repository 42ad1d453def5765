/** Reads whole numbers: decodes what a CTC network makes of a strip, and accepts or rejects the field. */
package io.inksieve.number;
