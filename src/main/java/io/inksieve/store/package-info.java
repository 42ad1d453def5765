/** Reads and writes model files. */
package io.inksieve.store;
