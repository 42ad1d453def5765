/** Fits the linear projections that reduce a view's features. */
package io.inksieve.train.projection;
