/** The CPU device, which is also the reference for the CUDA kernels. */
package io.inksieve.device.cpu;
