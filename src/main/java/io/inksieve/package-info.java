/**
 * The whole public API. {@link io.inksieve.Recognizer} reads single characters, and {@link io.inksieve.NumberRecognizer}
 * whole numbers. The full jar adds {@code FormRecognizer} and {@code Trainer}. The packages below this one are internal
 * and may change in any release.
 */
package io.inksieve;
