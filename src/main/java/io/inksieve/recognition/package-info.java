/** Reads scans with a cascade, giving a label or a reason for rejection. */
package io.inksieve.recognition;
