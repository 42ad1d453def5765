/** The command line: a class for each command, with their shared options and console output. */
package io.inksieve.cli;
