/** Annotations that make a record's components config keys, and the exception for an invalid value. */
package io.inksieve.setting;
