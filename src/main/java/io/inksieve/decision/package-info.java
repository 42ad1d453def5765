/** Combiners, which merge experts' scores, and the rules that turn them into a label and a margin. */
package io.inksieve.decision;
