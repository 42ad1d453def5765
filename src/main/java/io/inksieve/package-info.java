/**
 * The whole public API: {@link io.inksieve.Recognizer}, {@link io.inksieve.Reading} and {@link io.inksieve.Trainer}. The packages below this one are
 * internal and may change in any release.
 */
package io.inksieve;
