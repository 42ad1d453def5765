/** The binary encoding that model files and checkpoints share. */
package io.inksieve.codec;
