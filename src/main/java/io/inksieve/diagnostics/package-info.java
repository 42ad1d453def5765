/** Checks a device's results against the CPU's, and measures its speed. */
package io.inksieve.diagnostics;
