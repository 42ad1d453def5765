/** Matrix products, element-wise kernels and counter-based random numbers for the CPU. */
package io.inksieve.math;
