/** Sums and comparisons between the fields of a form, and what they say of their readings. */
package io.inksieve.form.check;
