/** Generated training images: drawn digits, restyled copies and outliers. */
package io.inksieve.data.synthetic;
