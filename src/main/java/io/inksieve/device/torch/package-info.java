/** Trains CNNs in PyTorch, through DJL. */
package io.inksieve.device.torch;
