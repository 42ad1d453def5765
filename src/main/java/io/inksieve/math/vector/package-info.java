/** The math kernels on the Vector API, used when the JVM has that module. */
package io.inksieve.math.vector;
