/** The records that a config file is read into, and the checks of the references between them. */
package io.inksieve.config;
