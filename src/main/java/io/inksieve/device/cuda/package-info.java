/** The CUDA device: compiles and launches the kernels, and calls cuBLAS, through JCuda. */
package io.inksieve.device.cuda;
