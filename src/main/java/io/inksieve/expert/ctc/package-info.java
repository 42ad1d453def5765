/** Inference for convolutional networks that transcribe a strip of any width. */
package io.inksieve.expert.ctc;
