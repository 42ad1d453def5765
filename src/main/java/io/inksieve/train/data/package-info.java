/** Prepares what experts train on: augmented images, standardised features and views. */
package io.inksieve.train.data;
