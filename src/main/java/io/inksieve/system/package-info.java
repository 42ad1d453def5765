/** Files, threads, hashes, the environment, progress, and the exceptions that carry a message for the user. */
package io.inksieve.system;
