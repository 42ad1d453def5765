/**
 * What all kinds of expert, the base classifiers of a cascade, have in common. Each kind has a package below this one.
 */
package io.inksieve.expert;
