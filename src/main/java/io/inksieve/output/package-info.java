/** Readings as lines of text, JSON or CSV, for the command line and the server alike. */
package io.inksieve.output;
