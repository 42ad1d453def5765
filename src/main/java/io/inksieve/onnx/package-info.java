/** Exports a cascade as one ONNX graph. */
package io.inksieve.onnx;
