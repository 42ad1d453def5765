/** Zip and tar archives as read-only file systems, so that every format reads from them as from a folder. */
package io.inksieve.data.format.archive;
