/** Inference for convolutional networks. */
package io.inksieve.expert.cnn;
