/** Inference for self-organising maps. */
package io.inksieve.expert.som;
